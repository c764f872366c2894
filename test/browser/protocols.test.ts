import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { tileHolding } from '../support/imagery-in-node';
import { drawLandmark, LANDMARK, spotIn } from '../support/imagery-landmark';
import { groundOf, groundOfTile, pmtilesArchive, startImageryServer } from '../support/imagery-server';
import { describeWithRealData, readRealFile } from '../support/real-data';
import { colorDistance, pictureOf, serveFlatTerrain } from '../support/scenery';

const lab = useBrowser();
let server;
beforeAll(async () => void (server = await startImageryServer((ground) => drawLandmark(ground))));
afterAll(() => server.close());

/** The landmark is off centre, so that a mirrored or scaled picture would move it. A pixel is 290 m. */
const VIEW = { lon: LANDMARK.lon - 0.08, lat: LANDMARK.lat + 0.04, range: 2e4, heading: 20 };

/** `show(layers, ...values)` puts on a black globe the sources that `layers` makes in the page. */
async function openGlobe({ width = 120, height = 80, renderer = 'webgl-classic' } = {}) {
  const tab = await lab.openStage({ width, height, renderer, globe: null });
  const terrain = serveFlatTerrain(lab.server, 'flat', { maxzoom: 10 });
  tab.show = (layers, ...values) =>
    tab.page.evaluate(`{
      const black = new OffscreenCanvas(256, 256);
      black.getContext('2d').fillRect(0, 0, 256, 256);
      const base = { kind: 'imagery', open: () => ({ maxZoom: 0, getTile: () => black }) };
      const imagery = [base, (${layers})(...${JSON.stringify(values)})].flat();
      stage.globe?.removeFromParent().dispose();
      stage.globe = new api.GlobeTiles({ terrain: api.quantizedMesh('${terrain}'), imagery, fadeDuration: 0 });
      stage.errors.length = 0;
      stage.globe.addEventListener('error', ({ error }) => stage.errors.push(error.message));
      stage.scene.add(stage.globe);
      undefined;
    }`);
  tab.errors = () => tab.page.evaluate(() => stage.errors);
  tab.colorAt = async (picture, lon, lat) => picture.at(...(await tab.call('project', { lon, lat })));
  return tab;
}

async function expectLandmark(tab, name, { view = VIEW, place = LANDMARK, channel = 0 } = {}) {
  const { x, y, area } = spotIn(await pictureOf(tab, view, `protocol-${name.replace(/\W+/g, '-')}`), channel);
  const [trueX, trueY] = await tab.call('project', place);
  expect.soft(Math.hypot(x - trueX, y - trueY), name).toBeLessThan(1);
  // The spot is 3,330 m in radius, and fades over the outer half: 7/12 of a full disc.
  expect.soft(area / ((7 / 12) * Math.PI * (3330 / 288.7) ** 2), name).toBeCloseTo(1, 1);
  expect.soft(await tab.errors(), name).toEqual([]);
}

const tilesAround = (z, { x, y } = tileHolding(LANDMARK, z)) =>
  [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((down) => [z, x + right, y + down]));

test('each protocol puts a landmark within a pixel of its place', async () => {
  const tiles = [6, 7, 8]
    .flatMap((z) => tilesAround(z))
    .map((tile) => [...tile, drawLandmark(groundOfTile(true, ...tile, 512))]);
  server.files['/a.pmtiles'] = pmtilesArchive(tiles, [138, 35, 139.5, 36]);
  server.files['/degrees.png'] = drawLandmark(groundOf(false, [138, 35, 139.5, 36], 1200));
  server.files['/metres.png'] = drawLandmark(groundOfTile(true, 6, 56, 25, 2048));
  const { west, south, east, north } = groundOfTile(true, 6, 56, 25);
  const tab = await openGlobe();
  for (const [factory, path, options] of [
    ['xyzImagery', '/xyz/{z}/{x}/{y}.png'],
    ['xyzImagery', '/xyz512/{z}/{x}/{y}.png', { tileSize: 512, maxZoom: 8 }],
    ['xyzImagery', '/quadkey/{quadkey}.png'],
    ['xyzImagery', '/degrees/{z}/{x}/{y}.png', { projection: 'geographic' }],
    ['tmsImagery', '/mercator'],
    ['tmsImagery', '/geodetic'],
    ['tileJsonImagery', '/tilejson/', { headers: { 'x-token': 'a' } }],
    ['wmtsImagery', '/wmts'],
    ['wmtsImagery', '/rest/1.0.0/WMTSCapabilities.xml', { tileMatrixSet: 'Degrees' }],
    ['wmsImagery', '/wms', { layers: 'group' }],
    ['wmsImagery', '/wms/', { layers: 'group', crs: 'EPSG:4326' }],
    ['wmsImagery', '/old-wms', { layers: 'group', crs: 'EPSG:4326' }],
    ['pmtilesImagery', '/a.pmtiles'],
    ['singleImagery', '/degrees.png', { bounds: { west: 138, south: 35, east: 139.5, north: 36 } }],
    ['singleImagery', '/metres.png', { bounds: { west, south, east, north }, projection: 'mercator' }],
  ]) {
    server.requests = [];
    await tab.show((name, ...settings) => api[name](...settings), factory, server.url + path, options ?? {});
    await expectLandmark(tab, `${factory} ${path}`);
    if (!path.startsWith('/xyz512')) continue;
    const finest = server.requests.map(({ url }) => url).filter((url) => url.startsWith('/xyz512/8/'));
    expect(finest.length).toBeGreaterThan(0);
    expect(finest).toEqual([...new Set(finest)]);
  }

  const place = { lon: 180.01, lat: -17 };
  server.files['/fiji.png'] = drawLandmark(groundOf(false, [179.7, -17.2, 180.2, -16.7], 300), place);
  const bounds = { west: 179.7, south: -17.2, east: -179.8, north: -16.7 };
  await tab.show((...settings) => api.singleImagery(...settings), `${server.url}/fiji.png`, { bounds });
  await expectLandmark(tab, 'antimeridian', { place, view: { lon: 179.95, lat: -17.03, range: 2e4 } });
});

test('images may be at hand as files, canvases or bitmaps', async () => {
  const tab = await openGlobe();
  await tab.show(() => {
    const filled = (fillStyle) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 2 });
      Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 2, 2);
      return canvas;
    };
    const from = (west) => ({ bounds: { west, south: -1, east: west + 1, north: 1 } });
    const file = new Blob([Uint8Array.from(atob(filled('lime').toDataURL().split(',')[1]), (c) => c.charCodeAt(0))]);
    window.bitmaps = [];
    const getTile = () => createImageBitmap(filled('blue')).then((bitmap) => (window.bitmaps.push(bitmap), bitmap));
    const own = { kind: 'imagery', open: () => ({ ...from(0.5), getTile }) };
    return [api.singleImagery(filled('red'), from(-1.5)), api.singleImagery(file, from(-0.5)), own];
  });
  const picture = await pictureOf(tab, { lon: 0, lat: 0, range: 3e5 }, 'protocol-at-hand');
  const colors = await Promise.all([-1.6, -1.4, 0, 1].map((lon) => tab.colorAt(picture, lon, 0.9)));
  expect(colors).toEqual([
    [0, 0, 0],
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ]);
  expect(new Set(await tab.page.evaluate(() => window.bitmaps.map(({ width }) => width)))).toEqual(new Set([0]));
});

test('a tile of 512 pixels keeps every one of them', async () => {
  const tab = await openGlobe();
  await tab.show(() => {
    const canvas = new OffscreenCanvas(512, 512);
    const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'white' });
    for (let x = 0; x < 512; x += 2) context.fillRect(x, 0, 1, 512);
    return { kind: 'imagery', open: () => ({ tileSize: 512, maxZoom: 8, getTile: () => canvas.convertToBlob() }) };
  });
  // A stripe is 306 m wide, or 10 pixels.
  const picture = await pictureOf(tab, { lon: 10.2, lat: 0.2, range: 2000 }, 'protocol-stripes');
  const reds = picture.pixels.map(([red]) => red);
  expect([Math.min(...reds) < 20, Math.max(...reds) > 235]).toEqual([true, true]);
});

test("geographic and Mercator layers mix, with a source of the application's own", async () => {
  const tab = await openGlobe({ renderer: 'webgpu-reversed' });
  await tab.show(
    (url, { lon, lat }) => {
      // All its tiles are drawn on one canvas.
      const canvas = new OffscreenCanvas(256, 256);
      const context = canvas.getContext('2d');
      function getTile({ bounds: { west, north, south } }) {
        const scale = 256 / (north - south);
        context.reset();
        context.fillStyle = 'lime';
        context.fillRect((lon - 0.01 - west) * scale, (north - lat - 0.01) * scale, 0.02 * scale, 0.02 * scale);
        return canvas;
      }
      return [api.xyzImagery(url), { kind: 'imagery', open: () => ({ projection: 'geographic', getTile }) }];
    },
    `${server.url}/xyz/{z}/{x}/{y}.png`,
    LANDMARK,
  );
  const picture = await pictureOf(tab, VIEW, 'protocol-mixed');
  const [x, y] = await tab.call('project', LANDMARK);
  for (const spot of [spotIn(picture, 0), spotIn(picture, 1)])
    expect(Math.hypot(spot.x - x, spot.y - y)).toBeLessThan(1);
  expect([picture.at(x, y), picture.at(x + 5, y)[0] > 200]).toEqual([[0, 255, 0], true]);
});

test('an exception or a page in place of a tile is reported in words', async () => {
  const tab = await openGlobe();
  server.files['/page.png'] = '<!doctype html><title>Sign in</title>';
  await tab.show(
    (url) => [
      api.wmsImagery(`${url}/wms?key=secret`, { layers: 'rods', capabilities: false }),
      api.singleImagery(`${url}/page.png`),
    ],
    server.url,
  );
  await tab.call('aim', VIEW);
  const reported = () =>
    tab.page.evaluate(() => (stage.globe.update(stage.camera, stage.renderer), stage.errors.join('\n')));
  await expect.poll(reported, { timeout: 30_000 }).toMatch(/exception, "LayerNotDefined: No layer rods at \/wms"/);
  await expect
    .poll(reported, { timeout: 30_000 })
    .toMatch(/page\.png: Expected an image, but got an HTML page\. Check/);
  expect(await reported()).not.toContain('secret');
});

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const ring = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

test('GeoJSON is in place and sharp from orbit to the street', async () => {
  const [lon, lat] = [10.7522, 59.9139];
  const tab = await openGlobe({ width: 160, height: 120 });
  const features = [
    feature(
      'LineString',
      [
        [lon, 20],
        [lon, 85],
      ],
      { stroke: '#f00', 'stroke-width': 4 },
    ),
    feature('Polygon', [ring(lon - 60, lat - 40, lon + 60, lat)], {
      fill: '#00f',
      'fill-opacity': 1,
      'stroke-width': 0,
    }),
  ];
  await tab.show((data) => api.geoJsonImagery(data), { type: 'FeatureCollection', features: features.toReversed() });
  for (const range of [1e7, 1e6, 3e4, 1000, 30]) {
    const picture = await pictureOf(tab, { lon, lat, range }, `geojson-${range}`);
    const across = Array.from({ length: 40 }, (_, i) => picture.at(60 + i, 54));
    const line = spotIn({ pixels: across, width: 40 });
    expect.soft(Math.abs(60 + line.x - 80), `line at ${range} m`).toBeLessThan(1);
    // A pixel of imagery is from 0.7 to 1.4 of the screen's.
    expect.soft(line.area, `width at ${range} m`).toSatisfy((width) => width > 2.6 && width < 6);
    expect.soft(across.filter(([red]) => red > 25 && red < 230).length, `blur at ${range} m`).toBeLessThanOrEqual(4);
    const down = Array.from({ length: 20 }, (_, i) => picture.at(86, 50 + i)[2]);
    expect.soft(Math.abs(down.reduce((sum, blue) => sum + blue / 255, 0) - 10), `edge at ${range} m`).toBeLessThan(1);
    expect.soft(down.filter((blue) => blue > 25 && blue < 230).length, `edge at ${range} m`).toBeLessThanOrEqual(2);
  }
  expect(await tab.errors()).toEqual([]);
});

test('GeoJSON from a URL has holes, styles and shapes across the antimeridian, however many features it has', async () => {
  const specks = Array.from({ length: 40_000 }, (_, i) => {
    const [lon, lat] = [165 + (i % 200) / 50, -2 + Math.floor(i / 200) / 50];
    return feature('Polygon', [ring(lon, lat, lon + 0.01, lat + 0.01)], { kind: 'house' });
  });
  const features = [
    feature('Polygon', [ring(173, -7, -173, 7), ring(177, -3, -177, 3)], { kind: 'park' }),
    feature('MultiPolygon', [[ring(-169, 2, -165, 6)], [ring(-169, -6, -165, -2)]], { kind: 'lake' }),
    feature('Polygon', [ring(170, -9, -170, 9)], { kind: 'hidden' }),
    ...specks,
  ];
  lab.server.route(/^\/shapes.json$/, () => Buffer.from(`\ufeff${JSON.stringify({ features })}`, 'utf16le'));
  const tab = await openGlobe({ width: 240, height: 140 });
  await tab.show(() => {
    const styles = {
      park: { fill: 'lime', stroke: 'white' },
      lake: { fill: 'blue', fillOpacity: 0.5 },
      house: { stroke: 'red' },
    };
    return api.geoJsonImagery('shapes.json', { style: ({ properties }) => styles[properties.kind] ?? null });
  });
  const picture = await pictureOf(tab, { lon: 180, lat: 0, range: 2.2e6 }, 'geojson-shapes');
  for (const [lon, lat, color] of [
    [175, 0, [0, 255, 0]],
    [-175, 0, [0, 255, 0]],
    [179.95, 5, [0, 255, 0]],
    [-179.95, 5, [0, 255, 0]],
    [180, 0, [0, 0, 0]],
    [171.5, 0, [0, 0, 0]],
    [-167, 4, [0, 0, 128]],
    [-167, -4, [0, 0, 128]],
    [167, 0, [255, 0, 0]],
  ]) {
    expect.soft(colorDistance(await tab.colorAt(picture, lon, lat), color), `${lon}, ${lat}`).toBeLessThanOrEqual(3);
  }
  const close = await pictureOf(tab, { lon: 167.005, lat: 0.005, range: 4000 }, 'geojson-houses');
  expect(colorDistance(close.middle, [77, 61, 0])).toBeLessThanOrEqual(2);
  expect(await tab.colorAt(close, 167.015, 0.015)).toEqual([0, 0, 0]);
  expect(await tab.errors()).toEqual([]);
});

describeWithRealData('real PMTiles archives', () => {
  test('a map of Mount Whitney lies on a map of the world', async () => {
    const files = ['stamen-toner-z3', 'usgs-mt-whitney-8-15-webp-512'];
    for (const file of files) server.files[`/${file}`] = readRealFile(`imagery/${file}.pmtiles`);
    const tab = await openGlobe({ width: 300, height: 200 });
    await tab.show(
      (...urls) => urls.map((url) => api.pmtilesImagery(url)),
      ...files.map((file) => `${server.url}/${file}`),
    );
    // This style has white land and black sea.
    const world = await pictureOf(tab, { lon: 20, lat: 5, range: 9e6 }, 'pmtiles-world');
    expect((await tab.colorAt(world, 29, 26))[0]).toBeGreaterThan(200);
    expect((await tab.colorAt(world, -5, -15))[0]).toBeLessThan(50);
    const summit = await pictureOf(tab, { lon: -118.292, lat: 36.5786, range: 500 }, 'pmtiles-whitney');
    const contours = summit.pixels.filter(([red, , blue]) => red - blue > 30);
    expect(contours.length / summit.pixels.length).toBeGreaterThan(0.05);
    expect(await tab.errors()).toEqual([]);
  });
});
