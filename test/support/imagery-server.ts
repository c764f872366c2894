// A strict server for each imagery protocol. It works out what ground a request means by itself, from the standards.
import { createServer } from 'node:http';
import { HALF_WORLD, tileMapXml, wmsException, wmsXml, wmtsException, wmtsXml } from './imagery-documents';

const toLatitude = (metres) => (Math.atan(Math.sinh((metres / HALF_WORLD) * Math.PI)) * 180) / Math.PI;

/** A picture's ground: `box` is west, south, east, north, in metres if `isMercator` and otherwise in degrees. */
export function groundOf(isMercator, [west, south, east, north], size = 256) {
  const lonAt = (share) => (west + share * (east - west)) * (isMercator ? 180 / HALF_WORLD : 1);
  const latAt = (share) => (isMercator ? toLatitude : Number)(north + share * (south - north));
  return { size, lonAt, latAt, west: lonAt(0), east: lonAt(1), north: latAt(0), south: latAt(1) };
}

/** `y` counts from the north. Gives `undefined` off the map. */
export function groundOfTile(isMercator, z, x, y, size = 256) {
  const [left, top, side] = isMercator
    ? [-HALF_WORLD, HALF_WORLD, (2 * HALF_WORLD) / 2 ** z]
    : [-180, 90, 180 / 2 ** z];
  if (!(x >= 0 && x < (isMercator ? 1 : 2) * 2 ** z && y >= 0 && y < 2 ** z)) return undefined;
  return groundOf(isMercator, [left + x * side, top - (y + 1) * side, left + (x + 1) * side, top - y * side], size);
}

/** Names are the same in any case, and none may come twice. */
function queryOf(url) {
  const query = Object.fromEntries([...url.searchParams].map(([name, value]) => [name.toLowerCase(), value]));
  return Object.keys(query).length === [...url.searchParams].length ? query : {};
}

function wms(query, newest) {
  const version = query.version < newest ? query.version : newest;
  if (query.service !== 'WMS') return wmsException('MissingParameterValue', 'No service');
  if (query.request === 'GetCapabilities') return wmsXml({ version });
  const crs = query[version === '1.3.0' ? 'crs' : 'srs'];
  const isComplete = ['layers', 'styles', 'format', 'width', 'height', 'bbox'].every((name) => name in query);
  if (query.request !== 'GetMap' || query.version !== version || !isComplete || query.width !== query.height) {
    return wmsException('MissingParameterValue', 'Not a whole GetMap request');
  }
  if (!['EPSG:4326', 'CRS:84', 'EPSG:3857'].includes(crs)) return wmsException('InvalidCRS', 'No such CRS');
  const unknown = query.layers.split(',').find((name) => !['group', 'forêts', 'roads', 'ice'].includes(name));
  if (unknown) return wmsException('LayerNotDefined', `No layer ${unknown} at /wms?key=${query.key}`);
  const [a, b, c, d] = query.bbox.split(',').map(Number);
  const box = version === '1.3.0' && crs === 'EPSG:4326' ? [b, a, d, c] : [a, b, c, d];
  return groundOf(crs === 'EPSG:3857', box, Number(query.width));
}

function wmtsTile({ layer, style, tilematrixset: set, tilematrix, tilerow, tilecol, time }) {
  const index = tilematrix?.startsWith(`${set}:`) ? Number(tilematrix.slice(set.length + 1)) : NaN;
  const isKnown = layer === 'été & co' && ['day', 'night'].includes(style) && ['Degrees', 'Web:Mercator'].includes(set);
  if (!isKnown || !(index <= 11) || !time) return wmtsException('InvalidParameterValue', 'Not a tile of this service');
  const isMercator = set === 'Web:Mercator';
  const ground = groundOfTile(isMercator, index + (isMercator ? 1 : 0), Number(tilecol), Number(tilerow));
  return ground ?? wmtsException('TileOutOfRange', 'Off the map');
}

function wmtsByKeys(query) {
  if (query.service !== 'WMTS' || query.version !== '1.0.0')
    return wmtsException('MissingParameterValue', 'No service');
  if (query.request === 'GetCapabilities') return wmtsXml();
  const isSound = query.request === 'GetTile' && query.format === 'image/png';
  return isSound ? wmtsTile(query) : wmtsException('InvalidParameterValue', 'Not a GetTile request');
}

export const WMTS_TEMPLATE = '/rest/{Layer}/{Style}/{Time}/{TileMatrixSet}/{TileMatrix}/{TileRow}/{TileCol}.png';

function quadkeyTile(digits) {
  const bits = (pick) => parseInt([...digits].map((digit) => (pick.includes(digit) ? 1 : 0)).join(''), 2);
  return groundOfTile(true, digits.length, bits('13'), bits('23'));
}

/** Gives a document, or the ground of a picture, or nothing. */
function answer(url, origin) {
  const [, service, ...rest] = url.pathname.split('/').map(decodeURIComponent);
  const path = rest.join('/');
  const [z, x, y] = /^(\d+)\/(\d+)\/(\d+)\.png$/.exec(path)?.slice(1).map(Number) ?? [];
  const flipped = 2 ** z - 1 - y;
  switch (service) {
    case 'xyz':
      return groundOfTile(true, z, x, y);
    case 'xyz512':
      return groundOfTile(true, z, x, y, 512);
    case 'degrees':
      return groundOfTile(false, z, x, y);
    case 'bare-tms':
      return groundOfTile(true, z, x, flipped);
    case 'quadkey':
      return /^[0-3]+\.png$/.test(path) ? quadkeyTile(path.slice(0, -4)) : undefined;
    case 'mercator':
    case 'geodetic':
      if (path === 'tilemapresource.xml') return tileMapXml({ profile: service });
      return z <= 12 ? groundOfTile(service === 'mercator', z, x, flipped) : undefined;
    case 'tilejson': {
      const description = { tilejson: '3.0.0', tiles: ['{z}/{x}/{y}.png'], scheme: 'tms', tileSize: 512, maxzoom: 11 };
      if (path === 'tiles.json') return JSON.stringify({ ...description, attribution: '<b>Tiles</b>' });
      return z <= 11 ? groundOfTile(true, z, x, flipped, 512) : undefined;
    }
    case 'wms':
    case 'old-wms':
      return wms(queryOf(url), service === 'wms' ? '1.3.0' : '1.1.1');
    case 'wmts':
      return wmtsByKeys(queryOf(url));
    case 'rest': {
      if (path === '1.0.0/WMTSCapabilities.xml') return wmtsXml({ template: origin + WMTS_TEMPLATE });
      const [layer, style, time, tilematrixset, tilematrix, tilerow, file] = rest;
      return wmtsTile({ layer, style, time, tilematrixset, tilematrix, tilerow, tilecol: parseInt(file) });
    }
  }
}

/** `draw` makes a picture of some ground. `files` are served by path, with ranges. With a `key`, all need it. */
export async function startImageryServer(draw) {
  const http = createServer((request, response) => {
    const url = new URL(request.url, server.url);
    const send = (status, body, headers = {}) =>
      response
        .writeHead(status, { 'access-control-allow-origin': '*', 'cache-control': 'no-store', ...headers })
        .end(body);
    if (request.method === 'OPTIONS') return send(204, undefined, { 'access-control-allow-headers': 'range, x-token' });
    server.requests.push({ path: url.pathname, query: queryOf(url), url: request.url, headers: request.headers });
    if (server.key && url.searchParams.get('key') !== server.key) return send(403);

    const file = server.files[url.pathname];
    const [first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range)?.slice(1).map(Number) ?? [];
    if (file && last !== undefined) return send(206, Buffer.from(file).subarray(first, last + 1));
    const found = file ?? answer(url, server.url);
    return found === undefined ? send(404) : send(200, found.lonAt ? draw(found) : found);
  });
  await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
  const server = {
    url: `http://127.0.0.1:${http.address().port}`,
    key: undefined,
    files: {},
    requests: [],
    close() {
      http.closeAllConnections();
      return new Promise((resolve) => http.close(resolve));
    },
  };
  return server;
}

/** A PMTiles archive of PNG tiles with one directory. `tiles` are `[z, x, y, bytes]`. */
export function pmtilesArchive(tiles, box, { tileType = 2, metadata = {} } = {}) {
  const entries = tiles.map(([z, x, y, bytes]) => ({ id: (4 ** z - 1) / 3 + hilbertIndex(2 ** z, x, y), bytes }));
  entries.sort((first, second) => first.id - second.id);
  const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);
  const numbers = [
    entries.length,
    ...entries.map(({ id }, i) => id - (entries[i - 1]?.id ?? 0)),
    ...entries.map(() => 1),
    ...entries.map(({ bytes }) => bytes.length),
    ...entries.map((_, i) => (i === 0 ? 1 : 0)),
  ];
  const sections = [
    numbers.flatMap(varint),
    JSON.stringify(metadata),
    [],
    Buffer.concat(entries.map(({ bytes }) => bytes)),
  ];
  const parts = sections.map((section) => Buffer.from(section));
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  parts.reduce((offset, { length }, i) => {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * i);
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * i);
    return offset + length;
  }, 127);
  const zooms = tiles.map(([z]) => z);
  header.set([1, 1, 1, tileType, Math.min(...zooms), Math.max(...zooms)], 96);
  box.forEach((degrees, i) => header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * i));
  return Buffer.concat([header, ...parts]);
}

function hilbertIndex(side, x, y) {
  if (side === 1) return 0;
  const half = side / 2;
  if (x < half) return y < half ? hilbertIndex(half, y, x) : half ** 2 + hilbertIndex(half, x, y - half);
  if (y >= half) return 2 * half ** 2 + hilbertIndex(half, x - half, y - half);
  return 3 * half ** 2 + hilbertIndex(half, half - 1 - y, side - 1 - x);
}
