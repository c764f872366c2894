import { GlobeTiles } from '@globe-tiles/three';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';

const SETTINGS = {
  maxScreenSpaceError: 4,
  memoryBudget: 2 ** 26,
  maxTiles: 100,
  maxTriangles: 1e5,
  fadeDuration: 0,
  uploadBudget: 1e6,
  maxRequests: 8,
  maxRequestsPerHost: 2,
  lookAhead: false,
  preloadRing: true,
};

test.each(Object.entries(SETTINGS))('%s is an option and a property, and refuses a bad value', (name, value) => {
  expect(new GlobeTiles({ [name]: value })[name]).toBe(value);
  const globe = new GlobeTiles();
  expect(globe[name]).not.toBe(value);
  globe[name] = value;
  expect(() => (globe[name] = 'much')).toThrow(new RegExp(`^${name} must be`));
  expect([globe[name], globe.clone()[name]]).toEqual([value, value]);
});

test('origin follows reanchor, and not the object that was given', () => {
  expect(new GlobeTiles().origin).toBeUndefined();
  const globe = new GlobeTiles({ origin: { lon: 1, lat: 2 } });
  expect(globe.origin).toEqual({ lon: 1, lat: 2 });
  const frame = { position: new Vector3(7e6, 0, 0), up: new Vector3(1, 0, 0) };
  globe.reanchor(frame);
  frame.position.x = 0;
  expect(globe.origin).toMatchObject({ position: { x: 7e6 }, up: { x: 1 } });
});
