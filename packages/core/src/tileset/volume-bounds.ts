// Turns a tile's volumes into the oriented boxes that selection works with.
import type { Matrix } from '../culling/frustum';
import { boxAroundRegion, boxRadiusAlong, distanceToBox, type OrientedBox } from '../culling/oriented-box';
import { clamp, RADIANS_PER_DEGREE, vec3, type Vec3 } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { TileBounds } from '../selection/select';
import { placeInCell } from './s2-cell';
import { applyAffine, largestScale } from './transform';
import type { Volume } from './volume';

export interface VolumeBounds extends TileBounds {
  /** Of a sphere about the box's centre that holds the volume. */
  radius: number;
}

type Axes = OrientedBox['axes'];

const UNIT_AXES: Axes = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 1, z: 0 },
  { x: 0, y: 0, z: 1 },
];
const NO_SIZE: Vec3 = { x: 0, y: 0, z: 0 };

/** Regions and S2 cells lie on the ellipsoid, and take no notice of the transform. */
export function boundsOfVolume({ kind, values }: Volume, transform: Matrix, ellipsoid: Ellipsoid): VolumeBounds {
  if (kind === 'sphere') {
    const center = applyAffine(transform, values[0], values[1], values[2], 1);
    const radius = Math.abs(values[3]) * largestScale(transform);
    return {
      box: { center, axes: UNIT_AXES, halfSize: vec3(radius, radius, radius) },
      cap: undefined,
      distanceFrom: ({ eye }) => Math.max(0, distanceBetween(eye, center) - radius),
      radius,
    };
  }
  const box = kind === 'box' ? fitBox(values, transform) : (kind === 'region' ? fitRegion : fitCell)(values, ellipsoid);
  return { box, cap: undefined, distanceFrom: undefined, radius: distanceBetween(box.halfSize, NO_SIZE) };
}

/** A test of whether a point is inside a volume. That of an S2 cell is by its heights and the box around it. */
export function containment(volume: Volume, transform: Matrix, ellipsoid: Ellipsoid): (point: Vec3) => boolean {
  const { box, radius } = boundsOfVolume(volume, transform, ellipsoid);
  const { kind, values } = volume;
  if (kind === 'sphere') return (point) => distanceBetween(point, box.center) <= radius;
  return (point) => {
    if (distanceToBox(box, point) > 0) return false;
    if (kind === 'box') return true;
    const { lon, lat, height } = ellipsoid.ecefToGeodetic(point);
    if (height < values[4] || height > values[5]) return false;
    if (kind === 'cell') return true;
    const [west, south, east, north] = values.map((angle) => angle / RADIANS_PER_DEGREE);
    return lat >= south && lat <= north && (((lon - west) % 360) + 360) % 360 <= east - west;
  };
}

/** The smallest box with the given axes that holds all of `boxes`. */
export function boxAroundBoxes(boxes: readonly OrientedBox[], axes: Axes): OrientedBox {
  const center = vec3();
  const [x, y, z] = axes.map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const box of boxes) {
      const middle = dot(box.center, axis);
      const reach = boxRadiusAlong(box, axis.x, axis.y, axis.z);
      low = Math.min(low, middle - reach);
      high = Math.max(high, middle + reach);
    }
    center.x += (axis.x * (low + high)) / 2;
    center.y += (axis.y * (low + high)) / 2;
    center.z += (axis.z * (low + high)) / 2;
    return (high - low) / 2;
  });
  return { center, axes, halfSize: vec3(x, y, z) };
}

export function dot(first: Vec3, second: Vec3): number {
  return first.x * second.x + first.y * second.y + first.z * second.z;
}

/** Half-axes may be sheared or have no length, so they are measured along square axes of our own. */
function fitBox(values: readonly number[], transform: Matrix): OrientedBox {
  const halves = [3, 6, 9].map((at) => applyAffine(transform, values[at], values[at + 1], values[at + 2], 0));
  const first = longestAcross(halves, undefined) ?? UNIT_AXES[0];
  const second = longestAcross(halves, first) ?? longestAcross(UNIT_AXES, first) ?? UNIT_AXES[1];
  const third = vec3(
    first.y * second.z - first.z * second.y,
    first.z * second.x - first.x * second.z,
    first.x * second.y - first.y * second.x,
  );
  const reach = (axis: Vec3): number =>
    Math.abs(dot(halves[0], axis)) + Math.abs(dot(halves[1], axis)) + Math.abs(dot(halves[2], axis));
  return {
    center: applyAffine(transform, values[0], values[1], values[2], 1),
    axes: [first, second, third],
    halfSize: vec3(reach(first), reach(second), reach(third)),
  };
}

/** The direction of the longest vector, once its part along `axis` is taken out. */
function longestAcross(vectors: readonly Vec3[], axis: Vec3 = NO_SIZE): Vec3 | undefined {
  let longest: Vec3 | undefined;
  let longestLength = 0;
  for (const vector of vectors) {
    const along = dot(vector, axis);
    const x = vector.x - along * axis.x;
    const y = vector.y - along * axis.y;
    const z = vector.z - along * axis.z;
    const length = Math.sqrt(x * x + y * y + z * z);
    // What rounding leaves of a parallel vector points anywhere.
    if (length <= longestLength || length <= 1e-6 * Math.abs(along)) continue;
    longest = vec3(x / length, y / length, z / length);
    longestLength = length;
  }
  return longest;
}

function fitRegion(values: readonly number[], ellipsoid: Ellipsoid): OrientedBox {
  const west = values[0] / RADIANS_PER_DEGREE;
  const rectangle = {
    west,
    south: clamp(values[1] / RADIANS_PER_DEGREE, -90, 90),
    east: Math.min(values[2] / RADIANS_PER_DEGREE, west + 360),
    north: clamp(values[3] / RADIANS_PER_DEGREE, -90, 90),
  };
  return boxAroundRegion(ellipsoid, { rectangle, minHeight: values[4], maxHeight: values[5] });
}

/** A cell bulges beyond its corners, so it is sampled on a grid and padded by what can bulge between samples. */
function fitCell([face, level, i, j, low, high]: readonly number[], ellipsoid: Ellipsoid): OrientedBox {
  const cell = { face, level, i, j };
  const steps = level < 3 ? 8 : 2;
  const longestStep = 2.5 / 2 ** level / steps;
  const bulge = (ellipsoid.equatorialRadius + Math.max(0, high)) * (1 - Math.cos(longestStep / 2));
  const halfSize = vec3(bulge, bulge, bulge);
  const { east, north, up } = eastNorthUp(placeInCell(cell, 0.5, 0.5));
  const axes: Axes = [east, north, up];
  const samples: OrientedBox[] = [];
  for (let across = 0; across <= steps; across++) {
    for (let along = 0; along <= steps; along++) {
      const { lon, lat } = placeInCell(cell, across / steps, along / steps);
      for (const height of [low, high]) {
        samples.push({ center: ellipsoid.geodeticToEcef({ lon, lat, height }), axes, halfSize });
      }
    }
  }
  return boxAroundBoxes(samples, axes);
}

function distanceBetween(first: Vec3, second: Vec3): number {
  return Math.sqrt((first.x - second.x) ** 2 + (first.y - second.y) ** 2 + (first.z - second.z) ** 2);
}
