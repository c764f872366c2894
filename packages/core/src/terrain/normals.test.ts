import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { gridMesh, placeIn, surfaceVertices } from '../../../../test/support/meshes';
import { anyRectangle, between, ecef } from '../../../../test/support/views';
import { WGS84 } from '../geodesy/ellipsoid';
import { meshSmoothTile } from './mesh-smooth';
import { readNormal, writeNormal } from './normals';

const degreesOff = (mesh, index, direction) =>
  (readNormal(mesh.vertices, 6 * index, new Vector3()).angleTo(direction) * 180) / Math.PI;

test('a stored normal keeps its direction to a hundredth of a degree', () => {
  const part = fc.oneof(fc.constant(0), between(-5, 5));
  fc.assert(
    fc.property(part, part, part, (x, y, z) => {
      fc.pre(Math.hypot(x, y, z) > 0);
      const vertices = new Uint16Array(6);
      writeNormal(vertices, 0, x, y, z);
      expect(degreesOff({ vertices }, 0, new Vector3(x, y, z))).toBeLessThan(0.01);
    }),
    { numRuns: 500 },
  );
});

test('level ground faces straight up, at its borders and at the poles too', () => {
  fc.assert(
    fc.property(anyRectangle, (rectangle) => {
      const mesh = meshSmoothTile(WGS84, rectangle, 0);
      const errors = surfaceVertices(mesh).map((vertex, index) => {
        const place = placeIn(rectangle, vertex);
        return degreesOff(mesh, index, ecef({ ...place, height: 1000 }).sub(ecef(place)));
      });
      expect(Math.max(...errors)).toBeLessThan(0.01);
    }),
    { examples: [[{ west: -180, south: -90, east: 0, north: 90 }]] },
  );
});

test('computed normals are square to a slope', () => {
  fc.assert(
    fc.property(
      between(-179, 179),
      between(-85, 85),
      between(-1, 1),
      between(-1, 1),
      (west, south, eastward, northward) => {
        const rectangle = { west, south, east: west + 0.01, north: south + 0.01 };
        const heightAt = (lon, lat) =>
          111_000 * (eastward * (lon - west) * Math.cos((south * Math.PI) / 180) + northward * (lat - south));
        const pointAt = (lon, lat) => ecef({ lon, lat, height: heightAt(lon, lat) });
        const mesh = gridMesh({ rectangle, heightAt, cells: 4 });
        surfaceVertices(mesh).forEach((vertex, index) => {
          const { lon, lat } = placeIn(rectangle, vertex);
          const [east, north] = [pointAt(lon + 1e-4, lat), pointAt(lon, lat + 1e-4)].map((point) =>
            point.sub(pointAt(lon, lat)),
          );
          // Slopes are measured on a sphere, which is off by up to 0.7 per cent.
          expect(degreesOff(mesh, index, east.cross(north))).toBeLessThan(0.25);
        });
      },
    ),
  );
});
