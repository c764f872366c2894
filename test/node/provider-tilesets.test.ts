import { attributionsOf } from '@globe-tiles/streaming/internal';
import { googleTileset, ION_ASSETS, ionTileset, TilesetLayer } from '@globe-tiles/three';
import { describe, expect, vi } from 'vitest';
import { expectNoSecretIn, failureOf, test } from '../support/provider-lab';
import { GOOGLE_KEY, ION_TOKEN } from '../support/provider-server';
import { box, jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';

const SITE = { lon: 0, lat: 0 };
/** Some 11 m into each quarter of the stand-ins' tileset, whose most detailed tiles lie 5 m up. */
const QUARTERS = [-1e-4, 1e-4].flatMap((lat) => [-1e-4, 1e-4].map((lon) => ({ lon, lat })));

function show(globeWith, source, options) {
  const { globe, errors } = globeWith();
  const layer = new TilesetLayer(source, { at: SITE, ...options });
  globe.add(layer);
  const heights = async (places = QUARTERS) =>
    (await globe.sampleHeights(places, { layers: true })).map((height) => +height.toFixed(2));
  return { layer, errors, heights };
}

const ion = (providers, id) => ionTileset(id, { token: ION_TOKEN, baseUrl: providers.urls.ion });
const SOURCES = {
  'ion itself': (providers) => ion(providers, ION_ASSETS.osmBuildings),
  Google: (providers) => googleTileset({ key: GOOGLE_KEY, baseUrl: providers.urls.google }),
  'Google through ion': (providers) => ion(providers, ION_ASSETS.googlePhotorealistic),
};
const issues = (providers) => [...providers.to('ion'), ...providers.to('google', /root/)].length;

describe.each(Object.keys(SOURCES))('3D Tiles from %s', (name) => {
  const perIssue = name === 'Google through ion' ? 2 : 1;

  test('load, and no key, session or token goes to another host', async ({ providers, globeWith }) => {
    const { heights, errors, layer } = show(globeWith, SOURCES[name](providers));
    expect([await heights(), errors, issues(providers)]).toEqual([[5, 5, 5, 5], [], perIssue]);
    expectNoSecretIn(providers.to('other'));
    expect(providers.to('google').filter(({ headers }) => headers.authorization)).toEqual([]);
    expect(layer.url).toMatch(/^http:\/\/127.0.0.1:\d+\/[\w/]+\.json(\?v=7)?$/);
  });

  test('share one refresh when access ends', async ({ providers, globeWith }) => {
    const { heights, errors } = show(globeWith, SOURCES[name](providers));
    await heights(QUARTERS.slice(3));
    providers.expire();
    expect([await heights(), errors, issues(providers)]).toEqual([[5, 5, 5, 5], [], 2 * perIssue]);
  });

  test('load when access ends before the first tileset file, and the first refresh fails', async ({
    providers,
    globeWith,
  }) => {
    let failures = 0;
    providers.intercept = ({ path }) => {
      if (providers.requests.length === perIssue + 1) providers.expire();
      const isRefresh = providers.requests.length > perIssue && /endpoint|root/.test(path);
      return isRefresh && failures++ === 0 ? { status: 500 } : undefined;
    };
    const { heights, errors } = show(globeWith, SOURCES[name](providers));
    expect([await heights(), errors.map(({ status }) => status)]).toEqual([[5, 5, 5, 5], [500]]);
  });

  test('are stored and prefetched only if they are not Google’s', async ({ providers, lab }) => {
    const {
      context,
      url,
      allowPrefetch = true,
      credits,
    } = await SOURCES[name](providers).open(lab.context, lab.signal);
    await context.readJson(url, lab.signal);
    await context.readBytes(new URL('1.glb?v=7', url), lab.signal);
    const isOwn = name === 'ion itself';
    expect([allowPrefetch, (await lab.stored()).length]).toEqual([isOwn, isOwn ? 2 : 0]);
    expect(attributionsOf(credits)[0].text).toBe(isOwn ? 'Cesium ion' : 'Google Maps');
  });
});

test('a rate limit is waited out, and costs no new Google session', async ({ providers, globeWith }) => {
  providers.intercept = () => (providers.requests.length === 2 ? { status: 429 } : undefined);
  const { heights } = show(globeWith, SOURCES.Google(providers));
  expect([await heights(), issues(providers)]).toEqual([[5, 5, 5, 5], 1]);
});

test('a wrong Google key says so, and so does a project with no billing', async ({ providers, globeWith }) => {
  const messageWith = async (key) => {
    const { layer } = show(globeWith, googleTileset({ key, baseUrl: providers.urls.google }));
    return (await failureOf(layer.getBoundingSphere())).message;
  };
  expect(await messageWith('SECRET-wrong')).toMatch(/Google refused the key \(HTTP 400\)/);
  providers.intercept = () => ({ status: 404 });
  expect(await messageWith(GOOGLE_KEY)).toMatch(/billing is off/);
});

test('a clone of a layer signs in for itself', async ({ providers, globeWith }) => {
  const { layer, heights } = show(globeWith, SOURCES.Google(providers));
  await heights();
  const twin = layer.clone();
  globeWith().globe.add(twin);
  await twin.getBoundingSphere();
  expect(issues(providers)).toBe(2);
});

test("a layer's headers go to its own origin, and its fetch reads every file", async ({ providers, globeWith }) => {
  const { assets, other } = providers.urls;
  const tile = (uri) => ({ boundingVolume: box(0, 0, 8, 32), geometricError: 0, content: { uri } });
  const glb = Buffer.from(squaresGlb([{ z: 7, side: 64 }]));
  const binaryAt = 28 + glb.readUInt32LE(12);
  const gltf = JSON.parse(glb.toString('utf8', 20, binaryAt - 8));
  gltf.buffers[0].uri = 'model.bin';
  const files = {
    '/tileset.json': jsonBytes(
      tilesetOf({ ...tile('model.gltf'), refine: 'ADD', geometricError: 9, children: [tile(`${other}/0.glb`)] }),
    ),
    '/model.gltf': jsonBytes(gltf),
    '/model.bin': glb.subarray(binaryAt),
  };
  providers.intercept = ({ path }) => files[path] && { body: files[path] };
  const ownFetch = vi.fn(fetch);
  const { heights } = show(globeWith, `${assets}/tileset.json`, { headers: { 'x-app': 'SECRET' }, fetch: ownFetch });
  expect(await heights()).toEqual([7, 7, 7, 7]);
  expect(providers.to('assets').map(({ headers }) => headers['x-app'])).toEqual(Array(3).fill('SECRET'));
  expectNoSecretIn(providers.to('other'));
  expect(ownFetch).toHaveBeenCalledTimes(4);
});

test('a source of another kind is refused', () => {
  expect(() => new TilesetLayer({ kind: 'terrain', open() {} })).toThrow(
    /TilesetLayer needs a URL or a tileset source/,
  );
});
