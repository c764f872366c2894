// Serves a pyramid from a real nginx, with the configuration that the manual gives.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { useBrowser } from '../support/browser';
import { layerJson, terrainTile, trueHeight } from '../support/planet';
import { paintTile, zoomOfRed } from '../support/tile-server';

const NGINX = ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0);
if (!NGINX) console.warn('Skipping the nginx test: nginx is not installed.');

const PLACE = { lon: 8.77, lat: 50.81 };
const DEEPEST = 11;

/** The tiles under and round one place: plain at even levels, and gzipped on disk at odd ones. */
function writePyramid(root) {
  function write(path, bytes) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytes);
  }
  const available = Array.from({ length: DEEPEST + 1 }, (_, z) => {
    const [x, y] = [PLACE.lon + 180, PLACE.lat + 90].map((degrees) => Math.floor((degrees / 180) * 2 ** z));
    const range = {
      startX: x - 1,
      startY: Math.max(0, y - 1),
      endX: Math.min(2 ** (z + 1) - 1, x + 1),
      endY: Math.min(2 ** z - 1, y + 1),
    };
    for (let column = range.startX; column <= range.endX; column++) {
      for (let row = range.startY; row <= range.endY; row++) {
        const tile = terrainTile(z, column, row, { cells: 32 });
        write(`terrain/${z}/${column}/${row}.terrain`, z % 2 ? gzipSync(tile) : tile);
      }
    }
    return [range];
  });
  write('terrain/layer.json', JSON.stringify(layerJson({ maxzoom: DEEPEST, available })));
  write(
    'imagery/0/0/0.png',
    paintTile(0, 0, 0, () => [20, 140, 60]),
  );
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

describe.skipIf(!NGINX)('nginx', () => {
  const lab = useBrowser();
  let folder, nginx, url;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'globe-tiles-nginx-'));
    chmodSync(folder, 0o755);
    writePyramid(folder);
    url = `http://127.0.0.1:${await freePort()}`;
    const server = readFileSync(new URL('../../docs/nginx.conf', import.meta.url), 'utf8')
      .replace('listen 8080', `listen ${new URL(url).host}`)
      .replace('/srv/tiles', folder);
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path tmp;`)
      .join(' ');
    const main = `daemon off; master_process off; pid nginx.pid; events {} http { access_log access.log; ${temporary} ${server} }`;
    writeFileSync(join(folder, 'nginx.conf'), main);
    nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
    await vi.waitFor(() => fetch(`${url}/terrain/layer.json`), { timeout: 20_000 });
  });

  afterAll(async () => {
    if (nginx?.kill()) await once(nginx, 'exit');
    rmSync(folder, { recursive: true, force: true });
  });

  test('a pyramid streams to a page on another origin, with no preflight and no miss', async () => {
    const globe = { terrain: `${url}/terrain/`, imagery: [[`${url}/imagery/{z}/{x}/{y}.png`, { maxZoom: 0 }]] };
    const tab = await lab.openStage({ globe });
    await tab.call('settle', { ...PLACE, height: trueHeight(PLACE.lon, PLACE.lat), range: 2000, pitch: -60 });
    const { bare, middle } = await tab.picture();
    expect([bare, zoomOfRed(middle[0])]).toEqual([0, 0]);
    const height = await tab.page.evaluate(({ lon, lat }) => stage.globe.heightAt(lon, lat), PLACE);
    expect(Math.abs(height - trueHeight(PLACE.lon, PLACE.lat))).toBeLessThan(2);
    expect(await tab.page.evaluate('stage.errors')).toEqual([]);

    const log = readFileSync(join(folder, 'access.log'), 'utf8').trim().split('\n');
    expect(log.filter((line) => !/"GET \S+ HTTP\/1.1" 200 /.test(line))).toEqual([]);
    expect(log.some((line) => line.includes(`/terrain/${DEEPEST}/`))).toBe(true);
  });

  test('a wrong folder is reported as missing, and not as a CORS failure', async () => {
    const tab = await lab.openStage({ globe: { terrain: `${url}/nowhere/`, imagery: null } });
    await tab.call('settle', { ...PLACE, range: 1e6 });
    expect(await tab.page.evaluate('stage.errors')).toMatchObject([
      { code: 'not-found', url: `${url}/nowhere/layer.json` },
    ]);
  });
});
