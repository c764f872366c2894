import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readPicture, useBrowser } from '../support/browser';
import { b3dm, Gltf, unlit } from '../support/content-files';
import { holdDraws, setDrawing, whenParked } from '../support/drawing';
import { layerJson } from '../support/planet';

const lab = useBrowser(fileURLToPath(new URL('../../examples/explorer', import.meta.url)));

/** The explorer as a visitor has it: there is nothing on `window` to reach into. */
async function open(pageOptions = {}) {
  const { page } = await lab.openPage('/', { viewport: { width: 320, height: 200 }, ...pageOptions });
  page.setDefaultTimeout(150_000);
  await page.evaluate(holdDraws);
  return {
    page,
    /** Draws what there is now, and every frame after it. */
    async startDrawing() {
      await whenParked(page);
      await setDrawing(page, true);
      await page.locator('#debug-bounds').dispatchEvent('change');
    },
    /** Waits until the camera is at a place and its tiles are in. */
    arriveAt: (position) =>
      page.waitForFunction(
        (source) =>
          new RegExp(source).test(document.getElementById('position').textContent) &&
          document.getElementById('loading').hidden,
        position.source,
        { polling: 100 },
      ),
    picture: async (name) =>
      readPicture(await page.screenshot({ style: 'header, aside, footer { visibility: hidden }' }), name),
    async load(fields) {
      for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value);
      await page.keyboard.press('Enter');
    },
  };
}

// 11 km back from Blanca Peak on a heading of 350°, and 14° up.
const OVER_THE_ROCKIES = /^37\.490° N, 105\.465° W, 6\d{3} m$/;

test('it opens in orbit, flies into the Rockies, credits its data and then stops drawing', async () => {
  const { page, arriveAt, picture, startDrawing } = await open();
  // The flight takes nine seconds by the page's clock.
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => 4 * now();
  });
  await page.locator('#position', { hasText: /\d{5} km$/ }).waitFor();
  await arriveAt(OVER_THE_ROCKIES);
  await startDrawing();

  const { at, pixels, width, height } = await picture('explorer');
  const [skyRed, , skyBlue] = at(width / 2, 5);
  expect(skyBlue).toBeGreaterThan(skyRed + 50);
  const [, groundGreen, groundBlue] = at(width / 4, height - 10);
  expect(groundGreen).toBeGreaterThan(groundBlue);
  expect(new Set(pixels.map(String)).size).toBeGreaterThan(3000);
  expect(await page.locator('#credits').textContent()).toMatch(/NCAR.*Blue Marble/);
  expect(await page.locator('#errors').isHidden()).toBe(true);
  expect(lab.server.requests.filter(({ status }) => status !== 200)).toEqual([]);

  await setDrawing(page, false);
  await page.setViewportSize({ width: 320, height: 400 });
  await page.getByText('Debug').press('Enter');
  const frames = page.locator('#stats tr', { hasText: 'frames' }).locator('td');
  const isParked = async () => {
    const before = await frames.textContent();
    await page.evaluate(async () => {
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    });
    return before === (await frames.textContent());
  };
  await expect.poll(isParked, { timeout: 120_000 }).toBe(true);
});

test('on a phone, it loads a visitor’s own terrain and imagery, and says what is wrong with a URL', async () => {
  const phone = { viewport: { width: 320, height: 480 }, hasTouch: true, isMobile: true, reducedMotion: 'reduce' };
  const { page, arriveAt, picture, load, startDrawing } = await open(phone);
  const { url } = lab.server;
  lab.server.route(/^\/terrain\/layer.json$/, () =>
    JSON.stringify(layerJson({ attribution: '&lt;img src=x&gt; Hills' })),
  );
  await page.getByText('Your data').tap();

  await load({
    'Terrain URL': `${url}/terrain/`,
    'Imagery URL': `${url}/imagery/{z}/{x}/{y}.png`,
    'Deepest imagery zoom': '6',
    Longitude: '11',
    Latitude: '47',
  });
  await arriveAt(/^46\.941° N, 11\.000° E/);
  await startDrawing();
  const before = await picture('explorer-own-data');
  const [red, green, blue] = before.at(160, 400);
  expect(green).toBeGreaterThan(Math.max(red, blue) + 30);
  expect(await page.locator('#credits').innerText()).toBe('<img src=x> Hills');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await page.getByText('Debug').tap();
  await page.getByLabel('Colour tiles by level').check();
  await expect.poll(async () => (await picture()).at(160, 400), { timeout: 60_000 }).not.toEqual([red, green, blue]);

  await setDrawing(page, false);
  await page.getByText('Your data').tap();
  await load({ 'Terrain URL': `${url}/nowhere/` });
  await page.getByRole('alert').getByText(`${url}/nowhere/layer.json`).waitFor();
  await load({ 'Terrain URL': '', 'Imagery URL': `${url}/no-placeholders.png` });
  expect(await page.getByRole('alert').textContent()).toContain('{z}');
  await page.getByText('Dismiss').tap();
  expect(await page.locator('#errors').isHidden()).toBe(true);
});

test('its city can be picked and styled, and so can a visitor’s own tileset', async () => {
  const { page, arriveAt, picture, load, startDrawing } = await open({
    // Wide enough for the panels to leave the middle clear, with a quarter of the pixels to draw.
    viewport: { width: 660, height: 320 },
    deviceScaleFactor: 0.5,
    reducedMotion: 'reduce',
  });
  const properties = async () => {
    const texts = await page.locator('#properties > *').allTextContents();
    return Object.fromEntries(texts.flatMap((name, at) => (at % 2 ? [] : [[name, texts[at + 1]]])));
  };
  const count = async (matches, name) => (await picture(name)).pixels.filter(matches).length;
  const isPicked = ([red, green, blue]) => red > 2 * green && blue > 1.7 * green && red > 90;
  const isShop = ([red, green, blue]) => red > 2 * green && red > 1.7 * blue && red > 120;
  await page.getByRole('button', { name: 'City' }).click();
  await arriveAt(/^37\.52\d° N, 105\.67\d° W/);
  await startDrawing();
  expect(await page.locator('#credits').textContent()).toContain('City: made up');
  expect(await count((pixel) => isShop(pixel) || isPicked(pixel), 'explorer-city')).toBe(0);

  await page.getByLabel('Style').selectOption('By use');
  await page.mouse.click(330, 150);
  const building = await properties();
  expect(building).toMatchObject({
    address: expect.stringMatching(/^\d+ \w+ Street$/),
    height: String(3.5 * building.floors),
  });
  await expect.poll(() => count(isPicked), { timeout: 60_000 }).toBeGreaterThan(20);
  expect(await count(isShop, 'explorer-city-styled')).toBeGreaterThan(300);

  await setDrawing(page, false);
  // A flat roof in local coordinates.
  const gltf = new Gltf().squares([0], { ids: '_BATCHID', material: unlit() }, { scale: [100, 100, 1] });
  const root = { boundingVolume: { sphere: [0, 0, 30, 71] }, geometricError: 0, content: { uri: 'roof.b3dm' } };
  const features = { BATCH_LENGTH: 1, RTC_CENTER: [0, 0, 30] };
  lab.server.route(/^\/own\/roof.b3dm$/, () => b3dm(features, gltf.glb(), { batch: { name: ['<b>Roof</b>'] } }));
  lab.server.route(/^\/own\/tileset.json$/, () =>
    JSON.stringify({ asset: { version: '1.0', gltfUpAxis: 'Z' }, geometricError: 500, root }),
  );
  await page.getByText('Your data').click();
  await load({ 'Tileset URL': `${lab.server.url}/own/tileset.json`, Longitude: '-105.8', Latitude: '37.4' });
  await arriveAt(/^37\.(39|40)\d° N, 105\.(79|80)\d° W/);
  await page.getByLabel('Globe').press('Enter');
  expect(await properties()).toEqual({ id: '0', name: '<b>Roof</b>' });

  await load({ 'Tileset URL': `${lab.server.url}/own/absent.json` });
  await page.getByRole('alert').getByText('/own/absent.json').waitFor();
});
