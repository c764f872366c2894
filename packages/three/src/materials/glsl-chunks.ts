// The surface under `WebGLRenderer`. `node-position.ts` and `node-imagery.ts` are the same in TSL, with the reasons.
import { QUANTIZED_MAX } from '@globe-tiles/core/internal';
import { COVER_SIDE, IMAGE_SIZE } from '@globe-tiles/streaming/internal';
import { ANISOTROPY } from '../gpu/texture-device';
import { COVER_TEXELS, CoverTexel, TileTexel } from '../surface/table-layout';
import { BARE_GREY, SKIRT_FLARE } from './surface-materials';

const VARYINGS = /* glsl */ `
varying vec4 vTilePlace;
varying vec3 vTileLatitude;
varying vec4 vTileTint;
varying float vTileSkirt;
`;

export const VERTEX = /* glsl */ `${VARYINGS}
attribute vec4 tileVertex;
uniform highp sampler2D globe_tiles;

vec3 tilePosition() {
  vec4 steps = round(tileVertex * 65535.0);
  vec3 inTile = steps.xyz / ${QUANTIZED_MAX}.0;
  int row = int(steps.w) >> 1;
  float skirt = float(int(steps.w) & 1);
  vec4 offset = texelFetch(globe_tiles, ivec2(${TileTexel.offset}, row), 0);
  vec4 middle = texelFetch(globe_tiles, ivec2(${TileTexel.middle}, row), 0);
  vec4 extent = texelFetch(globe_tiles, ivec2(${TileTexel.extent}, row), 0);
  vec4 curve = texelFetch(globe_tiles, ivec2(${TileTexel.curve}, row), 0);
  vTilePlace = vec4(inTile.xy, row, extent.w);
  vTileSkirt = skirt;
  vTileLatitude = vec3(middle.zw, extent.y);
  vTileTint = texelFetch(globe_tiles, ivec2(${TileTexel.tint}, row), 0);

  vec2 halfAngle = (inTile.xy - 0.5) * extent.xy * (0.5 + skirt * ${SKIRT_FLARE / 2});
  vec2 q = halfAngle * halfAngle;
  vec2 halfSin = halfAngle * (1.0 - q / 6.0 * (1.0 - q / 20.0 * (1.0 - q / 42.0 * (1.0 - q / 72.0))));
  vec2 halfCos = 1.0 - q / 2.0 * (1.0 - q / 12.0 * (1.0 - q / 30.0 * (1.0 - q / 56.0 * (1.0 - q / 90.0))));
  vec2 sine = 2.0 * halfSin * halfCos;
  vec2 versine = 2.0 * halfSin * halfSin;

  vec2 latChange = vec2(-middle.w, middle.z) * sine.y - middle.zw * versine.y;
  vec2 lat = middle.zw + latChange;
  float flattening = curve.z * latChange.y * (middle.w + lat.y);
  float root = sqrt(1.0 - flattening);
  float radiusChange = curve.x * flattening / (root * (1.0 + root));
  float rise = (inTile.z - 0.5) * extent.z - skirt * offset.w;
  vec2 squash = vec2(1.0, curve.w);
  vec2 meridian = (curve.x * squash + curve.y) * latChange + (radiusChange * squash + rise) * lat;
  float fromAxis = (curve.x + curve.y + radiusChange + rise) * lat.x;
  float outward = meridian.x - fromAxis * versine.x;
  float eastward = fromAxis * sine.x;
  return offset.xyz + vec3(middle.xy * outward + vec2(-middle.y, middle.x) * eastward, meridian.y);
}

vec3 tileNormal() {
  vec2 oct = normal.xy * 2.0 - 1.0;
  float z = 1.0 - abs(oct.x) - abs(oct.y);
  return normalize(vec3(oct + (step(0.0, oct) * 2.0 - 1.0) * min(z, 0.0), z));
}
`;

export const FRAGMENT = /* glsl */ `${VARYINGS}
uniform highp sampler2DArray globe_covers;
uniform int globe_rowsPerLayer;
uniform highp sampler2DArray globe_atlas;
uniform float globe_slotsPerSide;
uniform int globe_layerCount;

float mercatorNorthing() {
  float x = (vTilePlace.y - 0.5) * vTileLatitude.z * 0.5;
  float q = x * x;
  float tangent = x * (945.0 + q * (q - 105.0)) / (945.0 + q * (15.0 * q - 420.0));
  float z = clamp(tangent / max(vTileLatitude.x - tangent * vTileLatitude.y, 1e-12), -0.99999, 0.99999);
  return abs(z) < 0.1 ? 2.0 * z * (1.0 + z * z * (1.0 / 3.0 + z * z / 5.0)) : log((1.0 + z) / (1.0 - z));
}

vec4 atlasColor(float slot, vec2 inImage, vec2 dx, vec2 dy) {
  float major = max(max(length(dx), length(dy)), 1e-9);
  float minor = max(abs(dx.x * dy.y - dx.y * dy.x) / major, major / ${ANISOTROPY}.0);
  vec2 inset = min(0.5 * (abs(dx) + abs(dy)) * (1.0 - minor / major) + max(minor, 0.5 / ${IMAGE_SIZE}.0), 0.5);
  float line = floor(slot / globe_slotsPerSide);
  float layer = floor(line / globe_slotsPerSide);
  vec2 corner = vec2(slot, line) - vec2(line, layer) * globe_slotsPerSide;
  vec2 inLayer = (corner + clamp(vec2(inImage.x, 1.0 - inImage.y), inset, 1.0 - inset)) / globe_slotsPerSide;
  vec2 toLayer = vec2(1.0, -1.0) / globe_slotsPerSide;
  return textureGrad(globe_atlas, vec3(inLayer, layer), dx * toLayer, dy * toLayer);
}

vec4 coverColor(int start, ivec2 row, vec3 place, vec3 dx, vec3 dy) {
  vec4 grid = texelFetch(globe_covers, ivec3(start + ${CoverTexel.grid}, row), 0);
  if (grid.x == 0.0) return vec4(0.0);
  vec4 toGrid = texelFetch(globe_covers, ivec3(start + ${CoverTexel.toGrid}, row), 0);
  vec4 bounds = texelFetch(globe_covers, ivec3(start + ${CoverTexel.bounds}, row), 0);
  bool isMercator = grid.z > 0.0;
  vec2 inGrid = (isMercator ? place.xz : place.xy) * toGrid.xy + toGrid.zw;
  vec2 square = clamp(floor(inGrid), vec2(0.0), grid.xy - 1.0);
  int texel = start + ${CoverTexel.squares} + int(square.y) * ${COVER_SIDE} + int(square.x);
  vec4 image = texelFetch(globe_covers, ivec3(texel, row), 0);
  if (image.x < 0.0 || clamp(inGrid, bounds.xy, bounds.zw) != inGrid) return vec4(0.0);
  vec2 scale = toGrid.xy * image.y;
  vec2 inImage = (inGrid - square) * image.y + image.zw;
  return grid.w * atlasColor(image.x, inImage, (isMercator ? dx.xz : dx.xy) * scale, (isMercator ? dy.xz : dy.xy) * scale);
}

vec3 imageryColor() {
  vec3 place = vec3(vTilePlace.xy, mercatorNorthing());
  vec3 dx = dFdx(place);
  vec3 dy = dFdy(place);
  int tile = int(round(vTilePlace.z));
  ivec2 row = ivec2(tile % globe_rowsPerLayer, tile / globe_rowsPerLayer);
  vec3 color = vec3(${BARE_GREY});
  for (int layer = 0; layer < globe_layerCount; layer++) {
    vec4 blend = vec4(0.0);
    for (int part = 0; part < (vTilePlace.w < 0.999 ? 2 : 1); part++) {
      blend += abs(float(part) - vTilePlace.w) * coverColor((2 * layer + part) * ${COVER_TEXELS}, row, place, dx, dy);
    }
    color = color * (1.0 - blend.a) + blend.rgb;
  }
  return mix(sRGBTransferEOTF(vec4(color, 1.0)).rgb, vTileTint.rgb, vTileTint.a);
}
`;
