import { attributionsOf } from '@globe-tiles/streaming/internal';
import { ION_ASSETS, ionImagery, ionTerrain, ionTileset } from '@globe-tiles/three';
import { describe, expect, vi } from 'vitest';
import { layerJson, trueHeight } from '../support/planet';
import { expectNoSecretIn, failureOf, skipMinutes, test } from '../support/provider-lab';
import { BING_KEY, ION_TOKEN } from '../support/provider-server';

const at = (providers, more) => ({ token: ION_TOKEN, baseUrl: providers.urls.ion, ...more });
const terrainOf = (providers, more) => ionTerrain(ION_ASSETS.worldTerrain, at(providers, more));
const PLACES = Array.from({ length: 20 }, (_, index) => ({ lon: 8 * index - 70, lat: 3 * index - 20 }));
const TILES = Array.from({ length: 20 }, (_, x) => ({ level: 5, x, y: 9 }));
const texts = (credits) => attributionsOf(credits).map(({ text }) => text);

async function expectTrueHeights(globe, places = PLACES) {
  const heights = await globe.sampleHeights(places);
  places.forEach(({ lon, lat }, index) => expect(Math.abs(heights[index] - trueHeight(lon, lat))).toBeLessThan(1));
}

describe('terrain', () => {
  test("heights come, with the user's token at the API alone and the asset's at its host alone", async ({
    providers,
    globeWith,
  }) => {
    const { globe, errors } = globeWith({ terrain: terrainOf(providers, { headers: { 'x-app': 'mine' } }) });
    await expectTrueHeights(globe);
    const sent = (service) => [
      ...new Set(providers.to(service).map(({ headers }) => `${headers.authorization} ${headers['x-app']}`)),
    ];
    expect([sent('ion'), sent('assets'), errors]).toEqual([
      [`Bearer ${ION_TOKEN} mine`],
      ['Bearer SECRET-1 undefined'],
      [],
    ]);
  });

  test('tiles are stored offline, and no token or endpoint is', async ({ providers, lab }) => {
    const terrain = await terrainOf(providers).open(lab.context, lab.signal);
    await terrain.load(TILES[0], lab.signal);
    const stored = await lab.stored();
    expect([stored.length, stored.join().includes('SECRET')]).toEqual([2, false]);
    await (await terrainOf(providers).open(lab.context, lab.signal)).load(TILES[0], lab.signal);
    expect([providers.to('ion').length, providers.to('assets').length]).toEqual([2, 2]);
  });

  test("credits are ion's, the application's and the layer's, and collapse unless ion says not", async ({
    providers,
    lab,
  }) => {
    const { attributions } = await terrainOf(providers, { attribution: 'Mine' }).open(lab.context, lab.signal);
    expect(attributionsOf(attributions).map(({ text, collapsible }) => [text, collapsible])).toEqual([
      ['Cesium ion', false],
      ['Data by Survey', true],
      ['Mine', false],
      ['Heights', false],
    ]);
  });

  test('tiles on another host get no token', async ({ providers, globeWith }) => {
    const body = JSON.stringify(layerJson({ tiles: [`${providers.urls.other}/{z}/{x}/{y}.terrain`] }));
    providers.intercept = ({ path }) => (path.endsWith('layer.json') ? { body } : undefined);
    await expectTrueHeights(globeWith({ terrain: terrainOf(providers) }).globe, PLACES.slice(0, 1));
    expectNoSecretIn(providers.to('other'));
  });
});

describe('a token that expires', () => {
  async function openAndExpire(providers, lab) {
    const terrain = await terrainOf(providers).open(lab.context, lab.signal);
    providers.expire();
    return (tile, signal = lab.signal) => terrain.load(tile, signal);
  }

  test('with 20 requests in flight is refreshed once, and all succeed', async ({ providers, lab }) => {
    const load = await openAndExpire(providers, lab);
    const { promise: allAreIn, resolve } = withResolvers();
    providers.intercept = ({ service }) => {
      if (providers.to('assets', /terrain$/).length === 20) resolve();
      return service === 'assets' ? allAreIn : undefined;
    };
    expect((await Promise.all(TILES.map((tile) => load(tile)))).filter(Boolean)).toHaveLength(20);
    const statuses = providers.to('assets', /terrain$/).map(({ status }) => status);
    expect([providers.to('ion').length, statuses]).toEqual([2, [...Array(20).fill(401), ...Array(20).fill(200)]]);
  });

  test('is refreshed again if the first refresh fails, and all succeed', async ({ providers, globeWith }) => {
    const { globe } = globeWith({ terrain: terrainOf(providers) });
    await expectTrueHeights(globe, [{ lon: 170, lat: 60 }]);
    providers.expire();
    providers.intercept = ({ service }) =>
      service === 'ion' && providers.to('ion').length === 2 ? { status: 503 } : undefined;
    await expectTrueHeights(globe);
    expect(providers.to('ion').map(({ status }) => status)).toEqual([200, 503, 200]);
  });

  test('before the root document is read is refreshed', async ({ providers, globeWith }) => {
    providers.intercept = () => void (providers.requests.length === 2 && providers.expire());
    const { globe, errors } = globeWith({ terrain: terrainOf(providers) });
    await expectTrueHeights(globe);
    expect([providers.to('assets', /json$/).map(({ status }) => status), errors]).toEqual([[401, 200], []]);
  });

  test('is refreshed for the others when the tile that met it first is cancelled', async ({ providers, lab }) => {
    const load = await openAndExpire(providers, lab);
    const first = new AbortController();
    providers.intercept = ({ service }) => void (service === 'ion' && first.abort());
    await expect(load(TILES[0], first.signal)).rejects.toThrow();
    expect([await load(TILES[1]), providers.to('ion').length]).toEqual([expect.any(Object), 2]);
  });

  test.for(['assets', 'other'])(
    'is followed to where the asset has moved, on %s',
    async (service, { providers, lab }) => {
      const load = await openAndExpire(providers, lab);
      providers.state.depot = `${providers.urls[service]}/moved`;
      await load(TILES[0]);
      const last = {
        service,
        path: '/moved/1/5/0/9.terrain',
        headers: { authorization: 'Bearer SECRET-2' },
        status: 200,
      };
      expect(providers.requests.at(-1)).toMatchObject(last);
    },
  );

  test('is not refreshed over and over when fresh ones are refused too', async ({ providers, lab }) => {
    const load = await openAndExpire(providers, lab);
    providers.intercept = ({ service }) => (service === 'assets' ? { status: 401 } : undefined);
    for (const tile of TILES) expect((await failureOf(load(tile))).status).toBe(401);
    expect(providers.to('ion')).toHaveLength(2);

    providers.intercept = () => undefined;
    providers.expire();
    skipMinutes(2);
    expect([await load(TILES[0]), providers.to('ion').length]).toEqual([expect.any(Object), 3]);
  });

  test("after the user's was revoked says so, and asks once", async ({ providers, lab }) => {
    const load = await openAndExpire(providers, lab);
    providers.intercept = ({ service }) => (service === 'ion' ? { status: 401 } : undefined);
    for (const tile of TILES) expect((await failureOf(load(tile))).message).toContain('Cesium ion refused the token');
    expect(providers.to('ion')).toHaveLength(2);
  });
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

describe('mistakes', () => {
  test.for([
    ['a wrong token', 1, { token: 'SECRET-wrong' }, /Cesium ion refused the token \(HTTP 401\)\. Check/],
    ['an unknown asset', 99, {}, /HTTP 404\. Check the asset id/],
    ['an asset of another kind', ION_ASSETS.osmBuildings, {}, /is 3DTILES, not TERRAIN\. Open it with ionTileset\(\)/],
  ])('%s is reported once, by name', async ([, id, options, message], { providers, globeWith }) => {
    const { globe, errors } = globeWith({ terrain: ionTerrain(id, at(providers, options)) });
    expect((await failureOf(globe.sampleHeights(PLACES))).message).toMatch(message);
    expect([errors.length, providers.requests.length]).toEqual([1, 1]);
  });

  test('an external service that is not built in is named', async ({ providers, lab }) => {
    const error = await failureOf(lab.openImagery(ionImagery(50, at(providers))));
    expect([error.code, error.message]).toEqual(['unsupported', expect.stringContaining('ARCGIS_MAPSERVER')]);
  });

  test.for(['{"accessToken":SECRET}', '{"type":"TERRAIN","accessToken":"SECRET"}', '["SECRET"]'])(
    'the answer %s is not quoted',
    async (body, { providers, lab }) => {
      providers.intercept = () => ({ body });
      expect((await failureOf(terrainOf(providers).open(lab.context, lab.signal))).code).toBe('invalid-data');
    },
  );

  test("the default address is ion's, and what a custom fetch throws is not passed on", async ({ lab }) => {
    const fetch = vi.fn((url, init) => Promise.reject(new Error(JSON.stringify(init.headers))));
    await failureOf(ionTerrain(1, { token: ION_TOKEN, fetch }).open(lab.context, lab.signal));
    expect(fetch.mock.calls.map(([url]) => url)).toEqual(['https://api.cesium.com/v1/assets/1/endpoint']);
  });

  test('bad arguments are refused at once', () => {
    expect(() => ionTileset(ION_TOKEN, 1)).toThrow('ionTileset() takes an asset id first');
    expect(() => ionTerrain(1)).toThrow("The Cesium ion token is missing. Pass it as { token: '...' }.");
    expect(() => ionImagery(2, { token: 'two\nlines' })).toThrow('is not a string of printable ASCII');
  });
});

describe('imagery', () => {
  test("ion's own is TMS, with the asset's token", async ({ providers, lab }) => {
    const imagery = await lab.openImagery(ionImagery(ION_ASSETS.sentinel2, at(providers)));
    providers.expire();
    await imagery.load({ level: 2, x: 5, y: 3 }, lab.signal);
    expect(providers.requests.at(-1)).toMatchObject({ path: '/depot/3954/2/5/3.png', status: 200 });
    expect([imagery.maxLevel, imagery.tiling.projection]).toEqual([3, 'geographic']);
    expect(texts(imagery.attributions)).toEqual(['Cesium ion', 'Data by Survey']);
  });

  test('Bing tiles go by quadkey, an empty one is a gap, and nothing is stored or prefetched', async ({
    providers,
    lab,
  }) => {
    const imagery = await lab.openImagery(ionImagery(ION_ASSETS.bingAerial, at(providers)));
    // Rows count from the south here: these are XYZ 3/3/5 and 1/0/0.
    expect(await imagery.load({ level: 3, x: 3, y: 2 }, lab.signal)).toBeInstanceOf(Uint8Array);
    expect(await imagery.load({ level: 1, x: 0, y: 1 }, lab.signal)).toBeUndefined();
    expect(providers.to('other')[0]).toMatchObject({
      path: expect.stringMatching(/^\/t[01]\/a213\.png$/),
      query: { n: 'z', mkt: 'de' },
    });
    expect(providers.to('bing').map(({ query, headers }) => [query.key, headers.authorization])).toEqual([
      [BING_KEY, undefined],
    ]);
    expectNoSecretIn(providers.to('other'));
    expect([imagery.minLevel, imagery.allowPrefetch, await lab.stored()]).toEqual([1, false, []]);
  });

  test('Bing credits its logo, and the owners of the tiles on screen', async ({ providers, lab }) => {
    const imagery = await lab.openImagery(ionImagery(ION_ASSETS.bingAerial, at(providers)));
    const logo = { text: 'Microsoft Bing', logo: `${providers.urls.other}/logo.png` };
    expect(attributionsOf(imagery.attributions).at(-1)).toMatchObject({ collapsible: false, parts: [logo] });
    const ownersOf = (level, x, fromNorth) => texts(imagery.creditsFor([{ level, x, y: 2 ** level - 1 - fromNorth }]));
    expect(ownersOf(6, 33, 22)).toEqual(['© Everywhere', '© Alps']);
    expect(ownersOf(4, 8, 5)).toEqual(['© Everywhere']);
    expect([ownersOf(6, 63, 35), ownersOf(6, 0, 35)]).toEqual(Array(2).fill(['© Everywhere', '© Fiji']));
    expect(ownersOf(6, 33, 35)).toEqual(['© Everywhere']);
  });

  test("Google's 2D tiles take their session from ion, and again when it ends", async ({ providers, lab }) => {
    const googleStyle = { mapType: 'roadmap', overlay: true };
    const imagery = await lab.openImagery(ionImagery(ION_ASSETS.googleSatellite, at(providers, { googleStyle })));
    providers.expire();
    await Promise.all(TILES.map((tile) => imagery.load(tile, lab.signal)));
    expect(providers.to('ion').map(({ query }) => JSON.parse(query.options))).toEqual([googleStyle, googleStyle]);
    expect(
      providers.to('google').filter(({ path, headers }) => !path.includes('2dtiles') || headers.authorization),
    ).toEqual([]);
    expect([texts(imagery.attributions)[0], imagery.allowPrefetch, await lab.stored()]).toEqual([
      'Google Maps',
      false,
      [],
    ]);
  });
});
