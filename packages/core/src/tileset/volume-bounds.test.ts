import fc from 'fast-check';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { between, ecef } from '../../../../test/support/views';
import { distanceToBox } from '../culling/oriented-box';
import { MOON, WGS84 } from '../geodesy/ellipsoid';
import { volumeAt } from './implicit-tiling';
import { cellOfToken, placeInCell } from './s2-cell';
import { IDENTITY } from './transform';
import { readVolume } from './volume';
import { boundsOfVolume, containment } from './volume-bounds';

const RADIANS = Math.PI / 180;
const region = (west, south, east, north, low, high) => ({
  region: [...[west, south, east, north].map((angle) => angle * RADIANS), low, high],
});
const s2 = (token, minimumHeight = 0, maximumHeight = 1000) => ({
  extensions: { '3DTILES_bounding_volume_S2': { token, minimumHeight, maximumHeight } },
});
const boundsOf = (json, transform = IDENTITY, ellipsoid = WGS84) =>
  boundsOfVolume(readVolume('volume', json), transform, ellipsoid);
const triple = (low, high) => fc.tuple(between(low, high), between(low, high), between(low, high));
const anyTransform = fc
  .tuple(triple(-7e6, 7e6), triple(0, 6), triple(-3, 3))
  .map(([shift, turn, scale]) =>
    new Matrix4().compose(
      new Vector3(...shift),
      new Quaternion().setFromEuler(new Euler(...turn)),
      new Vector3(...scale),
    ),
  );

describe('a box', () => {
  test('holds its corners under any transform, with sheared, parallel or missing half-axes', () => {
    const anyHalfAxis = fc.oneof(triple(-100, 100), fc.constant([0, 0, 0]), fc.constant([1, 2, 3]));
    fc.assert(
      fc.property(
        triple(-100, 100),
        fc.tuple(anyHalfAxis, anyHalfAxis, anyHalfAxis),
        anyTransform,
        (centre, halves, transform) => {
          const { box } = boundsOf({ box: [...centre, ...halves.flat()] }, transform.elements);
          const [x, y, z] = box.axes.map((axis) => new Vector3().copy(axis));
          expect(x.cross(y).dot(z)).toBeCloseTo(1, 6);
          for (let bits = 0; bits < 8; bits++) {
            const corner = new Vector3(...centre);
            halves.forEach((half, axis) => corner.addScaledVector(new Vector3(...half), (bits >> axis) & 1 ? 1 : -1));
            expect(distanceToBox(box, corner.applyMatrix4(transform))).toBeLessThan(1e-5);
          }
        },
      ),
    );
  });

  test('is no larger than it was given', () => {
    const turn = new Matrix4().makeRotationFromEuler(new Euler(1, 2, 3));
    expect(boundsOf({ box: [0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0, 12] }, turn.elements).radius).toBeCloseTo(13, 9);
  });
});

test('a sphere grows by the largest scale, and is measured to its surface', () => {
  const bounds = boundsOf({ sphere: [1, 0, 0, 2] }, new Matrix4().makeScale(2, 5, 1).elements);
  expect(bounds.distanceFrom({ eye: { x: 2, y: 30, z: 40 } })).toBe(40);
});

describe('a region', () => {
  test('ignores the transform, and lies on the ellipsoid that it is given', () => {
    const { box } = boundsOf(region(-1e-6, -1e-6, 1e-6, 1e-6, 0, 20), new Matrix4().makeScale(9, 9, 9).elements, MOON);
    expect(box.center.x).toBeCloseTo(1_737_410, 3);
  });

  test('may cross the antimeridian', () => {
    const volume = readVolume('volume', region(179, 10, -179, 11, 0, 100));
    const holds = containment(volume, IDENTITY, WGS84);
    const places = [
      [179.5, 50],
      [-179.5, 50],
      [178.99, 50],
      [180, 101],
      [0, 50],
    ];
    expect(places.map(([lon, height]) => holds(ecef({ lon, lat: 10.5, height })))).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(boundsOfVolume(volume, IDENTITY, WGS84).radius).toBeLessThan(130_000);
  });

  test('divides with y to the north, and keeps its heights in a quadtree', () => {
    const whole = { kind: 'region', values: [0, 0, 0.8, 0.4, 0, 80] };
    expect(volumeAt(whole, 4, { level: 1, x: 0, y: 1, z: 0 }).values).toEqual([0, 0.2, 0.4, 0.4, 0, 80]);
    expect(volumeAt(whole, 8, { level: 1, x: 1, y: 0, z: 1 }).values).toEqual([0.4, 0, 0.8, 0.2, 40, 80]);
  });
});

describe('an S2 cell', () => {
  test('has the corner that CesiumJS gives', () => {
    const cell = cellOfToken('89c6c7');
    expect(cell).toEqual({ face: 4, level: 10, i: 52, j: 685 });
    const { lon, lat } = placeInCell(cell, 0, 0);
    expect(lat).toBeCloseTo(40.01039115725, 9);
    expect(lon).toBeCloseTo(-75.24790606076, 9);
  });

  test('of a whole face is centred on its axis', () => {
    const middles = [...'13579b'].map((token) => placeInCell(cellOfToken(token), 0.5, 0.5));
    expect(middles.map(({ lon, lat }) => (Math.abs(lat) === 90 ? `lat ${lat}` : `lon ${(lon + 360) % 360}`))).toEqual([
      'lon 0',
      'lon 90',
      'lat 90',
      'lon 180',
      'lon 270',
      'lat -90',
    ]);
  });

  test('divides into the cell that its token names', () => {
    const face = readVolume('volume', s2('9'));
    expect(volumeAt(face, 4, { level: 10, x: 52, y: 685, z: 0 })).toEqual(readVolume('volume', s2('89c6c7')));
  });

  test('has all its points inside its box', () => {
    const anyToken = fc.constantFrom('1', '5', 'b', '04', '2c', '89', '89c', '89c4', '89c6c7', '885fffffffffffff');
    fc.assert(
      fc.property(anyToken, triple(0, 1), (token, [across, along, rise]) => {
        const point = ecef({ ...placeInCell(cellOfToken(token), across, along), height: 1000 * rise });
        expect(distanceToBox(boundsOf(s2(token)).box, point)).toBeLessThan(1e-6);
      }),
      { numRuns: 500 },
    );
  });

  test.each(['', 'X', '0', 'd', '2', '11111111111111111'])('is refused with the token "%s"', (token) => {
    expect(() => readVolume('volume', s2(token))).toThrow(/token should be an S2 cell/);
  });
});
