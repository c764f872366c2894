import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { FAULTS } from '../simulator/fake-network';
import { binarySubtree, bitstream, box, jsonBytes, packViews, quadtree, tilesetOf } from '../support/tileset-files';
import { above, TILES_URL, TilesetSimulator } from '../support/tileset-simulator';

const leaf = (uri) => ({ boundingVolume: box(0, 0, 0, 10), geometricError: 0, content: { uri } });
const group = (...uris) => ({
  boundingVolume: box(0, 0, 0, 10),
  geometricError: 100,
  refine: 'ADD',
  children: uris.map(leaf),
});
const errorsOf = ({ errors }) => errors.map(({ code, url }) => `${code} ${url?.replace(TILES_URL, '')}`);

async function settled(files, options, pose = above(50)) {
  const simulator = new TilesetSimulator(files, options);
  await simulator.settle(pose);
  return simulator;
}

describe('addresses', () => {
  test('a query is inherited through external tilesets, on the same origin only', async () => {
    const files = {
      'tileset.json': tilesetOf(group('sub/inner.json?session=S', 'own.glb?key=OWN', 'http://other.test/away.json')),
      'sub/inner.json': tilesetOf(group('deep.glb', 'https://tiles.test/secure.glb')),
      'away.json': tilesetOf(leaf('far.glb')),
    };
    const { network } = await settled(files, { entry: 'tileset.json?key=K%2B1' });
    expect(network.requests.map(({ url }) => url).sort()).toEqual([
      'http://other.test/away.json',
      'http://other.test/far.glb',
      'http://tiles.test/own.glb?key=OWN',
      'http://tiles.test/sub/deep.glb?session=S&key=K%2B1',
      'http://tiles.test/sub/inner.json?session=S&key=K%2B1',
      'http://tiles.test/tileset.json?key=K%2B1',
      'https://tiles.test/secure.glb',
    ]);
  });

  test('backslashes, spaces and accents reach the same files as clean URIs', async () => {
    const uris = ['.\\a b\\1.glb', 'a%20b%5C2.glb', ' a b/é.glb ', 'c/..\\4.glb'];
    const simulator = await settled({ 'tileset.json': tilesetOf(group(...uris)) });
    expect(simulator.shown()).toEqual(['4', 'a b/1', 'a b/2', 'a b/é']);
  });

  test('a URI that is no URL fails alone', async () => {
    const simulator = await settled({ 'tileset.json': tilesetOf(group('http://[', 'a.glb')) });
    expect(simulator.shown()).toEqual(['a']);
    expect(simulator.errors.map(({ message }) => message)).toEqual([
      `${TILES_URL}tileset.json: It refers to "http://[", which is not a URL.`,
    ]);
  });
});

describe('a tileset.json as people save it', () => {
  const text = (uri) => JSON.stringify(tilesetOf(leaf(uri)), null, 1).replaceAll('\n', '\r\n');
  test.each([
    ['with a byte-order mark', (uri) => Buffer.from(`\ufeff${text(uri)}`)],
    ['in UTF-16', (uri) => Buffer.from(`\ufeff${text(uri)}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', (uri) => Buffer.from(text(uri), 'utf16le').swap16()],
    ['in Windows-1252', (uri) => Buffer.from(text(uri), 'latin1')],
    ['gzipped', (uri) => gzipSync(text(uri))],
  ])('loads %s, at the top and as an external tileset with any name', async (_, save) => {
    const simulator = await settled({ 'tileset.json': save('inner.b3dm'), 'inner.b3dm': save('café.glb') });
    expect([simulator.shown(), simulator.errors]).toEqual([['café'], []]);
    expect(simulator.requested()).toEqual(['tileset.json', 'inner.b3dm', 'café.glb']);
  });
});

describe('bad input', () => {
  test.each([
    ['missing', null, 'not-found'],
    ['an HTML page', Buffer.from('<html><body>Sign in</body></html>'), 'invalid-data'],
    ['empty', new Uint8Array(), 'invalid-data'],
    ['JSON of another kind', { error: 'quota' }, 'invalid-data'],
  ])('a tile that is %s gives one error that names it, and its parent stays', async (_, file, code) => {
    const files = { 'tileset.json': tilesetOf(quadtree({ depth: 2 })), '2-3-3.glb': file };
    const simulator = await settled(files, {}, { ...above(100), width: 1000 });
    await simulator.runParked(200);
    expect(errorsOf(simulator)).toEqual([`${code} 2-3-3.glb`]);
    expect(simulator.shown().filter((name) => name[0] !== '2')).toEqual(['1-1-1']);
    expect(simulator.shown()).toHaveLength(13);
    if (!file) expect(simulator.requested(/2-3-3/)).toHaveLength(1);
  });

  test('a missing tile high in the tree holds back nothing else', async () => {
    const edit = (tile, level, x, y) => (level === 1 && x + y === 0 ? { ...tile, children: [] } : tile);
    const files = { 'tileset.json': tilesetOf(quadtree({ depth: 2, edit })), '1-0-0.glb': null };
    const simulator = await settled(files, {}, { ...above(100), width: 1000 });
    expect(
      simulator
        .shown()
        .map((name) => name[0])
        .join(''),
    ).toBe(`0${'2'.repeat(12)}`);
  });

  test('children serve for a root that is missing', async () => {
    const simulator = await settled(
      { 'tileset.json': tilesetOf(quadtree({ depth: 1 })), '0-0-0.glb': null },
      {},
      above(5000),
    );
    expect(simulator.shown()).toEqual(['1-0-0', '1-0-1', '1-1-0', '1-1-1']);
  });

  test('a server that refuses every tile is not asked for the whole tree', async () => {
    const simulator = new TilesetSimulator({ 'tileset.json': tilesetOf(quadtree({ depth: 5 })) });
    simulator.fault = ({ path }) => (path.endsWith('.glb') ? { status: 403 } : undefined);
    await simulator.settle(above(5000));
    expect([simulator.requested(/glb/).length, simulator.stats.drawn]).toEqual([5, 0]);
  });

  test('a bad data URI is blamed on the file that holds it', async () => {
    const simulator = await settled({ 'tileset.json': tilesetOf(leaf(`data:;base64,${btoa('<html></html>')}`)) });
    expect(simulator.errors.map(({ message }) => message)).toEqual([
      `${TILES_URL}tileset.json: In one of its data URIs: Expected a tile, but got an HTML page.`,
    ]);
  });

  test('an outage of a minute heals by itself', async () => {
    const simulator = new TilesetSimulator({ 'tileset.json': tilesetOf(quadtree({ depth: 1 })) });
    simulator.fault = ({ at, path }) => (at < (path === '1-0-0.glb' ? 60 : 5) ? FAULTS.unavailable() : undefined);
    await simulator.frame(above(900));
    await simulator.runParked(30);
    expect(simulator.shown()).toEqual(['0-0-0']);
    await simulator.runParked(120);
    expect(simulator.shown()).toHaveLength(4);
  });

  test('a cycle of external tilesets is named and not fetched', async () => {
    const files = {
      'tileset.json': tilesetOf(group('a.json', 'one.glb')),
      'a.json': tilesetOf(group('./tileset.json#x', 'two.glb')),
    };
    const simulator = await settled(files, { entry: 'tileset.json?key=secret' });
    expect(simulator.errors.map(({ message }) => message)).toEqual([
      `${TILES_URL}tileset.json: External tilesets form a cycle: tileset.json -> a.json -> tileset.json.`,
    ]);
    expect(simulator.shown()).toEqual(['one', 'two']);
    expect(simulator.requested(/json/)).toHaveLength(2);
  });

  test('one external tileset may be used twice', async () => {
    const simulator = await settled({
      'tileset.json': tilesetOf(group('a.json', 'a.json')),
      'a.json': tilesetOf(leaf('a.glb')),
    });
    expect([simulator.shown(), simulator.errors]).toEqual([['a', 'a'], []]);
  });

  test('an endless chain of external tilesets is cut off', async () => {
    const simulator = await settled((path) => tilesetOf(leaf(`x${path}`)));
    expect(simulator.errors.map(({ code }) => code)).toEqual(['too-large']);
  });

  test('an unknown required extension is named, and asked for once', async () => {
    const simulator = await settled({
      'tileset.json': tilesetOf(leaf('a.glb'), { extensionsRequired: ['VENDOR_magic'] }),
    });
    expect(errorsOf(simulator)).toEqual(['unsupported tileset.json']);
    expect(simulator.errors[0].message).toContain('"VENDOR_magic"');
    expect(simulator.requested()).toEqual(['tileset.json']);
    await expect(simulator.tileset.whenPlaced()).rejects.toMatchObject({ code: 'unsupported' });
  });
});

describe('implicit tiling', () => {
  const [NONE, ALL] = [{ constant: 0 }, { constant: 1 }];
  const implicitRoot = (tiling, more) => ({
    boundingVolume: box(0, 0, 0, 16),
    geometricError: 1000,
    refine: 'ADD',
    content: { uri: '{level}-{x}-{y}.glb' },
    implicitTiling: {
      subdivisionScheme: 'QUADTREE',
      subtreeLevels: 2,
      availableLevels: 4,
      subtrees: { uri: 's/{level}-{x}-{y}' },
      ...tiling,
    },
    ...more,
  });
  const centreOf = (simulator, name) => [...simulator.alive].find((each) => each.name === name).tile.bounds.box.center;

  test('a quadtree follows its bitstreams into child subtrees, binary or JSON with an external buffer', async () => {
    const external = packViews([bitstream(5, [0, 3])]);
    const simulator = await settled({
      'tileset.json': tilesetOf(implicitRoot()),
      // Child subtree 6 is x = 2, y = 1, below the tile of x = 1, y = 0.
      's/0-0-0': binarySubtree(
        {
          tileAvailability: { bitstream: 0 },
          contentAvailability: [{ bitstream: 1 }],
          childSubtreeAvailability: { bitstream: 2 },
        },
        [bitstream(5, [0, 2, 3]), bitstream(5, [3]), bitstream(16, [6])],
      ),
      's/2-2-1': {
        buffers: [{ uri: 'bits/a.bin', byteLength: 8 }],
        bufferViews: external.bufferViews,
        tileAvailability: { bitstream: 0 },
        contentAvailability: [{ bitstream: 0 }],
        childSubtreeAvailability: ALL,
      },
      's/bits/a.bin': external.binary,
    });
    expect([simulator.shown(), simulator.errors]).toEqual([['1-0-1', '2-2-1', '3-4-3'], []]);
    expect(centreOf(simulator, '3-4-3')).toEqual({ x: 2, y: -2, z: 0 });
  });

  test('an octree has x lowest and z highest, and may have several contents', async () => {
    const contents = [{ uri: 'a{level}{x}{y}{z}.glb' }, { uri: 'b{level}{x}{y}{z}.glb' }];
    const simulator = await settled({
      'tileset.json': tilesetOf(
        implicitRoot({ subdivisionScheme: 'OCTREE', subtreeLevels: 4 }, { content: undefined, contents }),
      ),
      // The specification's example: (1, 2, 4) has Morton index 273. 73 tiles lie above level 3.
      's/0-0-0': binarySubtree(
        {
          tileAvailability: ALL,
          contentAvailability: [{ bitstream: 0 }, { bitstream: 1 }],
          childSubtreeAvailability: NONE,
        },
        [bitstream(585, [73 + 273]), bitstream(585, [0, 73 + 273])],
      ),
    });
    expect(simulator.shown()).toEqual(['a3124', 'b0000', 'b3124']);
    expect(centreOf(simulator, 'a3124')).toEqual({ x: -10, y: -6, z: 2 });
  });

  test('the draft spellings load', async () => {
    const { implicitTiling, ...root } = implicitRoot({ availableLevels: undefined, maximumLevel: 1 });
    const simulator = await settled({
      'tileset.json': tilesetOf({ ...root, extensions: { '3DTILES_implicit_tiling': implicitTiling } }),
      's/0-0-0': binarySubtree(
        { tileAvailability: ALL, contentAvailability: { bufferView: 0 }, childSubtreeAvailability: ALL },
        [bitstream(5, [0, 4])],
      ),
    });
    expect([simulator.shown(), simulator.errors]).toEqual([['0-0-0', '1-1-1'], []]);
  });

  test.each(['schema', 'schemaUri'])('subtree metadata overrides volumes and errors, with a %s', async (key) => {
    const numbers = { type: 'SCALAR', componentType: 'FLOAT64' };
    const bounds = (semantic) => ({ ...numbers, array: true, count: 12, semantic });
    const schema = {
      id: 'tiles',
      classes: {
        tile: {
          properties: { bounds: bounds('TILE_BOUNDING_BOX'), error: { ...numbers, semantic: 'TILE_GEOMETRIC_ERROR' } },
        },
        content: { properties: { bounds: bounds('CONTENT_BOUNDING_BOX') } },
      },
    };
    const boxes = (...volumes) => Float64Array.from(volumes.flatMap((volume) => volume.box));
    const simulator = await settled({
      'tileset.json': tilesetOf(implicitRoot(), { [key]: key === 'schema' ? schema : 'schema.json' }),
      'schema.json': jsonBytes(schema),
      's/0-0-0': binarySubtree(
        {
          tileAvailability: { bitstream: 0 },
          contentAvailability: [{ bitstream: 0 }],
          childSubtreeAvailability: { bitstream: 1 },
          tileMetadata: 0,
          contentMetadata: [1],
          propertyTables: [
            { class: 'tile', count: 3, properties: { bounds: { values: 2 }, error: { values: 3 } } },
            { class: 'content', count: 3, properties: { bounds: { values: 4 } } },
          ],
        },
        [
          bitstream(5, [0, 2, 4]),
          bitstream(16, [15]),
          boxes(box(0, 0, 0, 16), box(900, 0, 0, 1), box(3, 4, 5, 1)),
          Float64Array.of(1000, 500, 0.01),
          boxes(box(900, 0, 0, 1), box(0, 0, 0, 1), box(3, 4, 5, 1)),
        ],
      ),
    });
    // The root's content and the second tile are out of sight, and the third is fine enough to need no subtree.
    expect([simulator.shown(), simulator.errors]).toEqual([['1-1-1'], []]);
    expect(centreOf(simulator, '1-1-1')).toEqual({ x: 3, y: 4, z: 5 });
  });

  test('a missing subtree gives one error, and its parent stays', async () => {
    const simulator = await settled({
      'tileset.json': tilesetOf(implicitRoot({ subtreeLevels: 1 }, { refine: 'REPLACE' })),
      's/0-0-0': binarySubtree(
        { tileAvailability: ALL, contentAvailability: [ALL], childSubtreeAvailability: { bitstream: 0 } },
        [bitstream(4, [1])],
      ),
    });
    expect([simulator.shown(), errorsOf(simulator)]).toEqual([['0-0-0'], ['not-found s/1-1-0']]);
  });
});
