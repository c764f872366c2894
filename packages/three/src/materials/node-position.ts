import { QUANTIZED_MAX } from '@globe-tiles/core/internal';
import { attribute, float, Fn, int, ivec2, normalLocal, step, varyingProperty, vec2, vec3, vec4 } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';
import { TileTexel } from '../surface/table-layout';
import { SKIRT_FLARE } from './surface-materials';

/** What the vertex stage hands on. */
export interface TileVaryings {
  /** u, v, the tile's row in the tables, and its fade. */
  place: Node<'vec4'>;
  /** The cosine and sine of the latitude of the tile's middle, and its radians of latitude. */
  latitude: Node<'vec3'>;
  tint: Node<'vec4'>;
}

export function createTileVaryings(): TileVaryings {
  return {
    place: varyingProperty('vec4', 'vTilePlace'),
    latitude: varyingProperty('vec3', 'vTileLatitude'),
    tint: varyingProperty('vec4', 'vTileTint'),
  };
}

/**
 * Bends a tile onto the ellipsoid. Every term is a change from the tile's middle and never a difference of two
 * large numbers, so f32 is as exact here as it would be for stored positions relative to the tile.
 */
export function tilePosition(tiles: TextureNode, varyings: TileVaryings): Node<'vec3'> {
  return Fn(() => {
    const { inTile, row, skirt } = decodeVertex();
    const read = (texel: number): Node<'vec4'> => tiles.load(ivec2(texel, int(row))).toVar();
    const offset = read(TileTexel.offset);
    const middle = read(TileTexel.middle);
    const extent = read(TileTexel.extent);
    const curve = read(TileTexel.curve);
    varyings.place.assign(vec4(inTile.xy, row, extent.w));
    varyings.latitude.assign(vec3(middle.zw, extent.y));
    varyings.tint.assign(read(TileTexel.tint));
    normalLocal.assign(decodeNormal());

    // Longitude in x and latitude in y. A GPU's own sine may be off by 2⁻¹¹, which on Earth is 3 km.
    const halfAngle = inTile.xy
      .sub(0.5)
      .mul(extent.xy)
      .mul(skirt.mul(SKIRT_FLARE / 2).add(0.5))
      .toVar();
    const squared = halfAngle.mul(halfAngle).toVar();
    const halfSin = halfAngle.mul(taylorSeries(squared, [6, 20, 42, 72])).toVar();
    const sine = halfSin
      .mul(taylorSeries(squared, [2, 12, 30, 56, 90]))
      .mul(2)
      .toVar();
    const versine = halfSin.mul(halfSin).mul(2).toVar();

    // The cosine in x and the sine in y; then distance from the axis in x, and along it in y.
    const latChange = vec2(middle.w.negate(), middle.z).mul(sine.y).sub(middle.zw.mul(versine.y)).toVar();
    const lat = middle.zw.add(latChange).toVar();
    const flattening = curve.z.mul(latChange.y).mul(middle.w.add(lat.y)).toVar();
    const root = flattening.oneMinus().sqrt().toVar();
    const radiusChange = curve.x
      .mul(flattening)
      .div(root.mul(root.add(1)))
      .toVar();
    const rise = inTile.z.sub(0.5).mul(extent.z).sub(skirt.mul(offset.w)).toVar();
    const squash = vec2(1, curve.w);
    const meridian = squash
      .mul(curve.x)
      .add(curve.y)
      .mul(latChange)
      .add(squash.mul(radiusChange).add(rise).mul(lat))
      .toVar();

    const fromAxis = curve.x.add(curve.y).add(radiusChange).add(rise).mul(lat.x).toVar();
    const outward = middle.xy.mul(meridian.x.sub(fromAxis.mul(versine.x)));
    const eastward = vec2(middle.y.negate(), middle.x).mul(fromAxis.mul(sine.x));
    return offset.xyz.add(vec3(outward.add(eastward), meridian.y));
  })();
}

/** 1 − q/a (1 − q/b (…)) */
function taylorSeries(squared: Node<'vec2'>, divisors: number[]): Node<'vec2'> {
  return divisors.reduceRight<Node<'vec2'>>((rest, divisor) => squared.div(divisor).mul(rest).oneMinus(), vec2(1));
}

/** u, v and height from 0 to 1; the tile's row in the tables; and 1 at the foot of a skirt. */
export function decodeVertex(): { inTile: Node<'vec3'>; row: Node<'float'>; skirt: Node<'float'> } {
  const steps = attribute('tileVertex', 'vec4').mul(65535).round().toVar();
  const row = steps.w.div(2).floor().toVar();
  return { inTile: steps.xyz.div(QUANTIZED_MAX).toVar(), row, skirt: steps.w.sub(row.mul(2)).toVar() };
}

export function decodeNormal(): Node<'vec3'> {
  const oct = attribute('normal', 'vec2').mul(2).sub(1).toVar();
  const z = float(1).sub(oct.x.abs()).sub(oct.y.abs()).toVar();
  return vec3(oct.add(step(vec2(0), oct).mul(2).sub(1).mul(z.min(0))), z).normalize();
}
