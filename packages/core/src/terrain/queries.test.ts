import fc from 'fast-check';
import { Ray, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { heightIn } from '../../../../test/support/baked-terrain';
import { ALPS, gridMesh, gridTile, placeIn, surfaceVertices } from '../../../../test/support/meshes';
import { between, ecef } from '../../../../test/support/views';
import { WGS84 } from '../geodesy/ellipsoid';
import { heightInMesh } from './height-at';
import { localSurface } from './mesh-on-body';
import { raycastMesh } from './raycast';
import { heightRangeIn } from './relief';
import { TriangleIndex } from './triangle-index';

const [tile, mesh] = [gridTile(), gridMesh()];
const placed = { mesh, rectangle: ALPS, ellipsoid: WGS84 };
const index = new TriangleIndex(mesh, localSurface(placed));
const cast = ({ origin, direction }, near) => raycastMesh(placed, index, { origin, direction, near, far: Infinity });
const share = fc.oneof(between(0, 1), fc.constantFrom(0, 1));
const placeAt = (across, up) => placeIn(ALPS, { u: across * 32767, v: up * 32767 });
const rayBetween = (from, to) => new Ray(from, to.clone().sub(from).normalize());

test('a height is that of the triangle over the place, on the borders too, and a turn of longitude away', () => {
  fc.assert(
    fc.property(share, share, fc.constantFrom(0, 360, -720), (across, up, turns) => {
      const { lon, lat } = placeAt(across, up);
      expect(heightInMesh(mesh, ALPS, { lon: lon + turns, lat })).toBeCloseTo(heightIn(tile, { across, up }), 6);
    }),
  );
});

test('a hole in the surface has no height, though a skirt passes by', () => {
  expect(heightInMesh({ ...mesh, surfaceIndexCount: 6 }, ALPS, placeAt(1, 1))).toBeUndefined();
});

test('the relief under a window holds every height in it', () => {
  fc.assert(
    fc.property(between(0, 0.9), between(0, 0.9), share, share, (west, south, across, up) => {
      const { minHeight, maxHeight } = heightRangeIn(mesh.relief, {
        west,
        south,
        east: west + 0.1,
        north: south + 0.1,
      });
      const height = heightIn(tile, { across: west + 0.1 * across, up: south + 0.1 * up });
      expect(height).toBeGreaterThan(minHeight - 0.001);
      expect(height).toBeLessThan(maxHeight + 0.001);
    }),
  );
});

test('a ray stops at the nearest triangle that three.js finds', () => {
  const points = surfaceVertices(mesh).map((vertex) => ecef({ ...placeIn(ALPS, vertex), height: vertex.metres }));
  const spot = fc
    .tuple(between(-0.21, 1.2), between(-0.22, 1.2), between(0, 3000))
    .map(([across, up, height]) => ecef({ ...placeAt(across, up), height }));
  let hits = 0;
  fc.assert(
    fc.property(spot, spot, (from, to) => {
      fc.pre(from.distanceTo(to) > 1);
      const ray = rayBetween(from, to);
      let nearest = Infinity;
      for (let at = 0; at < mesh.surfaceIndexCount; at += 3) {
        const corners = Array.from(mesh.indices.subarray(at, at + 3), (index) => points[index]);
        nearest = Math.min(
          nearest,
          ray.intersectTriangle(...corners, true, new Vector3())?.distanceTo(from) ?? Infinity,
        );
      }
      expect(cast(ray, 0)?.distance ?? Infinity).toBeCloseTo(nearest, 3);
      if (nearest < Infinity) hits++;
    }),
    { numRuns: 500 },
  );
  expect(hits).toBeGreaterThan(30);
});

test('no ray slips through a vertex, and none hits before its near limit or from below', () => {
  for (const vertex of surfaceVertices(mesh)) {
    const [above, below] = [100, -100].map((rise) => ecef({ ...placeIn(ALPS, vertex), height: vertex.metres + rise }));
    const hit = cast(rayBetween(above, below), 0);
    expect(hit.distance).toBeCloseTo(100, 5);
    expect(above.clone().normalize().dot(hit.normal)).toBeGreaterThan(0.9);
    expect(cast(rayBetween(above, below), 101)).toBeUndefined();
    expect(cast(rayBetween(below, above), 0)).toBeUndefined();
  }
});
