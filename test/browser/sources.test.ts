import { expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { terrainTile } from '../support/planet';
import { describeWithRealData } from '../support/real-data';
import { pictureOf, replaceGlobe, serveImagery, serveTerrain, worstDistance } from '../support/scenery';
import { paintTile, zoomOfRed } from '../support/tile-server';

const lab = useBrowser();
const SMALL = { width: 120, height: 80, globe: null, renderer: 'webgl-classic' };

const firstHalf = (bytes) => bytes.subarray(0, bytes.length >> 1);
const badAnswers = (sound) => [
  { status: 204 },
  { status: 200 },
  '<!doctype html><html><body>Sign in to continue</body></html>',
  firstHalf(sound),
];

test('a bad terrain tile gives one error, and its parent stays', async () => {
  const terrain = serveTerrain(lab.server, 'holed', { maxzoom: 8 }, (z) => ({ heightAt: () => 100 * z }));
  // Four neighbours, each bad in its own way, and the middle of each.
  const answers = badAnswers(terrainTile(8, 0, 0));
  const tiles = [0, 1, 2, 3].map((index) => ({ x: 257 + (index & 1), y: 129 + (index >> 1) }));
  lab.server.route(/^\/holed\/8\/(\d+)\/(\d+)/, (x, y) => answers[tiles.findIndex((at) => at.x === x && at.y === y)]);
  const size = 180 / 256;
  const middles = [...tiles, { x: 256, y: 129 }].map(({ x, y }) => [(x + 0.5) * size - 180, (y + 0.5) * size - 90]);

  const tab = await lab.openStage(SMALL);
  await replaceGlobe(tab, { terrain, imagery: null, maxScreenSpaceError: 0.1 });
  expect((await pictureOf(tab, { lon: 2 * size, lat: 2 * size, range: 2e5 })).bare).toBe(0);
  const heights = await tab.page.evaluate((places) => places.map((at) => stage.globe.heightAt(...at)), middles);
  expect(heights).toEqual([700, 700, 700, 700, 800]);
  const errors = (await tab.page.evaluate('stage.errors')).sort((a, b) => a.url.localeCompare(b.url));
  const errorOf = (path, code, cause) => ({
    name: 'GlobeTilesError',
    code,
    url: `${lab.server.url}/holed/8/${path}.terrain`,
    message: expect.stringMatching(cause),
  });
  expect(errors).toEqual([
    errorOf('257/129', 'not-found', /204/),
    errorOf('257/130', 'invalid-data', /HTML/),
    errorOf('258/129', 'invalid-data', /empty/),
    errorOf('258/130', 'invalid-data', /bytes/),
  ]);
});

test('a bad image gives one error, and its parent stays', async () => {
  const answers = badAnswers(paintTile(6, 0, 0, ({ lat }) => [255, 40 * lat, 0]));
  const tiles = [0, 1, 2, 3].map((index) => ({ x: 31 + (index & 1), y: 31 + (index >> 1) }));
  lab.server.route(/^\/imagery\/6\/(\d+)\/(\d+)/, (x, y) => answers[tiles.findIndex((at) => at.x === x && at.y === y)]);
  const tab = await lab.openStage(SMALL);
  await replaceGlobe(tab, { imagery: [['/imagery/{z}/{x}/{y}.png', { maxZoom: 6 }]] });
  expect(worstDistance(await pictureOf(tab, { lon: 0, lat: 0, range: 5e4 }), [20 + 8 * 5, 140, 60])).toBe(0);
  const errors = (await tab.page.evaluate('stage.errors')).sort((a, b) => a.url.localeCompare(b.url));
  expect(errors.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringMatching(/^not-found .*6\/31\/31.png.*204/),
    expect.stringMatching(/^invalid-data .*6\/31\/32.png.*HTML/),
    expect.stringMatching(/^invalid-data .*6\/32\/31.png.*empty/),
    expect.stringMatching(/^invalid-data .*6\/32\/32.png.*cut short/),
  ]);
  expect(zoomOfRed((await pictureOf(tab, { lon: 8, lat: 0, range: 5e4 })).middle[0])).toBe(6);
});

test('the Moon is a plain ball, and the built-in Earth is downloaded only for a globe that shows it', async () => {
  const tab = await lab.openStage({ ...SMALL, width: 160, height: 160 });
  const scriptBytes = () =>
    tab.page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => /\/assets\/(terrain|imagery)-/.test(name))
        .reduce((sum, entry) => sum + entry.decodedBodySize, 0),
    );
  await tab.page.evaluate(() => stage.addGlobe({ terrain: 'default', imagery: 'default', ellipsoid: api.MOON }));
  const moon = await pictureOf(tab, { lon: 0, lat: 0, range: 3e6 });
  const radius = (80 * Math.tan(Math.asin(1737400 / 4737400))) / Math.tan(Math.PI / 6);
  expect(Math.abs(Math.sqrt((moon.pixels.length - moon.bare) / Math.PI) - radius)).toBeLessThan(0.3);
  expect(new Set(moon.pixels.filter((pixel) => !isBackground(pixel)).map(String)).size).toBe(1);
  await replaceGlobe(tab, {});
  await tab.call('settle', { lon: 0, lat: 0, range: 1e7 });
  expect(await scriptBytes()).toBe(0);

  await replaceGlobe(tab, { terrain: 'default', imagery: 'default' });
  const earth = await pictureOf(tab, { lon: 0, lat: 15, range: 8e6 }, 'earth');
  const [sahara, atlantic] = [
    earth.at(...(await tab.call('project', { lon: 10, lat: 22 }))),
    earth.at(...(await tab.call('project', { lon: -30, lat: 10 }))),
  ];
  expect(sahara[0]).toBeGreaterThan(sahara[2] + 20);
  expect(atlantic[2]).toBeGreaterThan(atlantic[0] + 20);
  expect(await scriptBytes()).toBeGreaterThan(1e6);
  expect(await scriptBytes()).toBeLessThanOrEqual(3e6);
});

describeWithRealData('the Marburg pyramid', () => {
  test('is drawn lit, with relief and no gaps', async () => {
    const place = { lon: 8.77, lat: 50.81 };
    const tab = await lab.openStage({ width: 800, height: 450, globe: null });
    const imagery = [[serveImagery(lab.server, 'grass', [150, 170, 120]), { maxZoom: 0 }]];
    await replaceGlobe(tab, { terrain: '/data/terrain/pyramids/marburg/', imagery, origin: place });
    await tab.page.evaluate(() => {
      const sun = new THREE.DirectionalLight(0xffffff, 4);
      sun.position.set(-1, 0.5, 0.2);
      stage.scene.add(sun, new THREE.AmbientLight(0xffffff, 0.4));
    });
    const picture = await pictureOf(tab, { ...place, height: 200, range: 2500, pitch: -35 }, 'marburg');
    expect(picture.bare).toBe(0);
    const greens = picture.pixels.map(([, green]) => green).sort((a, b) => a - b);
    expect(greens[Math.floor(0.95 * greens.length)] - greens[Math.floor(0.05 * greens.length)]).toBeGreaterThan(30);
    expect(await tab.page.evaluate('stage.errors')).toEqual([]);
  });
});
