import { gzipSync } from 'node:zlib';
import { GlobeTilesError } from '@globe-tiles/three';
import { describe } from 'vitest';
import { layerJson, terrainTile } from '../support/planet';
import { serveTerrain } from '../support/scenery';
import { test } from './loopback-globe';

const HERE = { lon: 11.3, lat: 47.2 };
const HTML = '<!doctype html><html><body>Sign in to continue</body></html>';
const sound = terrainTile(1, 2, 1);

function withHugeCount() {
  const bytes = sound.slice();
  new DataView(bytes.buffer).setUint32(88, 0xfffffff0, true);
  return bytes;
}

// Bytes that cannot be decoded are asked for three more times, so these wait side by side.
describe.concurrent('a typed error names the URL and the cause', () => {
  async function expectFailure(expect, { sample, errors }, url, code, cause) {
    const error = await sample(HERE).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(GlobeTilesError);
    expect(error).toMatchObject({ code, url, message: expect.stringMatching(cause) });
    expect(error.message).toContain(url);
    expect(error.message).not.toContain('hidden');
    expect(errors.map(({ message }) => message)).toEqual([error.message]);
  }

  test.for([
    ['nothing', { status: 404 }, 'not-found', /404/],
    ['a refusal', { status: 401 }, 'http', /401/],
    ['a web page', HTML, 'invalid-data', /HTML/],
    ['half a file', JSON.stringify(layerJson()).slice(0, 200), 'invalid-data', /JSON/],
    ['a tileset', '{"asset":{"version":"1.1"},"root":{}}', 'invalid-data', /3D Tiles/],
    ['a format to come', JSON.stringify(layerJson({ format: 'heightmap-2.0' })), 'unsupported', /heightmap/],
    [
      'a template that is no URL',
      JSON.stringify(layerJson({ tiles: ['http://[/{z}/{x}/{y}'] })),
      'invalid-data',
      /"tiles"/,
    ],
  ])('for %s in place of layer.json', async ([, answer, code, cause], { server, open, expect }) => {
    server.route(/^\/bad\/layer.json$/, () => answer);
    await expectFailure(expect, open('/bad/?key=hidden'), `${server.url}/bad/layer.json`, code, cause);
  });

  test.for([
    ['half of a tile', sound.subarray(0, sound.length >> 1), /bytes/],
    ['half of a gzipped tile', gzipSync(sound).subarray(0, 500), /gzip/i],
    ['a count past the tile’s bytes', withHugeCount(), /4294967280/],
    ['a web page', HTML, /HTML/],
    ['an empty file', { status: 200 }, /empty/],
  ])('for %s', async ([, answer, cause], { server, open, expect }) => {
    const url = serveTerrain(server, 'bad', { maxzoom: 1 });
    server.route(/^\/bad\/1\/2\/1/, () => answer);
    const opened = open(`${url}?key=hidden`);
    await expectFailure(expect, opened, `${server.url}/bad/1/2/1.terrain`, 'invalid-data', cause);
    expect(await opened.sample({ lon: -20, lat: 10 })).toEqual([expect.any(Number)]);
  });

  test('for a parent that is not there', async ({ server, open, expect }) => {
    const url = serveTerrain(server, 'child', { parentUrl: '../gone' });
    await expectFailure(expect, open(url), `${server.url}/gone/layer.json`, 'not-found', /404/);
  });

  test('for a listed tile that is missing, whose parent answers', async ({ server, open, expect }) => {
    const url = serveTerrain(server, 'holed', { maxzoom: 1 }, (z) => ({ heightAt: () => 100 + z }));
    server.route(/^\/holed\/1\/2\/1/, () => ({ status: 404 }));
    const { sample, errors } = open(url);
    expect([await sample(HERE), await sample(HERE)]).toEqual([[100], [100]]);
    expect(errors).toMatchObject([{ code: 'not-found', url: `${server.url}/holed/1/2/1.terrain` }]);
  });

  test('for a layer whose template finds no tile at all', async ({ server, open, expect }) => {
    const { sample, errors } = open(serveTerrain(server, 'lost', { tiles: ['{z}/{x}/{y}.qm'], available: undefined }));
    await sample(HERE, { lon: -20, lat: 10 });
    expect(errors).toMatchObject([{ code: 'not-found', message: expect.stringMatching(/0\.qm.*"tiles"/) }]);
  });
});

test.for([{ lon: 0, lat: 91 }, { lon: NaN, lat: 0 }, { lng: 1, lat: 2 }, null])(
  '%j is not a place',
  async (place, { open, expect }) => {
    await expect(open('/terrain/').sample(HERE, place)).rejects.toMatchObject({ code: 'invalid-argument' });
  },
);
