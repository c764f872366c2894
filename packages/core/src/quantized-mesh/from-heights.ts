import { clamp, vec3, type Place, type Rectangle, type Vec3 } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import { MAX_16_BIT_VERTICES } from './layout';
import { QUANTIZED_MAX, type QuantizedMesh } from './quantized-mesh';

/** The ground that a tile is cut from. */
export interface HeightSurface {
  ellipsoid: Ellipsoid;
  rectangle: Rectangle;
  /** Metres. For normals it is also asked a little outside the rectangle, so that neighbours agree. */
  heightAt: (lon: number, lat: number) => number;
}

export interface GridTileOptions extends HeightSurface {
  /** Squares along each side. */
  cells: number;
  normals?: boolean;
}

export interface TriangulatedTileOptions extends HeightSurface {
  u: Uint16Array;
  v: Uint16Array;
  indices: ArrayLike<number>;
  /** Adds normals, from the slope between points this many degrees to each side of a vertex. */
  normalStep?: number;
}

/** A tile that is a regular grid, in rows from the south-west corner. */
export function quantizedMeshFromGrid({ cells, normals, ...surface }: GridTileOptions): QuantizedMesh {
  const side = cells + 1;
  const quantize = (step: number): number => Math.round((step * QUANTIZED_MAX) / cells);
  const u = new Uint16Array(side * side).map((_, i) => quantize(i % side));
  const v = new Uint16Array(side * side).map((_, i) => quantize(Math.floor(i / side)));
  const indices: number[] = [];
  for (let row = 0; row < cells; row++) {
    for (let corner = row * side; corner < row * side + cells; corner++) {
      indices.push(corner, corner + 1, corner + side + 1, corner, corner + side + 1, corner + side);
    }
  }
  const { west, east } = surface.rectangle;
  const normalStep = normals ? (east - west) / cells / 2 : undefined;
  return quantizedMeshFromTriangles({ ...surface, u, v, indices, normalStep });
}

/** Drapes a flat triangulation of the tile over the ground, and works out the header and the edge lists. */
export function quantizedMeshFromTriangles(options: TriangulatedTileOptions): QuantizedMesh {
  const { ellipsoid, rectangle, heightAt, u, v, normalStep } = options;
  const { west, south, east, north } = rectangle;
  const places = Array.from(u, (_, i) => ({
    lon: west + (u[i] / QUANTIZED_MAX) * (east - west),
    lat: south + (v[i] / QUANTIZED_MAX) * (north - south),
  }));
  const metres = places.map(({ lon, lat }) => heightAt(lon, lat));
  const minHeight = Math.fround(metres.reduce((a, b) => Math.min(a, b)));
  const maxHeight = Math.fround(metres.reduce((a, b) => Math.max(a, b)));
  const step = (maxHeight - minHeight) / QUANTIZED_MAX;
  const height = Uint16Array.from(metres, (h) => step && clamp(Math.round((h - minHeight) / step), 0, QUANTIZED_MAX));

  const points = places.map((place, i) => ellipsoid.geodeticToEcef({ ...place, height: minHeight + height[i] * step }));
  const middle = { lon: (west + east) / 2, lat: (south + north) / 2, height: (minHeight + maxHeight) / 2 };
  const center = ellipsoid.geodeticToEcef(middle);

  const IndexArray = u.length > MAX_16_BIT_VERTICES ? Uint32Array : Uint16Array;
  const edge = (across: Uint16Array, at: number, along: Uint16Array): Uint16Array | Uint32Array =>
    new IndexArray([...across.keys()].filter((i) => across[i] === at).sort((a, b) => along[a] - along[b]));

  const mesh: QuantizedMesh = {
    center,
    minHeight,
    maxHeight,
    boundingSphere: sphereAround(points),
    horizonPoint: horizonPointOf(ellipsoid, center, points),
    u,
    v,
    height,
    indices: new IndexArray(options.indices),
    edges: {
      west: edge(u, 0, v),
      south: edge(v, 0, u),
      east: edge(u, QUANTIZED_MAX, v),
      north: edge(v, QUANTIZED_MAX, u),
    },
    unknownExtensions: [],
  };
  if (normalStep) mesh.normals = new Uint8Array(places.flatMap((at) => octEncode(normalAt(options, at, normalStep))));
  return mesh;
}

function sphereAround(points: Vec3[]): QuantizedMesh['boundingSphere'] {
  const middle = (axis: keyof Vec3): number =>
    (points.reduce((low, point) => Math.min(low, point[axis]), Infinity) +
      points.reduce((high, point) => Math.max(high, point[axis]), -Infinity)) /
    2;
  const center = vec3(middle('x'), middle('y'), middle('z'));
  const radius = points.reduce(
    (far, { x, y, z }) => Math.max(far, Math.hypot(x - center.x, y - center.y, z - center.z)),
    0,
  );
  return { center, radius };
}

/** The lowest point above the tile's centre that sinks below the horizon no sooner than every vertex. */
function horizonPointOf({ equatorialRadius: a, polarRadius: b }: Ellipsoid, center: Vec3, points: Vec3[]): Vec3 {
  const centerLength = Math.hypot(center.x / a, center.y / a, center.z / b);
  const up = vec3(center.x / a / centerLength, center.y / a / centerLength, center.z / b / centerLength);
  let leastCosine = 1;
  for (const { x, y, z } of points) {
    const length = Math.hypot(x / a, y / a, z / b);
    const fromUp = Math.acos(clamp(((up.x * x + up.y * y) / a + (up.z * z) / b) / length, -1, 1));
    leastCosine = Math.min(leastCosine, Math.cos(fromUp + Math.acos(1 / Math.max(1, length))));
  }
  // A hemisphere has no such point. One very far out is hidden from almost nowhere.
  const distance = 1 / Math.max(leastCosine, 1e-9);
  return vec3(up.x * distance, up.y * distance, up.z * distance);
}

/** Not of unit length. Samples lie along the local axes, which stay apart at a pole as meridians do not. */
function normalAt({ ellipsoid, heightAt }: HeightSurface, place: Place, stepDegrees: number): Vec3 {
  const { east, north, up } = eastNorthUp(place);
  const { x, y, z } = ellipsoid.geodeticToEcef(place);
  const reach = (ellipsoid.equatorialRadius * stepDegrees * Math.PI) / 180;
  function heightAlong(axis: Vec3, by: number): number {
    const { lon, lat } = ellipsoid.ecefToGeodetic(vec3(x + axis.x * by, y + axis.y * by, z + axis.z * by));
    return heightAt(lon, lat);
  }
  const [eastward, northward] = [east, north].map(
    (axis) => (heightAlong(axis, reach) - heightAlong(axis, -reach)) / (2 * reach),
  );
  const component = (axis: keyof Vec3): number => up[axis] - eastward * east[axis] - northward * north[axis];
  return vec3(component('x'), component('y'), component('z'));
}

function octEncode({ x, y, z }: Vec3): number[] {
  const sum = Math.abs(x) + Math.abs(y) + Math.abs(z);
  const fold = (own: number, other: number): number => (sum - Math.abs(other)) * (own < 0 ? -1 : 1);
  return (z < 0 ? [fold(x, y), fold(y, x)] : [x, y]).map((value) => Math.round((value / sum + 1) * 127.5));
}
