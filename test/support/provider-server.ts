// Strict stand-ins for the providers, on loopback, written from their published behaviour. Each service has an
// origin of its own, so a secret that strays is seen in the log.
import { createServer } from 'node:http';
import { layerJson, terrainTile } from './planet';
import { paintTile } from './tile-server';
import { box, squaresGlb, tilesetOf } from './tileset-files';

export const ION_TOKEN = 'SECRET-ion-user';
export const GOOGLE_KEY = 'SECRET-google';
export const MAPTILER_KEY = 'SECRET-maptiler';
export const BING_KEY = 'SECRET-bing';

/** Every imagery tile is this colour. */
export const TILE_COLOUR = [40, 160, 220];
const PICTURE = paintTile(0, 0, 0, () => TILE_COLOUR);
/** 1,234.5 m in Terrain-RGB: −10,000 + 0.1 × (1 × 65,536 + 182 × 256 + 217). A PNG, since Node reads no WebP. */
const PLATEAU = paintTile(0, 0, 0, () => [1, 182, 217]);
const TMS = `<?xml version="1.0"?><TileMap version="1.0.0"><SRS>EPSG:4326</SRS>
  <BoundingBox minx="-180" miny="-90" maxx="180" maxy="90"/><TileFormat width="256" height="256" extension="png"/>
  <TileSets profile="geodetic">${[0, 1, 2, 3].map((z) => `<TileSet href="${z}" order="${z}"/>`).join('')}</TileSets></TileMap>`;

/** A square of 64 m at a height of 10 m, and its four quarters, which an external tileset holds, at 5 m. */
const square = (uri, geometricError, more) => ({
  boundingVolume: box(0, 0, 8, 32),
  geometricError,
  content: { uri },
  ...more,
});
const QUARTERS = [0, 1, 2, 3].map((part) => ({ x: part & 1 ? 16 : -16, y: part & 2 ? 16 : -16, z: 5, side: 32 }));
const quarterTiles = (uriOf) =>
  tilesetOf({
    ...square(uriOf('top.glb'), 8, { refine: 'REPLACE' }),
    children: QUARTERS.map(({ x, y }, part) => square(uriOf(`${part}.glb`), 0, { boundingVolume: box(x, y, 8, 16) })),
  });
function content(name) {
  if (name === 'top') return squaresGlb([{ z: 10, side: 64 }], { copyright: 'Landsat' });
  return squaresGlb([QUARTERS[name]], { copyright: name === '0' ? 'Airbus; Zenrin' : 'Zenrin' });
}

const json = (body, status = 200) => ({
  status,
  body: JSON.stringify(body),
  headers: { 'content-type': 'application/json' },
});
const ION_REFUSAL = json({ code: 'InvalidCredentials', message: 'Invalid access token' }, 401);
const googleError = (code, reason) => json({ error: { code, message: reason, errors: [{ reason }] } }, code);

function terrainFile(path, fields) {
  if (path.endsWith('/layer.json')) return json(layerJson(fields));
  const tile = /(\d+)\/(\d+)\/(\d+)\.terrain$/.exec(path);
  return tile && { body: terrainTile(...tile.slice(1).map(Number)) };
}

const SERVICES = {
  ion({ path, headers }, { urls, state }) {
    if (headers.authorization !== `Bearer ${ION_TOKEN}`) return ION_REFUSAL;
    const id = /^\/v1\/assets\/(\d+)\/endpoint$/.exec(path)?.[1];
    const attributions = [
      {
        html: `<a href="https://example.org/ion"><img alt="Cesium ion" src="${urls.other}/logo.png"></a>`,
        collapsible: false,
      },
      { html: '<span>Data by <b>Survey</b></span>' },
    ];
    const hosted = (type, file = '') => ({ type, url: `${state.depot}/${id}/${file}`, accessToken: state.issue() });
    const external = (type, externalType, options) => ({ type, externalType, options });
    const asset = {
      1: () => hosted('TERRAIN'),
      3954: () => hosted('IMAGERY'),
      96188: () => hosted('3DTILES', 'tileset.json?v=7'),
      2: () => external('IMAGERY', 'BING', { url: urls.bing, key: BING_KEY, mapStyle: 'Aerial', culture: 'de' }),
      2275207: () => external('3DTILES', '3DTILES', { url: `${urls.google}/v1/3dtiles/root.json?key=${GOOGLE_KEY}` }),
      3830182: () =>
        external('IMAGERY', 'GOOGLE_2D_MAPS', {
          url: urls.google,
          key: GOOGLE_KEY,
          session: state.issue(),
          tileWidth: 256,
        }),
      50: () => external('IMAGERY', 'ARCGIS_MAPSERVER', { url: urls.other }),
    }[id];
    return asset && json({ ...asset(), attributions });
  },

  assets({ path, query, headers }, { urls, state }) {
    if (!state.valid.has(headers.authorization?.replace('Bearer ', ''))) return ION_REFUSAL;
    if (!path.startsWith(new URL(state.depot).pathname)) return undefined;
    if (path.includes('/1/')) {
      const terrain =
        /\/1\/(layer.json|\d+\/\d+\/\d+\.terrain)$/.test(path) && terrainFile(path, { attribution: 'Heights' });
      if (terrain) return terrain;
    }
    if (path.endsWith('/3954/tilemapresource.xml')) return { body: TMS };
    if (/\/3954\/\d\/\d+\/\d+\.png$/.test(path)) return { body: PICTURE };
    if (query.v !== '7') return undefined;
    if (path.endsWith('/tileset.json'))
      return json(quarterTiles((file) => (file === '3.glb' ? `${urls.other}/${file}` : file)));
    return { body: content(/(\w+)\.glb$/.exec(path)[1]) };
  },

  google({ method, path, query, headers, body }, { urls, state }) {
    if (query.key !== GOOGLE_KEY) return googleError(400, 'invalid');
    if (path === '/v1/3dtiles/root.json') {
      const files = square(`/v1/3dtiles/datasets/CgA/files/more.json?session=${state.issue()}`, 16);
      const group = (child) => ({
        boundingVolume: box(0, 0, 8, 32),
        geometricError: 100,
        refine: 'REPLACE',
        children: [child],
      });
      return json(tilesetOf(group(group(files))));
    }
    if (path === '/v1/createSession') {
      const isPost = method === 'POST' && headers['content-type'] === 'application/json';
      const { mapType, language, region, layerTypes } = isPost ? JSON.parse(body) : {};
      if (!mapType || !language || !region) return googleError(400, 'required');
      if (mapType === 'terrain' && !layerTypes?.includes('layerRoadmap')) return googleError(400, 'invalid');
      return json({
        session: state.issue(),
        expiry: '1900000000',
        tileWidth: 256,
        tileHeight: 256,
        imageFormat: 'png',
      });
    }
    if (!state.valid.has(query.session)) return googleError(403, 'expired');
    if (path.endsWith('/files/more.json')) {
      return json(
        quarterTiles((file) => `${file === '3.glb' ? urls.other : '/v1/3dtiles/datasets/CgA/files'}/${file}`),
      );
    }
    if (path.endsWith('.glb')) return { body: content(/(\w+)\.glb$/.exec(path)[1]) };
    if (/^\/v1\/2dtiles\/\d+\/\d+\/\d+$/.test(path)) return { body: PICTURE };
    if (path !== '/tile/v1/viewport') return undefined;
    const [zoom, north, south, east, west] = ['zoom', 'north', 'south', 'east', 'west'].map((name) =>
      Number(query[name]),
    );
    if (!(zoom >= 0 && north > south && east > west)) return googleError(400, 'invalid');
    return json({ copyright: zoom < 10 ? 'Imagery ©NASA' : 'Imagery ©Maxar', maxZoomRects: [] });
  },

  bing({ path, query }, { urls }) {
    if (query.key !== BING_KEY) return { status: 401 };
    if (path !== '/REST/v1/Imagery/Metadata/Aerial' || query.incl !== 'ImageryProviders') return undefined;
    const owner = (attribution, zoomMin, zoomMax, bbox) => ({
      attribution,
      coverageAreas: [{ bbox, zoomMin, zoomMax }],
    });
    const resource = {
      imageUrl: `${urls.other}/{subdomain}/a{quadkey}.png?mkt={culture}`,
      imageUrlSubdomains: ['t0', 't1'],
      imageWidth: 256,
      imageHeight: 256,
      zoomMin: 1,
      zoomMax: 21,
      imageryProviders: [
        owner('© Everywhere', 1, 21),
        owner('© Alps', 5, 21, [45, 5, 48, 15]),
        owner('© Fiji', 5, 21, [-20, 177, -15, -178]),
      ],
    };
    return json({ brandLogoUri: `${urls.other}/logo.png`, resourceSets: [{ resources: [resource] }] });
  },

  maptiler({ path, query }, { urls }) {
    if (query.key !== MAPTILER_KEY) return { status: 403, body: 'Invalid key' };
    const [, tileset, file] = /^\/tiles\/([^/]+)\/(.*)$/.exec(path) ?? [];
    const tiles = (suffix) => [`${urls.maptiler}/tiles/${tileset}/{z}/{x}/{y}.${suffix}?key=${MAPTILER_KEY}`];
    if (tileset === 'terrain-quantized-mesh-v2') return terrainFile(path, { tiles: tiles('terrain'), maxzoom: 13 });
    const suffix = { 'satellite-v2': 'jpg', 'terrain-rgb-v2': 'webp' }[tileset];
    if (!suffix) return undefined;
    if (file === 'tiles.json') return json({ tilejson: '2.0.0', tiles: tiles(suffix), minzoom: 0, maxzoom: 12 });
    return file.endsWith(suffix) && { body: suffix === 'jpg' ? PICTURE : PLATEAU };
  },

  osm({ path, headers }) {
    const isIdentified = headers.referer || /^MyApp/.test(headers['user-agent']);
    if (!isIdentified || headers['cache-control'] || headers.pragma) return { status: 403 };
    return /^\/\d+\/\d+\/\d+\.png$/.test(path) && { body: PICTURE };
  },

  /** Anyone's server, which needs no secret. Bing's quadkey 0 is missing. */
  other({ path, query }) {
    if (path.endsWith('.glb')) return { body: content(/(\w+)\.glb$/.exec(path)[1]) };
    if (path.endsWith('/a0.png') && query.n === 'z') return { body: '' };
    return path.endsWith('.png') ? { body: PICTURE } : terrainFile(path);
  },
};

/**
 * `intercept(request)` may give a reply in place of the service's: `{ status, headers, body, cors }`. With
 * `cors: false` it has no CORS headers.
 */
export async function startProviders() {
  let issued = 0;
  const state = {
    valid: new Set(),
    issue() {
      state.valid.add(`SECRET-${++issued}`);
      return `SECRET-${issued}`;
    },
  };
  const providers = {
    urls: {},
    state,
    requests: [],
    intercept: () => undefined,
    /** Ends every tile token and session. */
    expire: () => state.valid.clear(),
    /** The requests to one service, preflights aside. */
    to: (service, pattern = /./) =>
      providers.requests.filter(
        (each) => each.service === service && each.method !== 'OPTIONS' && pattern.test(each.path),
      ),
    close: () =>
      Promise.all(servers.map((http) => new Promise((resolve) => http.close(resolve).closeAllConnections()))),
  };

  async function serve(service, incoming, response) {
    const { pathname: path, searchParams } = new URL(incoming.url, 'http://127.0.0.1');
    const { method, headers } = incoming;
    const request = { service, method, path, query: Object.fromEntries(searchParams), headers, body: '' };
    providers.requests.push(request);
    for await (const chunk of incoming) request.body += chunk;
    const preflight = {
      status: 204,
      headers: { 'access-control-allow-headers': 'authorization, content-type, x-app' },
    };
    const reply =
      (await providers.intercept(request)) ??
      (method === 'OPTIONS' ? preflight : SERVICES[service](request, providers));
    const { status = 200, body, cors = true } = reply || { status: 404 };
    request.status = status;
    const allowed = cors && headers.origin && { 'access-control-allow-origin': headers.origin, vary: 'origin' };
    response
      .writeHead(status, {
        'cache-control': 'max-age=600',
        ...(status !== 200 && { 'cache-control': 'no-store' }),
        ...allowed,
        ...reply?.headers,
      })
      .end(body);
  }

  const servers = await Promise.all(
    Object.keys(SERVICES).map(async (service) => {
      const http = createServer((incoming, response) =>
        serve(service, incoming, response).catch(() => response.destroy()),
      );
      await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
      providers.urls[service] = `http://127.0.0.1:${http.address().port}`;
      return http;
    }),
  );
  state.depot = `${providers.urls.assets}/depot`;
  return providers;
}
