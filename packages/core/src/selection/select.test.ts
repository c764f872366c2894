import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPose, cameraAt, ecef, isClearBetween, viewThrough } from '../../../../test/support/views';
import { capOfPoint, capOfRegion } from '../culling/horizon';
import { boxAroundRegion } from '../culling/oriented-box';
import { WGS84 } from '../geodesy/ellipsoid';
import { GEOGRAPHIC, tileRectangle } from '../tiling/tiling';
import { select, Selection } from './select';

const occluder = { ellipsoid: WGS84, height: -1 };
const DEEPEST = 12;
const errorAt = (level) => 300_000 / 2 ** level;

/** A smooth Earth. Its tiles are frozen, so that writing to one throws. */
const tree = Object.freeze({
  roots: [0, 1].map((x) => Object.freeze({ level: 0, x, y: 0 })),
  boundsOf(tile) {
    const region = { rectangle: tileRectangle(GEOGRAPHIC, tile), minHeight: 0, maxHeight: 0 };
    return { box: boxAroundRegion(WGS84, region), cap: capOfRegion(occluder, region) };
  },
  errorRatio: ({ level }, pixelsPerMetre) => (errorAt(level) * pixelsPerMetre) / 16,
  childrenOf: ({ level, x, y }) =>
    level === DEEPEST
      ? []
      : [0, 1, 2, 3].map((i) => Object.freeze({ level: level + 1, x: 2 * x + (i & 1), y: 2 * y + (i >> 1) })),
});

function wantedBy(poses, { errorScale = 1, maxTiles = Infinity, out = new Selection() } = {}) {
  const lookouts = poses
    .map((pose) => viewThrough(cameraAt(pose)))
    .map((view) => ({ view, cap: capOfPoint(occluder, view.eye) }));
  if (!select(tree, lookouts, { errorScale, maxTiles }, out)) return undefined;
  const wanted = out.tiles.slice(0, out.count).filter((_, index) => out.isWanted[index]);
  expect(out.wantedCount).toBe(wanted.length);
  return wanted;
}

const holds = (outer, inner) => {
  const steps = inner.level - outer.level;
  return steps >= 0 && inner.x >> steps === outer.x && inner.y >> steps === outer.y;
};
const awayFromPoles = anyPose.map((pose) => ({ ...pose, lat: 0.9 * pose.lat }));

test('every visible point lies in exactly one wanted tile, which is fine enough for it', () => {
  let seen = 0;
  fc.assert(
    fc.property(awayFromPoles, (pose) => {
      const wanted = wantedBy([pose]);
      const camera = cameraAt(pose);
      // A spiral of places, from 10 m to 9,000 km from under the camera.
      for (let step = 0; step < 300; step++) {
        const degrees = 1e-4 * 1.0465 ** step;
        const lon = ((pose.lon + degrees * Math.sin(step + 0.5) + 540) % 360) - 180;
        const lat = pose.lat + degrees * Math.cos(step + 0.5);
        const point = ecef({ lon, lat });
        const isOnScreen = point
          .clone()
          .project(camera)
          .toArray()
          .every((value) => Math.abs(value) < 1);
        if (Math.abs(lat) >= 90 || !isOnScreen || !isClearBetween(camera.position, point, -0.1)) continue;
        const [x, y] = [lon + 180, lat + 90].map((angle) => Math.floor((angle / 180) * 2 ** DEEPEST));
        const owners = wanted.filter((tile) => holds(tile, { level: DEEPEST, x, y }));
        expect(owners).toHaveLength(1);
        const pixels = (errorAt(owners[0].level) * 300) / (Math.tan(Math.PI / 6) * point.distanceTo(camera.position));
        if (owners[0].level < DEEPEST) expect(pixels).toBeLessThanOrEqual(16);
        seen++;
      }
    }),
  );
  expect(seen).toBeGreaterThan(2000);
});

test('a view wants the same tiles whatever was selected before', () => {
  const out = new Selection();
  fc.assert(
    fc.property(awayFromPoles, (pose) => void expect(wantedBy([pose], { out })).toEqual(wantedBy([pose]))),
    { numRuns: 30 },
  );
});

test('each tile is followed by its descendants, up to its end', () => {
  const out = new Selection();
  wantedBy([{ lon: 5, lat: 45, height: 3000, pitch: -20 }], { out });
  const tiles = out.tiles.slice(0, out.count);
  expect(tiles.length).toBeGreaterThan(30);
  tiles.forEach((tile, index) => {
    expect(tiles.slice(index, out.end[index])).toEqual(tiles.filter((other) => holds(tile, other)));
  });
});

test('from 1 km up, nothing past the horizon is wanted', () => {
  const wanted = wantedBy([{ lon: 0.01, lat: 0.01, height: 1000, heading: 90, pitch: 0 }]);
  const furthest = Math.max(...wanted.map((tile) => tileRectangle(GEOGRAPHIC, tile).west));
  // The horizon is 113 km off, which is a degree.
  expect(furthest).toBeGreaterThan(0.5);
  expect(furthest).toBeLessThan(1.3);
});

test('a larger error scale wants fewer tiles, and selection gives up past maxTiles', () => {
  const poses = [{ lon: 5, lat: 45, height: 3000, pitch: -20 }];
  const { length } = wantedBy(poses);
  expect(wantedBy(poses, { errorScale: 4 }).length).toBeLessThan(length);
  expect(wantedBy(poses, { maxTiles: length })).toHaveLength(length);
  expect(wantedBy(poses, { maxTiles: length - 1 })).toBeUndefined();
});
