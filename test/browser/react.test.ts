import { fileURLToPath } from 'node:url';
import { beforeEach, expect, test } from 'vitest';
import { isBackground, readPicture, useBrowser } from '../support/browser';
import { centroidOf, pixelsWhere } from '../support/picture-measures';
import { serveFlatTerrain, serveImagery } from '../support/scenery';
import { box, jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';

const lab = useBrowser(fileURLToPath(new URL('../page/react', import.meta.url)));
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const SITE = { lon: 8, lat: 50 };
/** The lengths of a degree at 50° north on WGS84. */
const METRES = { lon: 71_695.75, lat: 111_229.06 };

beforeEach(() => {
  serveFlatTerrain(lab.server, 'flat', { maxzoom: 10 });
  const root = { boundingVolume: box(0, 0, 20, 60), geometricError: 0, content: { uri: 'roofs.glb' } };
  const roofs = [
    { x: -30, z: 20, side: 30 },
    { x: 20, z: 40, side: 20 },
    { x: 30, z: 10, side: 50 },
  ];
  lab.server.route(/town\/tileset.json$/, () => jsonBytes(tilesetOf(root)));
  lab.server.route(/roofs.glb$/, () => squaresGlb(roofs, { copyright: 'Town hall' }));
});

async function open(scene, props) {
  const tab = await lab.openPage('/', { viewport: { width: 240, height: 200 } });
  const { page } = tab;
  const show = (...args) => page.evaluate(([name, values]) => window.show(name, values), args);
  const rest = () => page.evaluate('rest()');
  const clip = { x: 0, y: 0, width: 240, height: 160 };
  await page.waitForFunction('window.show');
  await show(scene, props);
  return Object.assign(tab, {
    show,
    rest,
    read: (expression) => page.evaluate(expression),
    takeEvents: () => page.evaluate('seen.events.splice(0)'),
    picture: async (name) => readPicture(await page.screenshot({ clip }), name && `react-${name}`),
  });
}

const dataRequests = () => lab.server.requests.map(({ path }) => path).filter((path) => !/^\/(assets|$)/.test(path));
const placeAt = (east, north, height) => ({
  lon: expect.closeTo(SITE.lon + east / METRES.lon, 4.7),
  lat: expect.closeTo(SITE.lat + north / METRES.lat, 4.7),
  height: expect.closeTo(height, 1),
});

test.each([
  ['the default canvas', {}],
  ['a WebGPURenderer', { isWebGpu: true }],
  ['an orthographic canvas', { orthographic: true }],
])('a globe with no props shows the whole Earth on %s', async (name, props) => {
  const tab = await open('Earth', props);
  await tab.page.waitForFunction('seen.streamed?.settled');
  const picture = await tab.picture(`earth-${name.split(' ')[1]}`);
  const disc = pixelsWhere(picture, (pixel) => !isBackground(pixel));
  expect(disc.length / (Math.PI * (0.85 * 80) ** 2)).toBeCloseTo(1, 1);
  expect(centroidOf(disc)).toEqual([expect.closeTo(120, 0), expect.closeTo(80, 0)]);
  const [sahara, atlantic] = [picture.at(130, 47), picture.at(95, 105)];
  expect(sahara[0]).toBeGreaterThan(sahara[2] + 20);
  expect(atlantic[2]).toBeGreaterThan(atlantic[0] + 20);
  expect(tab.warnings.filter((warning) => warning.includes('GlobeTiles'))).toEqual([]);
});

test('on demand and under StrictMode it loads once, rests, changes in place and leaves nothing', async () => {
  const view = { ...SITE, range: 2e6 };
  const props = { imagery: serveImagery(lab.server, 'green', GREEN), view };
  const tab = await open('Planet', props);
  await tab.rest();
  expect(await tab.read('seen.effects')).toBe(2);
  expect((await tab.picture('planet')).middle).toEqual(GREEN);
  expect(await tab.page.locator('output').textContent()).toBe('settled');
  const requests = dataRequests();
  expect(requests).toEqual([...new Set(requests)]);

  const before = await tab.read('[seen.frames, seen.streamed.uuid]');
  for (let render = 0; render < 3; render++) await tab.show('Planet', props);
  await tab.read('passFrames(20)');
  expect(await tab.read('[seen.frames, seen.streamed.uuid]')).toEqual(before);
  expect(dataRequests()).toEqual(requests);

  await tab.show('Planet', { view, imagery: serveImagery(lab.server, 'red', RED) });
  await tab.rest();
  expect((await tab.picture()).middle).toEqual(RED);
  expect(await tab.read('seen.streamed.uuid')).toBe(before[1]);
  expect(dataRequests().slice(requests.length).join()).not.toMatch(/flat|green/);

  expect(await tab.read('seen.workers.size')).toBeGreaterThan(0);
  await tab.show('Nothing');
  await tab.page.waitForFunction('seen.workers.size === 0');
  expect(await tab.read('[seen.errors, seen.streamed.stats.bytes]')).toEqual([[], 0]);
});

test('a canvas that is unmounted in mid-load and mounted again has one working globe', async () => {
  const props = { imagery: serveImagery(lab.server, 'green', GREEN), view: { ...SITE, range: 2e6 } };
  lab.server.latency = 150;
  const tab = await open('Planet', props);
  await tab.page.waitForFunction('(window.first = seen.streamed)?.stats.inFlight > 0 && seen.workers.size > 0');
  await tab.show('Nothing');
  lab.server.latency = 0;
  await tab.show('Planet', props);
  await tab.page.waitForFunction('seen.streamed !== first');
  await tab.rest();
  expect((await tab.picture()).middle).toEqual(GREEN);
  expect(await tab.read('[seen.errors, first.stats.bytes, first.stats.inFlight]')).toEqual([[], 0, 0]);
  expect(await tab.page.locator('.globe-tiles-attribution').count()).toBe(1);
});

test('controls beside the globe drag it and fly, on demand, and neither a drag nor the credits click it', async () => {
  const props = { imagery: serveImagery(lab.server, 'green', GREEN), view: { ...SITE, range: 2e6 } };
  const tab = await open('Planet', props);
  const { mouse } = tab.page;
  const viewNow = () => tab.read('seen.three().controls.getView()');
  await tab.rest();
  expect(await viewNow()).toMatchObject(props.view);

  const credits = tab.page.locator('.globe-tiles-attribution.mine');
  expect(await credits.evaluate(({ innerText, style }) => [innerText, style.fontSize, style.opacity])).toEqual([
    'Flat land',
    '9px',
    '0.9',
  ]);
  await credits.click();
  await mouse.move(120, 80);
  await mouse.down();
  await mouse.move(90, 80, { steps: 2 });
  await tab.read('passFrames(15)');
  await mouse.up();
  await tab.rest();
  expect(await tab.takeEvents()).toEqual([{ name: 'end' }]);
  const dragged = await viewNow();
  expect(dragged.lon).toBeGreaterThan(SITE.lon + 5);

  await tab.show('Planet', { ...props, hasCredits: false });
  await tab.rest();
  expect([await viewNow(), await credits.count()]).toEqual([dragged, 0]);

  const goal = { lon: -20, lat: 30, range: 3e6 };
  await tab.show('Planet', { ...props, view: goal, fly: { duration: 0.3 } });
  await tab.page.waitForFunction('seen.events.length > 0');
  await tab.rest();
  await tab.takeEvents();
  await mouse.click(120, 80);
  const arrival = { name: 'click', lon: expect.closeTo(-20, 1), lat: expect.closeTo(30, 1) };
  expect(await tab.takeEvents()).toMatchObject([{ name: 'end' }, arrival]);
});

test.each([false, true])('pointer events tell the place and the feature, once (WebGPU: %s)', async (isWebGpu) => {
  const tab = await open('Town', { isWebGpu });
  const { mouse } = tab.page;
  await tab.rest();
  expect(await tab.read('seen.three().camera.position.toArray().concat(seen.three().camera.far)')).toEqual([
    0, 80, 0, 1000,
  ]);

  // From 80 m up, with 80 pixels to the picture's edge at 45°, a pixel is (80 − z) / 80 m wide at a height of z.
  const roof = (id, height) => ({ id, properties: { height } });
  await mouse.click(160, 80);
  const upper = { ...placeAt(20, 0, 40), feature: roof(1, 40) };
  expect(await tab.takeEvents()).toEqual(['over', 'layer', 'globe'].map((name) => ({ name, ...upper })));
  await mouse.click(80, 70);
  const western = { ...placeAt(-30, 7.5, 20), feature: roof(0, 20) };
  expect(await tab.takeEvents()).toEqual(['layer', 'globe'].map((name) => ({ name, ...western })));
  await mouse.click(100, 140);
  const ground = { name: 'globe', ...placeAt(-20, -60, 0), feature: undefined };
  expect(await tab.takeEvents()).toMatchObject([{ name: 'out' }, ground]);

  const [frames, requests] = [await tab.read('seen.frames'), dataRequests()];
  await tab.show('Town', { isWebGpu, picked: 99 });
  await tab.rest();
  expect(await tab.read('seen.frames')).toBe(frames);

  await tab.show('Town', { isWebGpu, picked: 20 });
  await tab.rest();
  const picture = await tab.picture(`town-${isWebGpu ? 'webgpu' : 'webgl'}`);
  expect([picture.at(80, 80), picture.at(160, 80), picture.at(120, 30)]).toEqual([RED, GREEN, BLUE]);
  expect(dataRequests()).toEqual(requests);
});

test('a layer with no globe loads on demand, with its progress, credits and features', async () => {
  const tab = await open('LoneTown');
  await tab.rest();
  expect((await tab.picture()).at(80, 80)).toEqual(GREEN);
  expect(await tab.page.locator('output').textContent()).toBe('settled');
  expect(await tab.page.locator('.globe-tiles-attribution').innerText()).toBe('Town hall');
  await tab.page.mouse.click(80, 80);
  expect(await tab.takeEvents()).toMatchObject([{ lon: NaN, feature: { id: 0 } }]);
});

test('a manifest layer loads on demand, answers a click, and changes its scene', async () => {
  for (const [name, color] of Object.entries({ east: [0, 1, 0], west: [0, 0, 1] })) {
    const glb = squaresGlb([{ z: 20, side: 40 }], { color });
    const tile = {
      tile_id: name,
      path_relative_to_manifest: 'hall.glb',
      file_size_bytes: glb.length,
      bounds: { min: [-20, 0, -20], max: [20, 20, 20] },
      center: [0, 10, 0],
    };
    const defaults = { streaming_radius: 200, unload_radius: 300, priority: 0 };
    const manifest = { version: 1, streaming_defaults: defaults, tiles: [tile] };
    lab.server.route(new RegExp(`${name}/manifest.json$`), () => jsonBytes(manifest));
    lab.server.route(new RegExp(`${name}/hall.glb$`), () => glb);
  }
  const tab = await open('Campus', { name: 'east' });
  await tab.rest();
  expect((await tab.picture()).middle).toEqual(GREEN);
  await tab.page.mouse.click(140, 80);
  await tab.show('Campus', { name: 'west' });
  await tab.rest();
  expect((await tab.picture()).middle).toEqual(BLUE);
  expect(await tab.takeEvents()).toMatchObject([
    { name: 'tile-load', id: 'east' },
    { name: 'click', ...placeAt(15, 0, 20) },
    { name: 'tile-unload', id: 'east' },
    { name: 'tile-load', id: 'west' },
  ]);
});
