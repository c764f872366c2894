import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { layerJson, mercatorLatitude, terrainTile } from './planet';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

/** A Web Mercator tile, from a function of each pixel's place that gives red, green, blue and perhaps alpha. */
export function paintTile(z, x, y, paint) {
  const png = new PNG({ width: 256, height: 256 });
  for (let row = 0, at = 0; row < 256; row++) {
    const lat = mercatorLatitude(1 - (y + (row + 0.5) / 256) / 2 ** z);
    for (let column = 0; column < 256; column++, at += 4) {
      const [red, green, blue, alpha = 255] = paint({
        lon: ((x + (column + 0.5) / 256) / 2 ** z) * 360 - 180,
        lat,
        z,
        x,
        y,
      });
      png.data[at] = red;
      png.data[at + 1] = green;
      png.data[at + 2] = blue;
      png.data[at + 3] = alpha;
    }
  }
  return PNG.sync.write(png, { filterType: 0, deflateLevel: 1, deflateStrategy: 0 });
}

/** Red tells the zoom: 20 + 8 × zoom. */
export const zoomOfRed = (red) => (red - 20) / 8;
const zoomTiles = [];

/**
 * Serves on loopback:
 * - `/terrain/`: the planet of `planet.ts`;
 * - `/imagery/{z}/{x}/{y}.png`: flat colours that tell the zoom;
 * - `folders`, by their prefix;
 * - whatever `route` adds, which is tried first.
 *
 * A route's handler gets the groups of its pattern, as numbers, and gives a body, or `{ status, headers, body }`,
 * or `undefined` to pass.
 */
export async function startTileServer(folders = {}) {
  const standardRoutes = [
    [/^\/favicon.ico$/, () => ({ status: 204 })],
    [/^\/terrain\/layer.json$/, () => JSON.stringify(layerJson())],
    [/^\/terrain\/(\d+)\/(\d+)\/(\d+)\.terrain$/, (z, x, y) => terrainTile(z, x, y)],
    [/^\/imagery\/(\d+)\/\d+\/\d+\.png$/, (z) => (zoomTiles[z] ??= paintTile(0, 0, 0, () => [20 + 8 * z, 140, 60]))],
  ];
  let routes = standardRoutes;

  async function answer(path) {
    for (const [pattern, handler] of routes) {
      const match = pattern.exec(path);
      const reply = match ? await handler(...match.slice(1).map(Number)) : undefined;
      if (reply !== undefined)
        return typeof reply === 'string' || reply instanceof Uint8Array ? { body: reply } : reply;
    }
    for (const [prefix, folder] of Object.entries(folders)) {
      const file = join(folder, decodeURIComponent(path.slice(prefix.length)), path.endsWith('/') ? 'index.html' : '');
      if (!path.startsWith(prefix) || !file.startsWith(folder) || !existsSync(file) || !statSync(file).isFile())
        continue;
      return {
        body: readFileSync(file),
        headers: { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' },
      };
    }
    return { status: 404 };
  }

  const http = createServer(async (request, response) => {
    const { pathname: path, search } = new URL(request.url, 'http://127.0.0.1');
    const entry = { path, search, headers: request.headers, status: undefined };
    server.requests.push(entry);
    if (server.latency && /\.(terrain|png)$/.test(path)) await sleep(server.latency);
    const { status = 200, headers, body } = await answer(path);
    entry.status = status;
    response
      .writeHead(status, { 'access-control-allow-origin': '*', 'cache-control': 'no-store', ...headers })
      .end(body);
  });
  await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));

  const server = {
    url: `http://127.0.0.1:${http.address().port}`,
    /** Milliseconds before each tile. */
    latency: 0,
    requests: [],
    route(pattern, handler) {
      routes = [[pattern, handler], ...routes];
    },
    reset() {
      routes = standardRoutes;
      server.latency = 0;
      server.requests = [];
    },
    close() {
      http.closeAllConnections();
      return new Promise((resolve) => http.close(resolve));
    },
  };
  return server;
}
