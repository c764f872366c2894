import { attributionsOf } from '@globe-tiles/streaming/internal';
import {
  googleImagery,
  googleTileset,
  mapTilerImagery,
  mapTilerTerrain,
  mapTilerTerrainRgb,
  osmImagery,
} from '@globe-tiles/three';
import { describe, expect, vi } from 'vitest';
import { trueHeight } from '../support/planet';
import { expectNoSecretIn, failureOf, test } from '../support/provider-lab';
import { GOOGLE_KEY, MAPTILER_KEY } from '../support/provider-server';

/** XYZ 3/3/5: rows count from the south here. */
const TILE = { level: 3, x: 3, y: 2 };
const texts = (credits) => attributionsOf(credits).map(({ text }) => text);

describe("Google's 2D tiles", () => {
  const google = (providers, more) => googleImagery({ key: GOOGLE_KEY, baseUrl: providers.urls.google, ...more });

  test('come with a session, and are never stored or prefetched, whatever the options say', async ({
    providers,
    lab,
  }) => {
    const source = google(providers, {
      mapType: 'terrain',
      language: 'de-CH',
      allowOffline: true,
      allowPrefetch: true,
    });
    await (await lab.openImagery(source)).load(TILE, lab.signal);
    const [session, tile] = providers.requests;
    expect(JSON.parse(session.body)).toEqual({
      mapType: 'terrain',
      language: 'de-CH',
      region: 'US',
      layerTypes: ['layerRoadmap'],
    });
    expect(tile).toMatchObject({ method: 'GET', path: '/v1/2dtiles/3/3/5', status: 200 });
    expect([source.allowPrefetch, await lab.stored()]).toEqual([false, []]);
  });

  test('share one new session when theirs ends', async ({ providers, lab }) => {
    const imagery = await lab.openImagery(google(providers));
    providers.expire();
    const tiles = await Promise.all(
      Array.from({ length: 20 }, (_, x) => imagery.load({ level: 5, x, y: 1 }, lab.signal)),
    );
    expect([tiles.filter(Boolean).length, providers.to('google', /Session/).length]).toEqual([20, 2]);
  });

  test.for([
    { status: 429, headers: { 'retry-after': '7' } },
    { status: 403, headers: { 'retry-after': '7' }, body: '{"error":{"errors":[{"reason":"rateLimitExceeded"}]}}' },
  ])('back off at a rate limit with status $status, and keep their session', async (reply, { providers, lab }) => {
    const imagery = await lab.openImagery(google(providers));
    providers.intercept = () => reply;
    expect(await failureOf(imagery.load(TILE, lab.signal))).toMatchObject({ status: 429, seconds: 7 });
    expect(providers.requests).toHaveLength(2);
  });

  test('are credited as the viewport call says, one question at a time, and after a failure', async ({
    providers,
    lab,
  }) => {
    const imagery = await lab.openImagery(google(providers));
    const quarter = { level: 1, x: 1, y: 1 };
    for (let frame = 0; frame < 10; frame++) expect(texts(imagery.creditsFor([quarter]))).toEqual([]);
    await expect.poll(() => lab.creditsChanged, { timeout: 20_000 }).toHaveBeenCalled();
    expect(texts(imagery.creditsFor([quarter]))).toEqual(['Imagery ©NASA']);
    const [{ query }, ...others] = providers.to('google', /viewport/);
    const box = ['zoom', 'west', 'south', 'east', 'north'].map((name) => Number(query[name]).toFixed(2));
    expect([box, others]).toEqual([['1.00', '0.00', '0.00', '180.00', '85.05'], []]);

    providers.intercept = () => (providers.to('google', /viewport/).length === 2 ? { status: 500 } : undefined);
    const near = () => texts(imagery.creditsFor([quarter, { level: 12, x: 2100, y: 2600 }]));
    await expect.poll(near, { timeout: 20_000 }).toEqual(['Imagery ©Maxar']);
    expect(providers.to('google', /viewport/).map(({ status }) => status)).toEqual([200, 500, 200]);
  });

  test('show the logo that the application hosts, or else the name', async ({ providers, lab }) => {
    const partsOf = async (more) =>
      attributionsOf((await lab.openImagery(google(providers, more))).attributions)[0].parts;
    const logo = 'https://example.org/google.svg';
    expect(await partsOf()).toEqual([{ text: 'Google Maps' }]);
    expect(await partsOf({ logoUrl: logo })).toEqual([{ text: 'Google Maps', logo }]);
  });

  test('say that a key is wrong, or a map type', async ({ providers, lab }) => {
    const { message } = await failureOf(lab.openImagery(google(providers, { key: 'SECRET-wrong' })));
    expect(message).toMatch(/Google refused the key \(HTTP 400\).*Map Tiles API/);
    expect(() => google(providers, { mapType: 'hybrid' })).toThrow("mapType must be 'satellite'");
  });
});

describe('MapTiler', () => {
  const at = (providers, more) => ({ key: MAPTILER_KEY, baseUrl: providers.urls.maptiler, ...more });

  test('terrain gives true heights', async ({ providers, globeWith }) => {
    const { globe, errors } = globeWith({ terrain: mapTilerTerrain(at(providers)) });
    const [height] = await globe.sampleHeights([{ lon: 8, lat: 50 }]);
    expect(Math.abs(height - trueHeight(8, 50))).toBeLessThan(2);
    expect(errors).toEqual([]);
  });

  test('Terrain-RGB gives the height that its pixels hold', async ({ providers, globeWith }) => {
    const { globe, errors } = globeWith({ terrain: mapTilerTerrainRgb(at(providers)) });
    expect((await globe.sampleHeights([{ lon: 8, lat: 50 }]))[0]).toBeCloseTo(1234.5, 1);
    expect([providers.to('maptiler', /^\/tiles\/terrain-rgb-v2\/12\/2139\/1389\.webp$/).length, errors]).toEqual([
      1,
      [],
    ]);
  });

  test('imagery keeps to its manifest, is credited, and is stored without its key', async ({ providers, lab }) => {
    const imagery = await lab.openImagery(mapTilerImagery(at(providers, { key: ` ${MAPTILER_KEY}\n` })));
    await imagery.load(TILE, lab.signal);
    expect(providers.requests.at(-1)).toMatchObject({ path: '/tiles/satellite-v2/3/3/5.jpg', status: 200 });
    expect([imagery.maxLevel, texts(imagery.attributions)]).toEqual([12, ['© MapTiler © OpenStreetMap contributors']]);
    const stored = await lab.stored();
    expect([stored.length, stored.join().includes('SECRET')]).toEqual([2, false]);
  });

  test('a manifest that points at another host sends no key there', async ({ providers, lab }) => {
    const body = JSON.stringify({
      tilejson: '2.0.0',
      tiles: [`${providers.urls.other}/{z}/{x}/{y}.png?key=${MAPTILER_KEY}`],
    });
    providers.intercept = ({ service }) => (service === 'maptiler' ? { body } : undefined);
    await (await lab.openImagery(mapTilerImagery(at(providers)))).load(TILE, lab.signal);
    expectNoSecretIn(providers.to('other'));
  });

  test.for([
    [{ key: 'SECRET-wrong' }, /MapTiler refused the key \(HTTP 403\)/],
    [{ tileset: 'satelite' }, /MapTiler answered HTTP 404\. Check the id/],
  ])('%j is named as the fault', async ([options, message], { providers, lab, globeWith }) => {
    expect((await failureOf(lab.openImagery(mapTilerImagery(at(providers, options))))).message).toMatch(message);
    const { globe } = globeWith({ terrain: mapTilerTerrain(at(providers, options)) });
    expect((await failureOf(globe.sampleHeights([{ lon: 8, lat: 50 }]))).message).toMatch(message);
  });
});

test('OpenStreetMap is always credited with a link, and is never stored or prefetched', async ({ providers, lab }) => {
  const source = osmImagery({ baseUrl: providers.urls.osm, headers: { 'user-agent': 'MyApp/1' }, allowOffline: true });
  const imagery = await lab.openImagery(source);
  await imagery.load(TILE, lab.signal);
  expect(providers.requests).toMatchObject([{ path: '/3/3/5.png', status: 200 }]);
  expect(attributionsOf(imagery.attributions)).toMatchObject([
    {
      text: '© OpenStreetMap contributors',
      collapsible: false,
      parts: [{}, { href: 'https://www.openstreetmap.org/copyright' }, {}],
    },
  ]);
  expect([source.allowPrefetch, await lab.stored()]).toEqual([false, []]);
});

test.for([
  [googleImagery, 'https://tile.googleapis.com/v1/createSession?key=K', '/v1/createSession?key=K'],
  [googleTileset, 'https://tile.googleapis.com/v1/3dtiles/root.json?key=K', '/v1/3dtiles/root.json?key=K'],
  [
    mapTilerImagery,
    'https://api.maptiler.com/tiles/satellite-v2/tiles.json?key=K',
    '/tiles/satellite-v2/tiles.json?key=K',
  ],
  [osmImagery, 'https://tile.openstreetmap.org/3/3/5.png', '/3/3/5.png'],
])(
  '%o asks its published address, or a proxy with or without a slash',
  async ([provider, published, path], { lab }) => {
    // It opens no socket.
    const fetch = vi.fn(async () => new Response(null, { status: 500 }));
    for (const baseUrl of [undefined, 'https://proxy.test/maps', new URL('https://proxy.test/maps/')]) {
      const source = provider({ key: 'K', baseUrl, fetch });
      const opening = source.kind === 'imagery' ? lab.openImagery(source) : source.open(lab.context, lab.signal);
      await failureOf(opening.then((imagery) => imagery.load(TILE, lab.signal)));
    }
    expect(fetch.mock.calls.map(([url]) => url)).toEqual([
      published,
      ...Array(2).fill(`https://proxy.test/maps${path}`),
    ]);
  },
);
