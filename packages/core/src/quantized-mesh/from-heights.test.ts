import { expect, test } from 'vitest';
import { Ellipsoid } from '../geodesy/ellipsoid';
import { quantizedMeshFromGrid } from './from-heights';

const RADIUS = 1e6;
const METRES_PER_DEGREE = (RADIUS * Math.PI) / 180;
const build = (options) =>
  quantizedMeshFromGrid({
    ellipsoid: new Ellipsoid(RADIUS),
    rectangle: { west: -1, south: -1, east: 1, north: 1 },
    cells: 2,
    heightAt: () => 0,
    ...options,
  });

function normalOf({ normals }, vertex) {
  let [x, y] = [0, 1].map((i) => normals[2 * vertex + i] / 127.5 - 1);
  const z = 1 - Math.abs(x) - Math.abs(y);
  if (z < 0) [x, y] = [(1 - Math.abs(y)) * Math.sign(x), (1 - Math.abs(x)) * Math.sign(y)];
  return [x, y, z].map((value) => value / Math.hypot(x, y, z));
}
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test('a grid has its heights, counter-clockwise triangles and edge lists', () => {
  const mesh = build({ cells: 1, heightAt: (lon, lat) => 100 + 10 * lon + 30 * lat });
  expect([mesh.minHeight, mesh.maxHeight]).toEqual([60, 140]);
  expect([...mesh.height]).toEqual([0, 8192, 24575, 32767]);
  expect([...mesh.indices]).toEqual([0, 1, 3, 0, 3, 2]);
  expect(Object.values(mesh.edges).map(String)).toEqual(['0,2', '0,1', '1,3', '2,3']);
  expect(mesh.center).toEqual({ x: RADIUS + 100, y: 0, z: 0 });
  expect(mesh.normals).toBeUndefined();
});

test('the sphere and the horizon point reach the corners', () => {
  const { boundingSphere, horizonPoint, height } = build();
  const cornerAngle = Math.acos(Math.cos(Math.PI / 180) ** 2);
  expect(boundingSphere.radius).toBeCloseTo(RADIUS * Math.sin(cornerAngle), -1);
  expect(Object.values(horizonPoint)).toEqual(near([1 / Math.cos(cornerAngle), 0, 0], 8));
  expect(height).toEqual(new Uint16Array(9));
});

test('normals lean away from rising ground', () => {
  const rising = (heightAt) => normalOf(build({ normals: true, heightAt }), 4);
  expect(rising((lon) => lon * METRES_PER_DEGREE)).toEqual(near([Math.SQRT1_2, -Math.SQRT1_2, 0], 1.5));
  expect(rising((_, lat) => lat * METRES_PER_DEGREE)).toEqual(near([Math.SQRT1_2, 0, -Math.SQRT1_2], 1.5));
});

test('a hemisphere has a finite header, and normals at its poles', () => {
  const mesh = build({ normals: true, rectangle: { west: 0, south: -90, east: 180, north: 90 } });
  expect(Object.values(mesh.horizonPoint).every(Number.isFinite)).toBe(true);
  expect([normalOf(mesh, 0), normalOf(mesh, 8)]).toEqual([near([0, 0, -1], 1.5), near([0, 0, 1], 1.5)]);
});
