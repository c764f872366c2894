import { GlobeTilesError } from '@globe-tiles/core';
import { layerJson, terrainTile } from '../support/planet';

export const TERRAIN_URL = 'http://terrain.test/';
export const IMAGERY_URL = 'http://imagery.test/{z}/{x}/{y}.png';

/** Ways for a request to go wrong, each a function of the body that should have come. */
export const FAULTS = {
  unavailable: () => ({ status: 503 }),
  rateLimited: () => ({ status: 429, headers: { 'retry-after': '1' } }),
  dropped: () => 'reject',
  cutShort: (body) => ({ body: body.subarray(0, body.length >> 1) }),
  signInPage: () => ({ body: new TextEncoder().encode('<html>Sign in to this network</html>') }),
};

const terrainTiles = new Map();
export const forgetTerrainTiles = () => terrainTiles.clear();

/** A simulated image is only its address, which lets a test see which one lies in a slot of the atlas. */
const imageOf = (z, x, y) => new Uint8Array(Uint32Array.of(z, x, 2 ** z - 1 - y).buffer);

export async function decodeFakeImage(bytes) {
  if (bytes.length !== 12) throw new GlobeTilesError('invalid-data', 'Expected an image.');
  return [bytes];
}

/** Serves the test planet through a `fetch` that opens no socket. */
export class FakeNetwork {
  requests = [];
  /** Seconds for each request. */
  latency = () => 0.04;
  /** Gives `{ status, headers, body }`, `'reject'` or `'hang'` in place of the true answer, or `undefined`. */
  intercept = () => undefined;
  layer = layerJson();
  /** The side of each terrain tile's grid. */
  cells = () => 8;
  #open = new Set();

  constructor(clock) {
    this.clock = clock;
  }

  openTo(host) {
    return [...this.#open].filter((request) => !host || request.host === host).length;
  }

  fetch = (url, { signal }) =>
    new Promise((resolve, reject) => {
      const { host, pathname } = new URL(url);
      const [z, x, y] = (pathname.match(/\d+/g) ?? []).map(Number);
      const request = { url, host, z, x, y, at: this.clock.now(), outcome: 'open' };
      const body = this.#bodyOf(request);
      const answer = this.intercept(request, body) ?? (body ? { body } : { status: 404 });
      this.requests.push(request);
      this.#open.add(request);

      const end = (outcome) => this.#open.delete(request) && (request.outcome = outcome);
      const stopTimer = this.clock.after(answer === 'hang' ? Infinity : this.latency(request), () => {
        end(answer.body === body ? 'delivered' : 'failed');
        if (answer === 'reject') reject(new TypeError('Failed to fetch'));
        else resolve(responseOf(answer));
      });
      signal.addEventListener('abort', () => {
        stopTimer();
        end('cancelled');
        reject(signal.reason);
      });
    });

  #bodyOf({ host, z, x, y }) {
    if (host !== 'terrain.test') return imageOf(z, x, y);
    if (z === undefined) return new TextEncoder().encode(JSON.stringify(this.layer));
    const cells = this.cells({ z, x, y });
    const { projection } = this.layer;
    const key = `${projection} ${cells} ${z}/${x}/${y}`;
    if (terrainTiles.size > 5000) terrainTiles.clear();
    if (!terrainTiles.has(key)) terrainTiles.set(key, terrainTile(z, x, y, { cells, projection, normals: false }));
    return terrainTiles.get(key);
  }
}

function responseOf({ status = 200, headers, body }) {
  const chunks = body?.length ? [body.slice()] : [];
  const reader = { read: async () => ({ done: chunks.length === 0, value: chunks.shift() }), releaseLock() {} };
  return {
    status,
    ok: status < 300,
    headers: new Headers(headers),
    body: { getReader: () => reader, cancel: async () => {} },
  };
}
