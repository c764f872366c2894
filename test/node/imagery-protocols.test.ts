import { tileJsonImagery, tmsImagery, wmsImagery, wmtsImagery, xyzImagery } from '@globe-tiles/three';
import { describe, expect, vi } from 'vitest';
import { MATRIX_SETS, tileMapXml, wmsException, wmsXml, wmtsXml } from '../support/imagery-documents';
import { FUJI, groundServed, NEVER, open, test, tileHolding } from '../support/imagery-in-node';
import { WMTS_TEMPLATE } from '../support/imagery-server';

const KEY = 'key=a%2Bb%20c';
const LAYER = { layer: 'été & co', style: 'day', dimensions: { Time: '2021' } };
const BY_OPTIONS = { ...LAYER, tileMatrixSet: 'Degrees', tileMatrix: 'Degrees:{z}', projection: 'geographic' };
const MERCATOR_IDS = ['', ...Array.from({ length: 12 }, (_, i) => `Web:Mercator:${i}`)];

const SOURCES = [
  [xyzImagery, '/xyz/{z}/{x}/{y}.png', {}, 'mercator'],
  [xyzImagery, '/bare-tms/{z}/{x}/{-y}.png', {}, 'mercator'],
  [xyzImagery, '/quadkey/{quadkey}.png', {}, 'mercator'],
  [xyzImagery, '/degrees/{z}/{x}/{y}.png', { projection: 'geographic' }, 'geographic'],
  [tmsImagery, '/mercator', {}, 'mercator'],
  [tmsImagery, '/mercator/', {}, 'mercator'],
  [tmsImagery, '/geodetic/tilemapresource.xml', {}, 'geographic'],
  [tmsImagery, '/bare-tms', {}, 'mercator'],
  [tileJsonImagery, '/tilejson/tiles.json', {}, 'mercator'],
  [tileJsonImagery, '/tilejson/', {}, 'mercator'],
  [tileJsonImagery, '/tilejson', {}, 'mercator'],
  [wmsImagery, '/wms', { layers: 'forêts' }, 'mercator'],
  [wmsImagery, '/wms/', { layers: ['forêts', 'roads'], crs: 'EPSG:4326' }, 'geographic'],
  [wmsImagery, '/wms', { layers: 'group', crs: 'CRS:84' }, 'geographic'],
  [wmsImagery, '/wms', { layers: 'group', crs: 'EPSG:4326', version: '1.1.1' }, 'geographic'],
  [wmsImagery, '/old-wms', { layers: 'group', crs: 'EPSG:4326' }, 'geographic'],
  [wmsImagery, '/old-wms?service=wms&Request=GetCapabilities', { layers: 'group' }, 'mercator'],
  [wmsImagery, '/wms?SERVICE=WMS&VERSION=1.1.1&REQUEST=GetMap&LAYERS=group&SRS=EPSG:2056&BBOX=1,2,3,4', {}, 'mercator'],
  [wmsImagery, '/wms', { layers: 'group', capabilities: false }, 'geographic'],
  [wmtsImagery, '/wmts', {}, 'mercator'],
  [wmtsImagery, '/rest', {}, 'mercator'],
  [wmtsImagery, '/rest/', {}, 'mercator'],
  [wmtsImagery, '/wmts?request=GetCapabilities&service=WMTS', { tileMatrixSet: 'Degrees' }, 'geographic'],
  [wmtsImagery, '/rest/1.0.0/WMTSCapabilities.xml', {}, 'mercator'],
  [wmtsImagery, '/rest/1.0.0/WMTSCapabilities.xml', { tileMatrixSet: 'Degrees', style: 'night' }, 'geographic'],
  [wmtsImagery, '/wmts', { ...BY_OPTIONS, capabilities: false }, 'geographic'],
  [wmtsImagery, WMTS_TEMPLATE, BY_OPTIONS, 'geographic'],
  [wmtsImagery, WMTS_TEMPLATE, { ...LAYER, tileMatrixSet: 'Web:Mercator', tileMatrix: MERCATOR_IDS }, 'mercator'],
];

for (const [make, path, options, projection] of SOURCES) {
  test(`${make.name} of ${path} with {${Object.keys(options)}} asks for the right ground`, async ({ server }) => {
    server.key = 'a+b c';
    const url = server.url + path + (path.includes('?') ? '&' : '?') + KEY;
    const tiles = await open(make(url, { ...options, headers: { 'x-token': 'secret' }, attribution: 'Mine' }));
    expect([tiles.projection ?? 'mercator', tiles.host]).toEqual([projection, new URL(server.url).host]);
    expect(tiles.credits).toContain('Mine');
    for (const z of [3, 11]) {
      const { west, south, east, north } = await groundServed(tiles, FUJI, z);
      expect([west < FUJI.lon, FUJI.lon < east, south < FUJI.lat, FUJI.lat < north]).toEqual([true, true, true, true]);
      expect(east - west).toBeCloseTo((projection === 'mercator' ? 360 : 180) / 2 ** z, 9);
    }
    for (const request of server.requests) {
      expect([request.url.includes(KEY), request.headers['x-token']]).toEqual([true, 'secret']);
    }
    const wasAsked = server.requests.some(({ query }) => query.request === 'GetCapabilities');
    if (options.capabilities === false) expect(wasAsked).toBe(false);
  });
}

test('URLs are relative to where the page was when the source was opened', async ({ server, onTestFinished }) => {
  onTestFinished(() => void vi.unstubAllGlobals());
  for (const [make, path, options] of SOURCES) {
    vi.stubGlobal('location', { href: `${server.url}/app/index.html?page=1` });
    const tiles = await open(make(`..${path}`, options));
    vi.stubGlobal('location', { href: `${server.url}/app/places/fuji/` });
    const { west, east } = await groundServed(tiles, FUJI, 6);
    expect([west < FUJI.lon, FUJI.lon < east], path).toEqual([true, true]);
  }
});

describe('XYZ', () => {
  test('fills in subdomains, quadkeys and a zoom offset', async () => {
    const tiles = await open(xyzImagery('https://{s}.example.org/{quadkey}', { subdomains: ['t0', 't1'] }));
    expect([tiles.minZoom, tiles.getTile({ z: 3, x: 3, y: 5 }).href]).toEqual([1, 'https://t0.example.org/213']);
    expect(tiles.getTile({ z: 3, x: 4, y: 5 }).host).toBe('t1.example.org');
    const shifted = await open(xyzImagery('https://example.org/{z}/{x}/{y}', { zoomOffset: 1 }));
    expect(shifted.getTile({ z: 0, x: 0, y: 0 }).pathname).toBe('/1/0/0');
  });

  test('sends its headers to each of its subdomains', async () => {
    const seen = [];
    const fetch = async (url, { headers }) => (seen.push([new URL(url).host, headers?.a]), new Response('tile'));
    const tiles = await open(xyzImagery('https://{s}.example.org/{z}/{x}/{y}', { headers: { a: '1' }, fetch }));
    for (const x of [0, 1, 2]) await tiles.context.readBytes(tiles.getTile({ z: 2, x, y: 0 }), NEVER);
    expect(seen).toEqual(['a', 'b', 'c'].map((name) => [`${name}.example.org`, '1']));
  });

  test.each([
    [{ subdomains: [] }, /subdomains/],
    [{ tileSize: 0.5 }, /tileSize/],
    [{ projection: 'EPSG:2056' }, /'mercator' \(EPSG:3857\) or 'geographic'/],
    [{ minZoom: 5, maxZoom: 4 }, /Zooms/],
    [{ bounds: [0, 0, 1, 1] }, /bounds must be \{ west/],
  ])('refuses %j', (options, message) => {
    expect(() => xyzImagery('https://example.org/{z}/{x}/{y}', options)).toThrow(message);
  });
});

describe('TMS', () => {
  test('has the zooms and bounds of its file, unless the options say otherwise', async ({ server }) => {
    const bounds = { west: 138, south: 35, east: 139.5, north: 36 };
    const stated = { minZoom: 0, maxZoom: 12, bounds, credits: ['Relevé général'] };
    expect(await open(tmsImagery(`${server.url}/mercator`))).toMatchObject(stated);
    expect(await open(tmsImagery(`${server.url}/mercator`, { maxZoom: 7 }))).toMatchObject({ maxZoom: 7 });
  });

  test('finds folders on its own origin, wherever the file was made for', async ({ server }) => {
    const withFolders = (start) => tileMapXml().replaceAll('href="', `href="${start}`);
    server.files['/moved/tilemapresource.xml'] = withFolders('https://old.invalid/tiles/');
    server.files['/gwc/a@EPSG:900913@png'] = withFolders(`${server.url}/gwc/a@EPSG:900913@png/`);
    for (const folder of ['/moved', '/gwc/a@EPSG:900913@png']) {
      const tiles = await open(tmsImagery(`${server.url}${folder}/`));
      expect(tiles.getTile({ z: 2, x: 1, y: 0 }).href).toBe(`${server.url}${folder}/2/1/3.png`);
    }
  });

  test('says so if the file that was named is missing', async ({ server }) => {
    await expect(open(tmsImagery(`${server.url}/bare-tms/tilemapresource.xml`))).rejects.toThrow(/no such file/);
  });
});

test('a key and headers do not follow a description to another origin', async ({ server }) => {
  const elsewhere = 'https://elsewhere.invalid';
  server.files['/a.json'] = JSON.stringify({ tiles: [`${elsewhere}/{z}/{x}/{y}.png`] });
  server.files['/rest.xml'] = wmtsXml({ template: elsewhere + WMTS_TEMPLATE });
  server.files['/kvp.xml'] = wmtsXml({ endpoint: `${elsewhere}/wmts?map=a&amp;` });
  server.files['/wms.xml'] = wmsXml({ endpoint: `${elsewhere}/wms?map=a&amp;SERVICE=WMS&amp;` });
  const abroad = [];
  const fetch = async (url, init) =>
    url.startsWith(server.url) ? globalThis.fetch(url, init) : (abroad.push({ url, ...init }), new Response('tile'));
  const sources = { 'a.json': tileJsonImagery, 'rest.xml': wmtsImagery, 'kvp.xml': wmtsImagery, 'wms.xml': wmsImagery };
  for (const [file, make] of Object.entries(sources)) {
    const tiles = await open(
      make(`${server.url}/${file}?key=secret`, { layers: 'group', headers: { a: 'secret' }, fetch }),
    );
    await tiles.context.readBytes(tiles.getTile(tileHolding(FUJI, 3)), NEVER);
  }
  expect(abroad.map(({ url }) => [new URL(url).origin, new URL(url).searchParams.get('map')])).toEqual(
    [null, null, 'a', 'a'].map((map) => [elsewhere, map]),
  );
  expect(JSON.stringify(abroad)).not.toContain('secret');
});

describe('WMS', () => {
  test('sends styles, dimensions and parameters as text', async ({ server }) => {
    const parameters = { CQL_FILTER: "name='a&b=c#d'", transparent: false };
    const dimensions = { time: '2024-06-01T00:00+01:00', band: 3 };
    const options = { layers: ['forêts', 'roads'], styles: ['', 'bold'], dimensions, parameters };
    const { size } = await groundServed(await open(wmsImagery(`${server.url}/wms`, options)), FUJI, 5);
    const { query, url } = server.requests.at(-1);
    expect(query).toMatchObject({ styles: ',bold', time: dimensions.time, dim_band: '3', transparent: 'false' });
    expect([query.cql_filter, query.format, size]).toEqual([parameters.CQL_FILTER, 'image/png', 512]);
    expect(url).toContain('LAYERS=for%C3%AAts,roads&');
  });

  test('keeps to the scales at which the server draws', async ({ server }) => {
    // At 256 px, zooms 10 and 16 are 1:545,979 and 1:8,531, and their neighbours are outside 5,000 to 1,000,000.
    const tiles = await open(wmsImagery(`${server.url}/wms`, { layers: 'roads', tileSize: 256 }));
    expect([tiles.minZoom, tiles.maxZoom]).toEqual([10, 16]);
  });
});

describe('WMTS', () => {
  test('sends the default of a dimension, or the value given', async ({ server }) => {
    await groundServed(await open(wmtsImagery(`${server.url}/wmts`)), FUJI, 3);
    expect(server.requests.at(-1).query).toMatchObject({ time: '2024-06-01T00:00:00Z', style: 'day' });
    const source = wmtsImagery(`${server.url}/rest/1.0.0/WMTSCapabilities.xml`, { dimensions: { time: '../a?b' } });
    await groundServed(await open(source), FUJI, 3);
    expect(server.requests.at(-1).url).toContain('/day/..%2Fa%3Fb/Web:Mercator/Web:Mercator:2/');
  });

  test('asks for nothing outside its limits', async ({ server }) => {
    const limit = (i, ends) =>
      `<TileMatrixLimits><TileMatrix>Degrees:${i}</TileMatrix>${['MinTileRow', 'MaxTileRow', 'MinTileCol', 'MaxTileCol']
        .map((name, at) => `<${name}>${ends[at]}</${name}>`)
        .join('')}</TileMatrixLimits>`;
    const limits = `<TileMatrixSetLimits>${limit(2, [1, 1, 7, 7])}${limit(3, [2, 3, 14, 14])}</TileMatrixSetLimits>`;
    server.files['/a.xml'] = wmtsXml({ sets: { Degrees: MATRIX_SETS.Degrees }, limits });
    const tiles = await open(wmtsImagery(`${server.url}/a.xml`));
    expect([tiles.minZoom, tiles.maxZoom]).toEqual([2, 3]);
    const all = Array.from({ length: 128 }, (_, i) => ({ z: 3, x: i % 16, y: i >> 4 }));
    expect(all.filter((tile) => tiles.getTile(tile))).toEqual([2, 3].map((y) => ({ z: 3, x: 14, y })));
  });

  test('counts from the corner of a matrix that covers only a region', async ({ server }) => {
    const Region = { ...MATRIX_SETS.Degrees, scale: MATRIX_SETS.Degrees.scale / 4, corner: '45 135', size: [1, 1] };
    server.files['/a.xml'] = wmtsXml({ sets: { Region } });
    const tiles = await open(wmtsImagery(`${server.url}/a.xml`));
    const query = Object.fromEntries(tiles.getTile({ z: 3, x: 14, y: 3 }).searchParams);
    expect(query).toMatchObject({ TILEMATRIX: 'Region:1', TILECOL: '0', TILEROW: '1' });
    expect(tiles.getTile({ z: 3, x: 13, y: 3 })).toBeUndefined();
  });
});

const SIGN_IN =
  '<!DOCTYPE html>\n<html><head><meta charset=utf-8><title>Sign in</title></head><body><br></body></html>';
const { Swiss, Polar288 } = MATRIX_SETS;

for (const [make, body, options, code, message] of [
  [tmsImagery, SIGN_IN, {}, 'invalid-data', /got an HTML page\. Check the URL/],
  [wmsImagery, SIGN_IN, {}, 'invalid-data', /got an HTML page\. Check the URL/],
  [wmtsImagery, '<html><body>Hello</body></html>', {}, 'invalid-data', /got an HTML page\. Check the URL/],
  [tileJsonImagery, SIGN_IN, {}, 'invalid-data', /got an HTML page\. Check the URL/],
  [tileJsonImagery, '{"tiles":["{z}/{x}/{y}.pbf"]}', {}, 'unsupported', /vector tiles.*Use raster/],
  [
    tmsImagery,
    tileMapXml({ profile: 'raster', srs: 'EPSG:2056' }),
    {},
    'unsupported',
    /"raster".*EPSG:2056.*gdal2tiles/,
  ],
  [wmsImagery, wmsXml({ crs: ['EPSG:2056'] }), { layers: 'roads' }, 'unsupported', /EPSG:2056.*offer EPSG:3857/],
  [wmsImagery, wmsXml(), {}, 'invalid-argument', /Give the option layers.*"group", "forêts", "roads", "ice"/],
  [wmsImagery, wmsXml(), { layers: 'rods' }, 'invalid-argument', /"rods" is not on offer.*"roads"/],
  [wmsImagery, wmtsXml(), {}, 'invalid-argument', /WMTS capabilities\. Use wmtsImagery/],
  [wmsImagery, wmsException('Refused', 'Bad call ?key=secret'), {}, 'invalid-data', /"Refused: Bad call"/],
  [wmsImagery, wmsXml().slice(0, 900), {}, 'invalid-data', /line \d+.*cut short/],
  [
    wmtsImagery,
    wmtsXml({ sets: { Swiss, Polar288 } }),
    {},
    'unsupported',
    /"Swiss" is in .*2056; "Polar288" has scales.*wmsImagery/,
  ],
  [wmtsImagery, wmtsXml(), { style: 'dusk' }, 'invalid-argument', /"dusk".*"night", "day"/],
  [wmtsImagery, wmtsXml(), { dimensions: { depth: 1 } }, 'invalid-argument', /"depth".*"Time"/],
]) {
  test(`${make.name} says ${message}`, async ({ server }) => {
    const file = make === tileJsonImagery ? '/a.json' : '/a.xml';
    server.files[file] = body;
    const error = await open(make(`${server.url}${file}?key=secret`, options)).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'GlobeTilesError', code, url: server.url + file });
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('secret');
  });
}

const ENCODINGS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text.replace('UTF-8', 'UTF-16')}`, 'utf16le'),
  'big-endian UTF-16 that claims to be UTF-8': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
  'Latin-1 that claims to be UTF-8': (text) => Buffer.from(text, 'latin1'),
};

for (const [name, encode] of Object.entries(ENCODINGS)) {
  test(`descriptions in ${name} read as clean ones`, async ({ server }) => {
    const tileJson = JSON.stringify({ tiles: ['é/{z}/{x}/{y}.png'], attribution: '© Société' });
    for (const [make, file, text] of [
      [tmsImagery, '/a.xml', tileMapXml()],
      [wmsImagery, '/a.xml', wmsXml()],
      [wmtsImagery, '/a.xml', wmtsXml()],
      [tileJsonImagery, '/a.json', tileJson],
    ]) {
      const read = async (body) => {
        server.files[file] = body;
        const tiles = await open(make(server.url + file, { layers: 'forêts' }));
        return [tiles.credits, tiles.bounds, tiles.maxZoom, tiles.getTile(tileHolding(FUJI, 4)).href];
      };
      const clean = await read(text);
      expect(clean[0][0]).toContain('é');
      expect(await read(encode(text))).toEqual(clean);
    }
  });
}
