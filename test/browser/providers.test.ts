import { afterEach, beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { GOOGLE_KEY, ION_TOKEN, startProviders, TILE_COLOUR } from '../support/provider-server';

const lab = useBrowser();
const ALPS = { lon: 9, lat: 46.5, height: 1000, range: 60_000 };
let providers;
beforeEach(async () => void (providers = await startProviders()));
afterEach(() => providers.close());

/** `make` runs in the page, and gives the globe's options. The globe gets a control. */
async function openWith(make, values = {}) {
  const tab = await lab.openStage({ renderer: 'webgl-classic', width: 120, height: 80, globe: null });
  await tab.page.evaluate(
    ([source, given]) => {
      stage.globe = new api.GlobeTiles({ maxScreenSpaceError: 8, lookAhead: false, ...(0, eval)(source)(given) });
      stage.globe.addEventListener('error', ({ error }) => stage.errors.push(error.message));
      stage.scene.add(stage.globe);
      window.control = new api.AttributionControl(stage.globe);
    },
    [`(${make})`, { ...providers.urls, token: ION_TOKEN, key: GOOGLE_KEY, ...values }],
  );
  const control = tab.page.locator('.globe-tiles-attribution');
  return Object.assign(tab, { control, errors: () => tab.page.evaluate(() => stage.errors) });
}

test('ion terrain and Bing imagery pass preflights, decode in workers, outlive a token and are credited', async () => {
  const tab = await openWith(({ ion, token }) => {
    window.createImageBitmap = () => Promise.reject(new Error('An image was decoded on the main thread.'));
    return { terrain: api.ionTerrain(1, { token, baseUrl: ion }), imagery: api.ionImagery(2, { token, baseUrl: ion }) };
  });
  await tab.call('settle', ALPS);
  expect((await tab.picture()).middle).toEqual(TILE_COLOUR);
  const preflights = providers.requests.filter(({ method }) => method === 'OPTIONS');
  expect(new Set(preflights.map(({ service }) => service))).toEqual(new Set(['ion', 'assets']));

  const { control } = tab;
  await expect
    .poll(() =>
      control
        .locator('img')
        .evaluateAll((logos) => logos.map((logo) => [logo.alt, logo.offsetHeight, logo.naturalWidth])),
    )
    .toEqual([
      ['Cesium ion', 18, 256],
      ['Microsoft Bing', 18, 256],
    ]);
  expect(await control.innerText()).not.toContain('Alps');
  await control.getByRole('button', { name: 'Data sources', expanded: false }).click();
  expect(await control.innerText()).toMatch(/Data by Survey · © Everywhere · © Alps$/);

  providers.expire();
  await tab.call('settle', { ...ALPS, lon: -100 });
  expect(await control.innerText()).toMatch(/Data by Survey · © Everywhere$/);
  expect([providers.to('ion', /\/1\//).length, providers.to('bing').length, await tab.errors()]).toEqual([2, 1, []]);
});

test('an old token whose refusal lacks CORS headers is refreshed all the same', async () => {
  const tab = await openWith(({ ion, token }) => ({
    terrain: api.ionTerrain(1, { token, baseUrl: ion }),
    imagery: null,
  }));
  const sample = (lon) => tab.page.evaluate((place) => stage.globe.sampleHeights([place]), { lon, lat: 10 });
  await sample(10);
  providers.intercept = ({ headers }) =>
    headers.authorization === 'Bearer SECRET-1' ? { status: 401, cors: false } : undefined;
  await tab.page.evaluate(() => void (Date.now = () => performance.timeOrigin + 3_600_000));
  expect((await sample(-60))[0]).toBeGreaterThan(200);
  expect([providers.to('ion').length, await tab.errors()]).toEqual([2, []]);
  expect(new Set(tab.problems.splice(0).map((logged) => /blocked by CORS/.test(logged)))).toEqual(new Set([true]));
});

test("OpenStreetMap gets a Referer, and Google's late copyright reaches the control", async () => {
  const tab = await openWith(({ osm, google, key }) => ({
    terrain: api.quantizedMesh('/terrain/'),
    imagery: [api.osmImagery({ baseUrl: osm }), { source: api.googleImagery({ key, baseUrl: google }), opacity: 0.5 }],
  }));
  const credits = async () => (await tab.call('settle', ALPS), tab.control.innerText());
  await expect
    .poll(credits, { timeout: 60_000 })
    .toMatch(/^© OpenStreetMap contributors · Google Maps · Imagery ©(NASA|Maxar)$/);
  expect(new Set(providers.to('osm').map(({ headers }) => headers.referer))).toEqual(new Set([`${lab.server.url}/`]));
  expect(await tab.errors()).toEqual([]);
});

test("Google's 3D tiles are credited on one line, the commonest first, and only while they are on screen", async () => {
  const tab = await openWith(() => ({ terrain: null, imagery: null, fadeDuration: 0 }));
  await tab.page.evaluate(
    (options) => void stage.globe.add(new api.TilesetLayer(api.googleTileset(options), { at: { lon: 0, lat: 0 } })),
    { key: GOOGLE_KEY, baseUrl: providers.urls.google },
  );
  await tab.call('settle', { lon: 0, lat: 0, range: 45 });
  expect(await tab.control.innerText()).toBe('Google Maps · Zenrin · Airbus');
  await tab.call('settle', { lon: 1, lat: 0, range: 45 });
  expect([await tab.control.isVisible(), await tab.errors()]).toEqual([false, []]);
});

test('a server that lacks CORS, or forbids a header, is told what to send', async () => {
  providers.intercept = ({ path }) => (path.startsWith('/closed') ? { body: '{}', cors: false } : undefined);
  const tab = await openWith(({ other }) => ({
    terrain: api.quantizedMesh(`${other}/open`, { headers: { 'X-Unlisted': 'SECRET' } }),
    imagery: api.tileJsonImagery(`${other}/closed/tiles.json`),
  }));
  const errors = async () => (await tab.call('aim', ALPS), await tab.call('render'), (await tab.errors()).sort());
  await expect
    .poll(errors, { timeout: 60_000 })
    .toEqual([
      expect.stringMatching(/closed.*\(CORS\): it must send Access-Control-Allow-Origin\.$/),
      expect.stringMatching(/open.*\(CORS\).* and Access-Control-Allow-Headers: x-unlisted\.$/),
    ]);
});

test("a worker's downloads through a custom fetch keep their limits, errors and cancellation", async () => {
  const { page } = await lab.openStage({ renderer: 'webgl-classic', globe: null });
  const outcomes = await page.evaluate(async () => {
    const context = await new Promise((resolve) => {
      const terrain = { kind: 'terrain', open: (lent) => (resolve(lent), new Promise(() => {})) };
      stage.scene.add(new api.GlobeTiles({ terrain, imagery: null, limits: { maxResponseBytes: 100 } }));
    });
    const read = (fetch, signal = new AbortController().signal) =>
      context
        .withAccess({ fetch }, [])
        .readJson('/any', signal)
        .catch((error) => [error.name, error.status ?? error.code, error.seconds]);
    const leaving = new AbortController();
    return Promise.all([
      read(async () => new Response('{"a":1}')),
      read(async () => new Response('1'.repeat(101))),
      read(async () => new Response(null, { status: 429, headers: { 'retry-after': '9' } })),
      read(() => Promise.reject(new Error('Down'))),
      new Promise((resolve) => {
        const hang = (_url, { signal }) => (
          (signal.onabort = () => resolve('aborted')),
          leaving.abort(),
          new Promise(() => {})
        );
        read(hang, leaving.signal);
      }),
    ]);
  });
  expect(outcomes).toEqual([
    { a: 1 },
    ['GlobeTilesError', 'too-large', undefined],
    ['GlobeTilesError', 429, 9],
    ['GlobeTilesError', 'network', undefined],
    'aborted',
  ]);
});

test('hostile HTML in a credit runs nothing, and a disposed control leaves', async () => {
  const run = 'window.hasRun=true';
  const attribution = `<script>${run}</script><img src="${providers.urls.other}/missing" onerror="${run}" alt="Logo">
    <svg onload="${run}"></svg><iframe srcdoc="<script>parent.${run}</script>"></iframe><style>body{display:none}</style>
    <a href="javascript:${run}" onclick="${run}">Click</a> &lt;img src=x onerror=${run}&gt;
    <a href="${providers.urls.other}/terms" onmouseover="${run}" style="position:fixed">Terms</a>`;
  const make = (given) => ({
    terrain: api.quantizedMesh('/terrain/', { attribution: given.attribution }),
    imagery: null,
  });
  const tab = await openWith(make, { attribution });
  const { page, control } = tab;
  await tab.call('settle', { ...ALPS, range: 2e7 });
  await page.waitForFunction(() => document.querySelector('img')?.complete);
  await control.getByRole('link').hover();
  expect((await control.innerText()).trim()).toBe(`Click <img src=x onerror=${run}> Terms`);
  const made = await control
    .locator('span *')
    .evaluateAll((all) => all.map((each) => [each.tagName, ...each.getAttributeNames().sort()].join(' ')));
  expect(made).toEqual(['SPAN style', 'IMG alt src style', 'A href rel style target']);
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
  await page.evaluate(() => window.control.dispose());
  expect(await control.count()).toBe(0);
});
