import { describe, expect, test } from 'vitest';
import { GlobeTiles, GlobeTilesError, quantizedMesh, xyzImagery } from '../index';

const TEMPLATE = 'https://example.org/{z}/{x}/{y}.png';

function expectRefusal(action, words) {
  expect(action).toThrow(GlobeTilesError);
  expect(action).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining(words) }),
  );
}

test.each([
  ['terrain', 'https://example.org/terrain/'],
  ['terrain', xyzImagery(TEMPLATE)],
  ['terrain', false],
  ['imagery', TEMPLATE],
  ['imagery', [xyzImagery(TEMPLATE), null]],
  ['imagery', quantizedMesh('https://example.org/')],
  ['imagery', Array(33).fill(xyzImagery(TEMPLATE))],
  ['ellipsoid', { equatorialRadius: 1, polarRadius: 1 }],
  ['ellipsoid', null],
  ['origin', { lon: 8, lat: 91 }],
  ['origin', { lng: 8, lat: 50 }],
  ['origin', [8, 50]],
  ['origin', { lon: 8, lat: 50, height: NaN }],
  ['maxScreenSpaceError', 0],
  ['maxScreenSpaceError', NaN],
  ['maxScreenSpaceError', '2'],
  ['memoryBudget', 512],
  ['shading', 'flat'],
  ['maxTiles', 1e6],
  ['fadeDuration', 150],
  ['maxRequests', 0],
])('a bad %s is refused by name (%#)', (name, value) => {
  expectRefusal(() => new GlobeTiles({ [name]: value }), name);
});

test('a bad limit is refused by name', () => {
  expectRefusal(() => new GlobeTiles({ limits: { maxResponseBytes: -1 } }), 'maxResponseBytes');
});

test('a refusal does not repeat a URL, which may hold a key', () => {
  expect(() => new GlobeTiles({ terrain: 'https://example.org/?key=hidden' })).toThrow(/^(?!.*hidden)/);
});

test('a setter that refuses keeps the old value', () => {
  const globe = new GlobeTiles({ maxScreenSpaceError: 4, shading: undefined });
  expectRefusal(() => (globe.maxScreenSpaceError = -1), 'maxScreenSpaceError');
  expectRefusal(() => (globe.shading = 'dark'), 'shading');
  expect([globe.maxScreenSpaceError, globe.shading]).toEqual([4, 'auto']);
  globe.dispose();
});

describe('sources', () => {
  test.each([undefined, '', '  ', 7, {}])('refuse %j for a URL', (url) => {
    expectRefusal(() => quantizedMesh(url), 'quantizedMesh() needs a URL');
    expectRefusal(() => xyzImagery(url), 'xyzImagery() needs a URL');
  });

  test('refuse imagery with no placeholders, or impossible zooms or bounds', () => {
    expectRefusal(() => xyzImagery('https://example.org/{z}/{x}.png'), '{y}');
    for (const zooms of [{ minZoom: 5, maxZoom: 4 }, { maxZoom: 1.5 }, { minZoom: -1 }]) {
      expectRefusal(() => xyzImagery(TEMPLATE, zooms), 'maxZoom');
    }
    for (const bounds of [[0, 0, 1, 1], { west: 0, south: 5, east: 1, north: 4 }]) {
      expectRefusal(() => xyzImagery(TEMPLATE, { bounds }), 'bounds');
    }
  });
});
