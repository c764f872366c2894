import fc from 'fast-check';
import { Group, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { between } from '../../../../test/support/views';
import { GlobeTiles, MARS } from '../index';

const anyPlace = fc.record({ lon: between(-179, 179), lat: between(-89, 89), height: between(-1e4, 1e6) });
const triple = (part) => fc.tuple(part, part, part);
const expectAt = (point, xyz, tolerance = 1e-6) =>
  expect(point.distanceTo(new Vector3(...xyz))).toBeLessThan(tolerance);

test('with no origin, the centre is at the group’s origin and the north pole is up', () => {
  const globe = new GlobeTiles({ terrain: null, ellipsoid: MARS });
  expectAt(globe.ecefToWorld({ x: 0, y: 0, z: 0 }), [0, 0, 0]);
  expectAt(globe.geodeticToWorld({ lon: 0, lat: 90 }), [0, 3376200, 0]);
  expectAt(globe.geodeticToWorld({ lon: 0, lat: 0 }), [0, 0, 3396190]);
  expectAt(globe.geodeticToWorld({ lon: 90, lat: 0 }), [3396190, 0, 0]);
  globe.dispose();
});

test('at an origin, east is +X, up is +Y and north is −Z', () => {
  fc.assert(
    fc.property(anyPlace, (origin) => {
      const globe = new GlobeTiles({ terrain: null, origin });
      const moved = (name, by) => globe.geodeticToWorld({ ...origin, [name]: origin[name] + by });
      expectAt(globe.geodeticToWorld(origin), [0, 0, 0]);
      expectAt(moved('height', 50), [0, 50, 0]);
      expectAt(moved('lon', 1e-3).normalize(), [1, 0, 0], 1e-4);
      expectAt(moved('lat', 1e-3).normalize(), [0, 0, -1], 1e-4);
      globe.dispose();
    }),
  );
});

test('conversions follow the transforms of the globe and its parents, with no render or update between', () => {
  const scale = triple(fc.constantFrom(1, -1, 0.25, 3));
  const transform = fc.record({ position: triple(between(-1e7, 1e7)), rotation: triple(between(-3, 3)), scale });
  fc.assert(
    fc.property(
      fc.option(anyPlace, { nil: undefined }),
      anyPlace,
      transform,
      transform,
      (origin, place, ...transforms) => {
        const globe = new GlobeTiles({ terrain: null, origin });
        const expected = globe.geodeticToWorld(place);
        [globe, new Group().add(globe)].forEach((object, index) => {
          for (const [name, values] of Object.entries(transforms[index])) object[name].set(...values);
          expected.multiply(object.scale).applyEuler(object.rotation).add(object.position);
        });
        expectAt(globe.geodeticToWorld(place), expected.toArray());
        expect(globe.worldToGeodetic(expected)).toEqual({
          lon: expect.closeTo(place.lon, 7),
          lat: expect.closeTo(place.lat, 7),
          height: expect.closeTo(place.height, 4),
        });
        globe.dispose();
      },
    ),
  );
});

test('a target is filled and returned, and an argument is left alone unless it is the target', () => {
  const globe = new GlobeTiles({ terrain: null, origin: { lon: 0, lat: 0 } });
  const [world, target, place] = [Object.freeze(new Vector3(0, 10, 0)), new Vector3(), { lon: 1, lat: 1, height: 1 }];
  expect(globe.worldToEcef(world, target)).toBe(target);
  expectAt(target, [6378147, 0, 0]);
  expectAt(globe.ecefToWorld(target, target), [0, 10, 0]);
  expect(globe.worldToGeodetic(world, place)).toBe(place);
  expect(place.height).toBeCloseTo(10, 6);
  globe.dispose();
});
