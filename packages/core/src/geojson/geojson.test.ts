import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FILLED, forEachShapeIn, readGeoJson, simpleStyleOf, STROKED, traceShape } from './index';

const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const line = (...coordinates) => ({ type: 'LineString', coordinates });
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const around = (lon, lat, half) => ({ west: lon - half, south: lat - half, east: lon + half, north: lat + half });

function pathsIn({ shapes }, window, kind, tolerance = 0) {
  const paths = [];
  forEachShapeIn(shapes, window, (shape, first, last) => {
    if (!(shapes.kinds[shape] & kind)) return;
    for (let turn = first; turn <= last; turn++) paths.push(...traceShape(shapes, shape, turn, window, tolerance));
  });
  return paths;
}

/** By counting crossings. */
function encloses(rings, lon, lat) {
  let isInside = false;
  for (const ring of rings) {
    for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
      const [x, y, x0, y0] = [ring[at], ring[at + 1], ring[before], ring[before + 1]];
      if (y > lat !== y0 > lat && lon < x + ((x0 - x) * (lat - y)) / (y0 - y)) isInside = !isInside;
    }
  }
  return isInside;
}

const fills = (read, lon, lat) => encloses(pathsIn(read, around(lon, lat, 0.5), FILLED), lon, lat);
const strokes = (read, lon, lat) =>
  pathsIn(read, around(lon, lat, 0.5), STROKED).some((path) =>
    path.some(
      (x, at) =>
        at % 2 === 0 &&
        at > 0 &&
        Math.hypot((x + path[at - 2]) / 2 - lon, (path[at + 1] + path[at - 1]) / 2 - lat) < 0.3,
    ),
  );

test('reads holes, multi-geometries and collections, and passes over points and empty features', () => {
  const multi = {
    type: 'MultiPolygon',
    coordinates: [[box(0, 0, 10, 10), box(4, 4, 6, 6)], [box(20, 0, 22, 2).slice(0, 4)]],
  };
  const lines = { type: 'MultiLineString', coordinates: [line([0, 20, 99], ['9', '20']).coordinates] };
  const geometries = [
    { type: 'Point', coordinates: [0, 0] },
    null,
    multi,
    { type: 'GeometryCollection', geometries: [lines] },
  ];
  const features = geometries.map((geometry, id) => ({ type: 'Feature', id, properties: null, geometry }));
  const read = readGeoJson({ type: 'FeatureCollection', features });
  expect(read.features.map(({ id, geometry }) => [id, geometry.type])).toEqual([
    [2, 'MultiPolygon'],
    [3, 'GeometryCollection'],
  ]);
  expect([2, 5, 15, 21].map((lon) => fills(read, lon, lon < 20 ? 5 : 1))).toEqual([true, false, false, true]);
  expect([strokes(read, 5, 20), strokes(read, 20, 1), strokes(read, 2, 2)]).toEqual([true, true, false]);
});

test.each([
  ['jumping', polygon(box(170, 0, -170, 10), box(-178, 4, 178, 6))],
  ['running on', polygon(box(170, 0, 190, 10), box(178, 4, 182, 6))],
])('a polygon crosses the antimeridian by %s', (_, geometry) => {
  const read = readGeoJson(geometry);
  expect([175, -175, 179, -179, 0].map((lon) => fills(read, lon, 5))).toEqual([true, true, false, false, false]);
});

test('a polygon that was cut at the antimeridian has no outline there', () => {
  const read = readGeoJson({ type: 'MultiPolygon', coordinates: [[box(170, 0, 180, 10)], [box(-180, 0, -170, 10)]] });
  expect([fills(read, 179, 5), fills(read, -179, 5)]).toEqual([true, true]);
  expect([strokes(read, 180, 5), strokes(read, 170, 5), strokes(read, -175, 10)]).toEqual([false, true, true]);
});

test('edges go the short way, except across the whole map or when told not to', () => {
  expect(fills(readGeoJson(polygon(box(-180, -60, 180, 60))), 0, 0)).toBe(true);
  expect(strokes(readGeoJson(line([-180, 23], [180, 23])), 0, 23)).toBe(true);
  expect(strokes(readGeoJson(line([170, 0], [180, 0], [-180, 0], [-170, 0])), 0, 0)).toBe(false);
  expect([true, false].map((short) => fills(readGeoJson(polygon(box(-100, 0, 100, 9)), short), 0, 5))).toEqual([
    false,
    true,
  ]);
});

test.each([
  ['a ring round it', [0, 120, -120, 0].map((lon) => [lon, -70])],
  [
    'edges along it',
    [
      [-180, -70],
      [-60, -70],
      [60, -70],
      [180, -70],
      [180, -90],
      [-180, -90],
      [-180, -70],
    ],
  ],
])('a cap covers its pole with %s', (_, ring) => {
  const read = readGeoJson(polygon(ring));
  expect([-170, -1, 1, 170].map((lon) => [fills(read, lon, -85), fills(read, lon, -60)])).toEqual(
    Array(4).fill([true, false]),
  );
  expect([strokes(read, 0, -80), strokes(read, 180, -80), strokes(read, 30, -70)]).toEqual([false, false, true]);
});

const coast = (count) =>
  Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = 20 + 5 * Math.sin(9 * angle) + Math.sin(200 * angle);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

test('clipping and skipping leave the inside of a window as it was', () => {
  const ring = coast(3000);
  const read = readGeoJson(polygon(ring));
  const number = (min, max) => fc.integer({ min: min * 997, max: max * 997 }).map((value) => (value + 0.3) / 997);
  fc.assert(
    fc.property(number(-27, 27), number(-27, 27), number(0, 8), (lon, lat, half) => {
      const paths = pathsIn(read, around(lon + half / 2, lat - half / 2, half), FILLED);
      return encloses(paths, lon, lat) === encloses([ring.flat()], lon, lat);
    }),
    { numRuns: 500 },
  );
});

test('a long ring gives few vertices from afar and from close by, and stays within the tolerance', () => {
  const ring = coast(200_000);
  const read = readGeoJson(polygon(ring));
  expect(pathsIn(read, around(20, 0, 0.001), FILLED).flat().length).toBeLessThan(400);
  const [far] = pathsIn(read, around(0, 0, 90), FILLED, 0.1);
  expect(far.length / 2).toBeLessThan(2000);
  for (const [lon, lat] of ring.filter((_, i) => i % 997 === 0)) {
    let nearest = Infinity;
    for (let at = 2; at < far.length; at += 2) {
      const [dx, dy, px, py] = [far[at] - far[at - 2], far[at + 1] - far[at - 1], lon - far[at - 2], lat - far[at - 1]];
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
      nearest = Math.min(nearest, Math.hypot(px - along * dx, py - along * dy));
    }
    expect(nearest).toBeLessThanOrEqual(0.1);
  }
});

test('reads simplestyle properties', () => {
  const style = simpleStyleOf({ stroke: 'f00', 'stroke-width': '500', fill: 'teal', 'stroke-opacity': 'none' });
  expect(style).toEqual({ stroke: '#f00', strokeWidth: 64, fill: 'teal', fillOpacity: 0.6 });
});

test.each([
  [line([2600000, 1200000], [2600001, 1200000]), /feature 0.*\[2600000,1200000\].*ogr2ogr/],
  [line([35.3, 138.7], [35.4, 138.8]), /longitude before latitude/],
  [{ ...line(), crs: { properties: { name: 'urn:ogc:def:crs:EPSG::27700' } } }, /27700.*ogr2ogr/],
  [{ type: 'Topology', objects: {} }, /TopoJSON/],
  [{ geometryType: 'esriGeometryPolygon', features: [] }, /f=geojson/],
  [{ type: 'Point', coordinates: [0, 0] }, /only points/],
  [{ features: [line(), polygon([0, 0], [1, 1])] }, /feature 1.*\[longitude, latitude\]/],
  [{ type: 'Circle' }, /"circle" is not a type/],
  [{ message: 'Forbidden' }, /Expected GeoJSON/],
])('refuses %j', (json, message) => {
  expect(() => readGeoJson(json)).toThrow(message);
});
