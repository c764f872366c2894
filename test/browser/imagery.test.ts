import { expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../support/browser';
import {
  colorDistance,
  countDifferences,
  deepestRequested,
  pictureOf,
  placesOnScreen,
  replaceGlobe,
  serveFlatTerrain,
  serveImagery,
  serveTerrain,
  wave,
  worstDistance,
} from '../support/scenery';
import { zoomOfRed } from '../support/tile-server';

const lab = useBrowser();
const SMALL = { width: 120, height: 80, globe: null };
const GREEN = [30, 170, 90];

/** A pixel's shift in latitude changes green by about 4. */
const colorOfPlace = ({ lon, lat }) => [wave(lon, 36), wave(lat, 6), 60].map(Math.round);

/** Of longitude, in a view from straight above. */
const degreesPerPixel = ({ range }, lat) =>
  (2 * range * Math.tan(Math.PI / 6)) / SMALL.height / (111_320 * Math.cos((lat * Math.PI) / 180));

async function worstPlacement(tab, view, name) {
  const picture = await pictureOf(tab, view, name);
  expect(picture.bare).toBe(0);
  const places = (await placesOnScreen(tab, 3)).filter(({ lat }) => Math.abs(lat) < 84.98);
  expect(places.length).toBeGreaterThan(300);
  const errors = places.map((place) => {
    const shown = picture.at(place.x, place.y);
    // The filter keeps inside each image, so at a border it may take its colour from up to two pixels further in.
    const slack = 2 * degreesPerPixel(view, place.lat);
    const lons =
      180 - Math.abs(place.lon) < slack
        ? [0, 0.5, 1].map((share) => place.lon - share * slack * Math.sign(place.lon))
        : [place.lon];
    return Math.min(...lons.map((lon) => colorDistance(shown, colorOfPlace({ lon, lat: place.lat }))));
  });
  return Math.max(...errors);
}

/** The green base shows through a half-clear red layer, under a solid blue one that spans the antimeridian. */
async function checkStack(tab, renderer) {
  const red = { west: 177.5, south: -1, east: 179.5, north: 1.5 };
  const blue = { west: 179, south: 0.5, east: -178.5, north: 2 };
  const imagery = [
    [serveImagery(lab.server, 'green', GREEN)],
    [serveImagery(lab.server, 'red', [250, 10, 10, 128]), { bounds: red }],
    [serveImagery(lab.server, 'blue', [10, 20, 240]), { bounds: blue }],
  ];
  await replaceGlobe(tab, { terrain: '/flat/', imagery });
  const picture = await pictureOf(tab, { lon: 180, lat: 0.5, range: 5e5 }, `stack-${renderer}`);
  const colorAt = (lon, lat) => {
    if (lon > 179 && lon < 181.5 && lat > blue.south && lat < blue.north) return [10, 20, 240];
    return lon > red.west && lon < red.east && lat > red.south && lat < red.north ? [140, 90, 50] : GREEN;
  };
  const seen = new Set();
  for (const { x, y, lon, lat } of await placesOnScreen(tab, 2)) {
    const [first, second] = [-0.02, 0.02].map((nudge) => colorAt(((lon + 360) % 360) + nudge, lat + nudge));
    if (colorDistance(first, second) > 0) continue;
    seen.add(String(first));
    expect(colorDistance(picture.at(x, y), first), `stack at ${lon}, ${lat}`).toBeLessThanOrEqual(2);
  }
  expect(seen.size).toBe(3);

  const strays = lab.server.requests.filter(({ path }) => {
    const [, name, z, x] = path.split('/');
    return name === 'red' && ((Number(x) + 1) / 2 ** z) * 360 - 180 <= red.west;
  });
  expect(strays).toEqual([]);
}

test.each(RENDERERS)('imagery lies where it belongs, from pole to pole and in stacks, under %s', async (renderer) => {
  const imagery = [[serveImagery(lab.server, 'places', colorOfPlace)]];
  const tab = await lab.openStage({ ...SMALL, renderer });
  await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server), imagery });
  for (const [lon, lat] of [
    [0, 0],
    [180, 60],
    [-179, -84.5],
  ]) {
    const worst = await worstPlacement(tab, { lon, lat, range: 3e5 }, `places-${lat}-${renderer}`);
    expect.soft(worst, `at ${lon}, ${lat}`).toBeLessThanOrEqual(3);
  }

  const green = [[serveImagery(lab.server, 'green', GREEN)]];
  for (const projection of ['EPSG:4326', 'EPSG:3857']) {
    await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server, 'polar', { projection }), imagery: green });
    for (const lat of [90, -90]) {
      const picture = await pictureOf(tab, { lon: 20, lat, range: 1.5e6 });
      expect.soft(worstDistance(picture, GREEN), `${projection} at ${lat}`).toBeLessThanOrEqual(1);
    }
  }
  await checkStack(tab, renderer);
});

test.each(['webgpu-reversed', 'webgl2-backend', 'webgl-classic'])(
  'imagery lies where it belongs on more tiles than a texture has layers, under %s',
  async (renderer) => {
    const tab = await lab.openStage({ ...SMALL, renderer });
    const terrain = serveTerrain(lab.server, 'fine', {}, { heightAt: () => 0, normals: false, cells: 2 });
    const imagery = [[serveImagery(lab.server, 'places', colorOfPlace), { maxZoom: 5 }]];
    await replaceGlobe(tab, { terrain, imagery, maxScreenSpaceError: 0.025 });
    const view = { lon: 30, lat: 40, range: 3e5 };
    expect((await tab.call('settle', view)).drawn).toBeGreaterThan(256);
    expect(await worstPlacement(tab, view, undefined)).toBeLessThanOrEqual(3);
  },
);

test('imagery lies where it belongs on Mercator terrain', async () => {
  const tab = await lab.openStage({ ...SMALL, renderer: 'webgl-classic' });
  const terrain = serveFlatTerrain(lab.server, 'flat', { projection: 'EPSG:3857' });
  await replaceGlobe(tab, { terrain, imagery: [[serveImagery(lab.server, 'places', colorOfPlace)]] });
  for (const lat of [60, 84.5]) {
    expect(await worstPlacement(tab, { lon: 179, lat, range: 3e5 }, undefined)).toBeLessThanOrEqual(3);
  }
});

test('imagery is about a texel a pixel at any latitude', async () => {
  const tab = await lab.openStage({ ...SMALL, renderer: 'webgl-classic' });
  await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server) });
  for (const lat of [0, 60, 79, -80, 82, 84.5]) {
    const view = { lon: 10, lat, range: 3000 };
    const idealZoom = Math.log2(360 / 256 / degreesPerPixel(view, lat));
    const zoom = zoomOfRed((await pictureOf(tab, view)).middle[0]);
    expect.soft(Math.abs(zoom - idealZoom), `at ${lat}`).toBeLessThanOrEqual(1);
  }
  expect((await tab.call('settle', { lon: 10, lat: 90, range: 3000 })).wanted).toBeLessThanOrEqual(256);
});

test.each(['webgpu-reversed', 'webgl-classic'])(
  'imagery refines past the terrain, with no lines at zooms 19 to 24, under %s',
  async (renderer) => {
    const tab = await lab.openStage({ ...SMALL, renderer });
    const terrain = serveFlatTerrain(lab.server, 'flat', { maxzoom: 12 });
    await replaceGlobe(tab, { terrain, imagery: [['/imagery/{z}/{x}/{y}.png', { maxZoom: 24 }]] });
    for (let zoom = 19; zoom <= 24; zoom++) {
      // Tiles of both grids meet here at every level, and a pixel is a little under a texel of this zoom.
      const range = (0.9 * 156543) / 2 ** zoom / ((2 * Math.tan(Math.PI / 6)) / SMALL.height);
      const picture = await pictureOf(tab, { lon: 45, lat: 0, range, heading: 30, near: range / 10 });
      expect(Math.abs(zoomOfRed(picture.middle[0]) - zoom)).toBeLessThanOrEqual(1);
      const lines = picture.pixels.filter(([, green, blue]) => colorDistance([green, blue], [140, 60]) > 1);
      expect(lines, `zoom ${zoom}`).toEqual([]);
    }
    expect([deepestRequested(lab.server, 'flat'), deepestRequested(lab.server, 'imagery')]).toEqual([12, 24]);
  },
);

test.each(['webgpu-reversed', 'webgl2-backend', 'webgl-classic'])(
  'imagery survives the growth of its atlas under %s',
  async (renderer) => {
    const tab = await lab.openStage({ ...SMALL, renderer });
    const kept = [serveImagery(lab.server, 'places', colorOfPlace), { maxZoom: 4 }];
    const filler = ['/imagery/{z}/{x}/{y}.png', { bounds: { west: 90, south: -40, east: 170, north: 40 } }];
    await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server, 'flat', { maxzoom: 3 }), imagery: [kept, filler] });
    const home = { lon: 0, lat: 0, range: 2e6 };
    const before = await pictureOf(tab, home);
    const atlasDepth = () =>
      tab.page.evaluate(() => stage.scene.getObjectByName('GlobeTiles surface').batch.textures.atlas.image.depth);
    const depth = await atlasDepth();
    for (let lon = 100; lon < 170 && (await atlasDepth()) === depth; lon += 3) {
      await pictureOf(tab, { lon, lat: 10, range: 2000, pitch: -20 });
    }
    expect(await atlasDepth()).toBeGreaterThan(depth);

    lab.server.requests = [];
    expect(countDifferences(await pictureOf(tab, home), before, 0)).toBe(0);
    expect(lab.server.requests).toEqual([]);
  },
);
