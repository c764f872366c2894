import { clamp, RADIANS_PER_DEGREE, vec3, type Rectangle, type Vec3 } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import type { Ellipsoid } from '../geodesy/ellipsoid';

export interface OrientedBox {
  center: Vec3;
  /** Unit vectors at right angles. */
  axes: [Vec3, Vec3, Vec3];
  /** Half the box's extent along each axis. */
  halfSize: Vec3;
}

/** A rectangle of the map between two heights. */
export interface Region {
  rectangle: Rectangle;
  minHeight: number;
  maxHeight: number;
}

const corner = vec3();

/** The smallest box around a region that has the east, north and up axes of the region's middle. */
export function boxAroundRegion(ellipsoid: Ellipsoid, region: Region): OrientedBox {
  const { west, south, east, north } = region.rectangle;
  const middle = { lon: (west + east) / 2, lat: (south + north) / 2 };
  const halfWidth = ((east - west) / 2) * RADIANS_PER_DEGREE;
  const sinLat = Math.sin(middle.lat * RADIANS_PER_DEGREE);
  const cosLat = Math.cos(middle.lat * RADIANS_PER_DEGREE);

  // A direction that points inward reaches furthest at the region's sides, not on its middle meridian.
  const reach = (outward: number, polar: number): number =>
    reachOfMeridian(ellipsoid, region, outward > 0 ? outward : outward * Math.cos(halfWidth), polar);
  const northmost = reach(-sinLat, cosLat);
  const southmost = -reach(sinLat, -cosLat);
  const top = reach(cosLat, sinLat);
  const bottom = -reach(-cosLat, -sinLat);
  const eastmost = reach(Math.sin(Math.min(halfWidth, Math.PI / 2)), 0);

  const frame = eastNorthUp(middle);
  const alongNorth = (northmost + southmost) / 2;
  const alongUp = (top + bottom) / 2;
  return {
    center: vec3(
      frame.north.x * alongNorth + frame.up.x * alongUp,
      frame.north.y * alongNorth + frame.up.y * alongUp,
      frame.north.z * alongNorth + frame.up.z * alongUp,
    ),
    axes: [frame.east, frame.north, frame.up],
    halfSize: vec3(eastmost, (northmost - southmost) / 2, (top - bottom) / 2),
  };
}

/** The largest `outward × distance from the axis + polar × z` on one meridian of a region. */
function reachOfMeridian(ellipsoid: Ellipsoid, region: Region, outward: number, polar: number): number {
  const { south, north } = region.rectangle;
  const facing = clamp(Math.atan2(polar, outward) / RADIANS_PER_DEGREE, south, north);
  let furthest = -Infinity;
  for (const lat of [south, north, facing]) {
    ellipsoid.geodeticToEcef({ lon: 0, lat }, corner);
    const climb = outward * Math.cos(lat * RADIANS_PER_DEGREE) + polar * Math.sin(lat * RADIANS_PER_DEGREE);
    const height = climb > 0 ? region.maxHeight : region.minHeight;
    furthest = Math.max(furthest, outward * corner.x + polar * corner.z + climb * height);
  }
  return furthest;
}

/** Zero for a point inside. */
export function distanceToBox({ center, axes, halfSize }: OrientedBox, point: Vec3): number {
  const x = point.x - center.x;
  const y = point.y - center.y;
  const z = point.z - center.z;
  const first = Math.max(0, extentAlong(axes[0], x, y, z) - halfSize.x);
  const second = Math.max(0, extentAlong(axes[1], x, y, z) - halfSize.y);
  const third = Math.max(0, extentAlong(axes[2], x, y, z) - halfSize.z);
  return Math.sqrt(first * first + second * second + third * third);
}

/** How far a box extends from its centre along a unit direction. */
export function boxRadiusAlong({ axes, halfSize }: OrientedBox, x: number, y: number, z: number): number {
  return (
    halfSize.x * extentAlong(axes[0], x, y, z) +
    halfSize.y * extentAlong(axes[1], x, y, z) +
    halfSize.z * extentAlong(axes[2], x, y, z)
  );
}

/** How far along a ray the box begins: zero from inside, `Infinity` for a miss. */
export function rayEntersBox({ center, axes, halfSize }: OrientedBox, origin: Vec3, direction: Vec3): number {
  let enter = 0;
  let leave = Infinity;
  for (let index = 0; index < 3; index++) {
    const { x, y, z } = axes[index];
    const half = index === 0 ? halfSize.x : index === 1 ? halfSize.y : halfSize.z;
    const start = x * (origin.x - center.x) + y * (origin.y - center.y) + z * (origin.z - center.z);
    const pace = x * direction.x + y * direction.y + z * direction.z;
    if (pace === 0) {
      if (Math.abs(start) > half) return Infinity;
      continue;
    }
    const side = pace > 0 ? half : -half;
    enter = Math.max(enter, (-side - start) / pace);
    leave = Math.min(leave, (side - start) / pace);
  }
  return enter <= leave ? enter : Infinity;
}

function extentAlong(axis: Vec3, x: number, y: number, z: number): number {
  return Math.abs(axis.x * x + axis.y * y + axis.z * z);
}
