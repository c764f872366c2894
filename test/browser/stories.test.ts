import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { readPicture } from '../support/browser';
import { setDrawing } from '../support/drawing';
import { pixelsWhere } from '../support/picture-measures';
import { GOOGLE_KEY, ION_TOKEN, MAPTILER_KEY, startProviders, TILE_COLOUR } from '../support/provider-server';
import { EXAMPLES, useStorybook } from '../support/storybook';

const storybook = await useStorybook();
const [WIDTH, HEIGHT] = [200, 120];
const FILES = readdirSync(join(EXAMPLES, 'stories'), { recursive: true })
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => readFileSync(join(EXAMPLES, 'stories', path), 'utf8'));

/** One page shows every story in turn. */
let preview, page;
beforeAll(async () => void ({ page } = preview = await storybook.openPreview({ width: WIDTH, height: HEIGHT })));

const count = ({ pixels }, matches) => pixels.filter(matches).length;
const isRed = ([red, green, blue]) => red > 130 && red > 1.5 * green && red > 1.5 * blue;
const isNear = (first, second) => first.every((value, at) => Math.abs(value - second[at]) < 12);
const changedPixels = (first, second) => count(first, (pixel, at) => !isNear(pixel, second.pixels[at]));
const readOut = (text) => page.locator('output', { hasText: text }).waitFor();

/** Sets controls, and expects another picture from the same renderer. */
async function change(before, args, pixels = 200) {
  const gpus = await preview.liveGpus();
  await preview.setArgs(args);
  const after = await preview.picture();
  expect(changedPixels(before, after), JSON.stringify(args)).toBeGreaterThan(pixels);
  expect(await preview.liveGpus()).toEqual(gpus);
  return after;
}

/** At this size the caption and credits cover the canvas. */
async function click(x, y) {
  await page.addStyleTag({ content: 'header, footer, .globe-tiles-attribution { pointer-events: none !important }' });
  await page.mouse.click(x, y);
}

/** Gives a provider's story its key, and the address of a stand-in as its proxy. */
async function checkProvider(shot, { service, key, before = {} }) {
  await readOut(/This is the built-in Earth\. Nothing is requested until you enter your/);
  expect(await page.locator('footer').textContent()).toContain('Blue Marble');
  const turned = await change(shot, { place: 'Grand Canyon' });
  await change(turned, { place: 'Orbit', ...before });

  const providers = await startProviders();
  // It must outlive the story's last request.
  onTestFinished(() => preview.settle().then(providers.close));
  await page.getByLabel('Proxy URL').fill(providers.urls[service]);
  await page.getByLabel(/^Your/).fill(key);
  await page.keyboard.press('Enter');
  await page.locator('footer', { hasNotText: 'Blue Marble' }).waitFor();
  expect((await preview.picture()).middle).toEqual(TILE_COLOUR.map((value) => expect.closeTo(value, -1)));
  expect(await page.locator('output').textContent()).toBe('');
  const kept = await page.evaluate(() => [location.href, document.cookie, { ...localStorage }, { ...sessionStorage }]);
  expect(JSON.stringify(kept)).not.toContain(key);
  return providers;
}

/** What each story must show, given its opening picture. Each works at least one control. */
const CHECKS = {
  'start--add-to-a-scene': (shot) => change(shot, { longitude: -100 }),

  async 'start--orbit-to-mountain'(shot) {
    expect(shot.at(2, 2)[2]).toBeGreaterThan(150);
    expect((await change(shot, { place: 'Orbit' })).at(2, 2)).toEqual([0, 0, 0]);
  },

  async 'start--react'() {
    // Only a change of props asks this canvas for a frame, so it has to draw them all.
    const isPin = ([red, green, blue]) => red > 100 && blue > 100 && green < 0.5 * red;
    const pins = async () => count(await preview.picture(), isPin);
    await preview.setArgs({ pinColor: '#ff00ff', pinHeight: 1500 });
    await expect.poll(pins, { timeout: 30_000 }).toBeGreaterThan(40);
    const before = await pins();
    await click(0.4 * WIDTH, 0.65 * HEIGHT);
    await expect.poll(pins, { timeout: 30_000 }).toBeGreaterThan(before + 5);
  },

  async 'start--renderers'(shot) {
    await readOut('Drawn with WebGPU.');
    await preview.setArgs({ renderer: 'WebGLRenderer', depth: 'Plain' });
    await readOut('Drawn with WebGL 2.');
    const torn = await preview.picture();
    const mended = await change(torn, { near: 2 }, 50);
    expect(changedPixels(shot, mended)).toBeLessThan(changedPixels(shot, torn));
    expect(await preview.liveGpus()).toHaveLength(1);
  },

  async 'data--imagery-stack'(shot) {
    expect(count(await change(shot, { climateZones: 0 }), isRed)).toBeLessThan(count(shot, isRed) / 4);
  },

  async 'data--tileset'(shot) {
    const isPicked = ([red, green, blue]) => red > 1.5 * green && blue > 1.3 * green && red > 90;
    const plain = await change(shot, { colorBy: 'As built' });
    expect(count(plain, isPicked)).toBe(0);
    await click(WIDTH / 2, HEIGHT / 2 - 4);
    await readOut(/address: \d+ \w+ Street/);
    expect(count(await preview.picture(), isPicked)).toBeGreaterThan(3);
  },

  async 'data--manifest'() {
    await preview.setArgs({ tour: false, from: 'Street' });
    await change(await preview.picture(), { levels: true }, 2000);
    await readOut(/[1-9]\d* in full, [1-9]\d* as LODs/);
  },

  async 'data--moon'(shot) {
    expect(shot.at(2, 2)).toEqual([0, 0, 0]);
    const ground = shot.at(0.9 * WIDTH, 0.6 * HEIGHT);
    expect(Math.min(...ground)).toBeGreaterThan(30);
    expect(Math.max(...ground) - Math.min(...ground)).toBeLessThan(12);
    expect(await page.locator('footer').textContent()).toMatch(
      /(?=.*Relief: generated)(?=.*Clementine)(?=.*Blue Marble)/,
    );
    const ocean = pixelsWhere(await change(shot, { fieldOfView: 15 }), ([red, , blue]) => blue > red + 30);
    expect(ocean.length).toBeGreaterThan(15);
    for (const [, y] of ocean) expect(y).toBeLessThan(HEIGHT / 2);
  },

  async 'world--anchors'(shot) {
    const far = await change(shot, { site: 'Kerguelen' });
    await readOut(/is \d{1,4} m from the origin\. Moves so far: 1\./);
    const [skyRed, , skyBlue] = far.at(2, 2);
    expect(skyBlue - skyRed).toBeGreaterThan(60);
    expect(far.at(2, HEIGHT - 2)).not.toEqual(far.at(2, 2));
  },

  async 'world--snow'(shot) {
    // Below the snow is forest, which has little blue.
    const isSnow = ([, , blue], at) => blue > 90 && at > (WIDTH * HEIGHT) / 2;
    expect(count(await change(shot, { snowLine: 2300 }), isSnow)).toBeGreaterThan(count(shot, isSnow) + 1000);
  },

  async 'world--sky'(shot) {
    const orbit = await change(shot, { scene: 'Orbit' });
    expect(orbit.at(2, 2)).toEqual([0, 0, 0]);
    expect(count(orbit, ([red, , blue]) => blue > red + 40)).toBeGreaterThan(1500);
  },

  async 'world--queries'(shot) {
    // From 105.54° W, 37.56° N to 105.43° W, 37.59° N is 9,717 m east and 3,330 m north, over Blanca Peak.
    await readOut(/^1027\d m long, up to 4[1-3]\d\d m\. The view is blocked/);
    await change(shot, { mastHeight: 2000 });
    await readOut('The view is clear');
    await click(WIDTH / 2, HEIGHT / 2);
    await readOut(/^-105\.4900°, 37\.5800°, \d{4} m$/);
    // From there to the middle of the view is 5,299 m west and 1,110 m south.
    await readOut(/^541\d m long/);
    expect(count(await preview.picture(), isRed)).toBeGreaterThan(0);
  },

  async 'world--physics'() {
    await readOut(/of level 11\. The first ball is [1-9]\d+ m down/);
    await preview.setArgs({ speed: 0 });
    await page.getByText('Throw again').dispatchEvent('click');
    const still = await preview.picture();
    expect(count(still, isRed)).toBeGreaterThan(0);
    await preview.setArgs({ ground: 'Coarse' });
    await readOut(/of level 9\./);
    await change(still, {});
  },

  async 'streaming--levels'(shot) {
    const tiles = async () => parseInt(await page.locator('output').textContent());
    const before = await tiles();
    // Straight down, the frustum holds one small patch of ground.
    await change(shot, { pitch: -90 });
    expect(await tiles()).toBeLessThan(before / 2);
  },

  async 'streaming--network'(shot) {
    await preview.setArgs({ place: 'Spanish Peaks', latency: 0, failureRate: 1 });
    await readOut(/Last error: (network|http|invalid-data)/);
    await readOut(/[1-9]\d* of \d+ tiles are stand-ins/);
    await change(shot, { failureRate: 0 });
    await readOut(/[1-9]\d* retried\.\s0 of \d+ tiles are stand-ins/);
  },

  'providers--ion': (shot) => checkProvider(shot, { service: 'ion', key: ION_TOKEN }),

  async 'providers--google'(shot) {
    const providers = await checkProvider(shot, { service: 'google', key: GOOGLE_KEY, before: { map: 'satellite' } });
    await preview.setArgs({ map: 'photorealistic' });
    await expect
      .poll(() => providers.to('google', /3dtiles\/root/), { timeout: 30_000 })
      .toMatchObject([{ status: 200 }]);
  },

  'providers--map-tiler': (shot) => checkProvider(shot, { service: 'maptiler', key: MAPTILER_KEY }),
};

test('the index has the stories that are checked here, and no others', () => {
  expect(storybook.stories.map(({ id }) => id).sort()).toEqual(Object.keys(CHECKS).sort());
});

test.each(storybook.stories.map(({ id }) => id))(
  '%s draws, obeys its controls, and frees the last story',
  async (id) => {
    const [oldGpus, oldWorkers] = [await preview.liveGpus(), page.workers()];
    await preview.open(id);
    await setDrawing(page, id === 'start--react');
    const shot = await preview.picture(`story-${id}`);
    expect(new Set(shot.pixels.map(String)).size, 'colours').toBeGreaterThan(300);

    const source = await preview.source();
    expect(source).toMatch(/from '@globe-tiles\//);
    expect(FILES.some((file) => source.startsWith(file))).toBe(true);

    await CHECKS[id](shot);

    await expect.poll(preview.liveGpus, { timeout: 10_000 }).toHaveLength(1);
    expect(oldGpus).not.toContain((await preview.liveGpus())[0]);
    // A new kind of job replaces the workers, and the old ones may end before the new ones are announced.
    const isOld = (worker) => oldWorkers.includes(worker);
    await expect.poll(() => page.workers().some((worker) => !isOld(worker)), { timeout: 10_000 }).toBe(true);
    await expect.poll(() => page.workers().some(isOld), { timeout: 10_000 }).toBe(false);
  },
);

test('the toolbar starts a story again on WebGL 2', async () => {
  await preview.open('data--imagery-stack');
  const onWebGpu = await preview.picture();
  await preview.setGlobals({ backEnd: 'webgl' });
  expect(changedPixels(onWebGpu, await preview.picture())).toBeLessThan(0.03 * WIDTH * HEIGHT);
  expect(await page.evaluate(() => document.querySelector('canvas').getContext('webgpu'))).toBe(null);
  expect(await preview.liveGpus()).toHaveLength(1);
});

test('a visitor works a control, reads the source, and picks another story', async () => {
  const page = await storybook.openPage('/?path=/story/data--imagery-stack', {
    width: 720,
    height: 480,
  });
  onTestFinished(() => page.close());
  await setDrawing(page, true);
  const story = page.frameLocator('#storybook-preview-iframe');
  await story.locator('[aria-busy=false]').waitFor();
  const picture = async () => readPicture(await story.locator('canvas').screenshot());
  const before = await picture();
  await page.locator('#control-climateZones').fill('0');
  await expect.poll(async () => changedPixels(before, await picture()), { timeout: 30_000 }).toBeGreaterThan(200);

  await setDrawing(page, false);
  await page.getByRole('tab', { name: 'Code' }).click();
  await page.getByRole('tabpanel').getByText('globe.imagery = [').waitFor();
  await page.getByRole('link', { name: 'MapTiler' }).click();
  await page.getByRole('tabpanel').getByText('globe.terrain = mapTilerTerrain(').waitFor();
  await story.getByLabel('Your MapTiler key').waitFor();
});
