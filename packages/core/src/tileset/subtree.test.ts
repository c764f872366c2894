import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binarySubtree, bitstream, tilesetOf } from '../../../../test/support/tileset-files';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { WGS84 } from '../geodesy/ellipsoid';
import { compileTileset } from './compile';
import { rootOfTileset, topContext } from './explicit-tiles';
import { rootOfSubtree } from './implicit-tiles';
import { readSubtree, subtreeBytes } from './subtree';

const height = (semantic) => ({ type: 'SCALAR', componentType: 'FLOAT64', semantic });
const schema = {
  classes: {
    tile: {
      properties: { low: height('TILE_MINIMUM_HEIGHT'), high: height('TILE_MAXIMUM_HEIGHT'), note: { type: 'NEW' } },
    },
  },
};
const files = { buffer: async () => new Uint8Array(4), schema: async () => schema };
const JSON_PART = {
  tileAvailability: { bitstream: 0 },
  contentAvailability: [{ bitstream: 0 }],
  childSubtreeAvailability: { bitstream: 1 },
  tileMetadata: 0,
  propertyTables: [{ class: 'tile', count: 4, properties: { low: { values: 2 }, high: { values: 3 } } }],
};
const ARRAYS = [
  bitstream(21, [0, 4, 17, 20]),
  bitstream(64, [63]),
  Float64Array.of(1, 2, 3, 4),
  Float64Array.of(90, 80, 70, 60),
];
const SAMPLE = binarySubtree(JSON_PART, ARRAYS);

/** The URI and the heights of every tile, and the subtree's size in memory. */
async function walk(bytes, subtreeLevels = 3) {
  const implicitTiling = {
    subdivisionScheme: 'QUADTREE',
    subtreeLevels,
    availableLevels: 4,
    subtrees: { uri: 's{level}{x}{y}' },
  };
  const json = tilesetOf({
    boundingVolume: { region: [0, 0, 1, 1, 0, 100] },
    content: { uri: 'c{level}{x}{y}' },
    implicitTiling,
  });
  const top = rootOfTileset(compileTileset(json, topContext(WGS84)), 'http://tiles.test/');
  const place = top.description.references[0].subtree;
  const subtree = await readSubtree(bytes, place.root.tiling, files);
  const rowsOf = (tile) => [
    [tile.description.references[0]?.uri, ...tile.description.volume.values.slice(4)].join(),
    ...tile.expand().flatMap(rowsOf),
  ];
  return { rows: rowsOf(rootOfSubtree(subtree, place, top)), bytes: subtreeBytes(subtree) };
}

test("a tile's row of metadata is the count of available tiles before it, gzipped or at any offset", async () => {
  for (const bytes of [SAMPLE, gzipSync(SAMPLE), Uint8Array.of(0, ...SAMPLE).subarray(1)]) {
    expect((await walk(bytes)).rows).toEqual(['c000,1,90', 'c111,2,80', 'c222,3,70', 'c233,4,60', 's377,0,100']);
  }
});

test('constant availability takes no memory, however many levels it covers', async () => {
  const bytes = binarySubtree({ tileAvailability: { constant: 1 }, childSubtreeAvailability: { constant: 0 } });
  const walked = await walk(bytes, 26);
  expect([walked.rows.length, walked.bytes]).toEqual([85, 0]);
});

test.each([
  [SAMPLE.subarray(0, 100), `cut short: it needs ${SAMPLE.length} bytes, but has 100`],
  [
    binarySubtree(JSON_PART, [bitstream(8, []), ...ARRAYS.slice(1)]),
    'tileAvailability needs 3 bytes, but its buffer view has 1',
  ],
  [binarySubtree({ ...JSON_PART, tileAvailability: undefined }, ARRAYS), 'tileAvailability should be an object'],
  [new TextEncoder().encode('<html><body>'), 'an HTML page'],
])('a refusal gives the cause: %#', async (bytes, message) => {
  await expect(walk(bytes)).rejects.toThrow(message);
});

test('mutated bytes and numbers give a typed error or a small result', async () => {
  const flipped = fc
    .array(fc.tuple(fc.nat(SAMPLE.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 })
    .map((edits) => {
      const bytes = SAMPLE.slice();
      for (const [at, value] of edits) bytes[at] = value;
      return bytes;
    });
  const cut = fc.nat(SAMPLE.length).map((length) => SAMPLE.subarray(0, length));
  const bufferViews = [0, 8, 16, 48].map((byteOffset, index) => ({
    buffer: 0,
    byteOffset,
    byteLength: ARRAYS[index].byteLength,
  }));
  const text = JSON.stringify({ ...JSON_PART, bufferViews });
  const wild = fc.constantFrom('-1', '0', '1', '3', '0.5', '4294967296', '1e15', '1e308', 'null', '"a"', '[]', '{}');
  const renumbered = fc.tuple(fc.nat(text.match(/\d+/g).length - 1), wild).map(([pick, value]) => {
    let seen = 0;
    return binarySubtree(JSON.parse(text.replace(/\d+/g, (number) => (seen++ === pick ? value : number))), ARRAYS);
  });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.oneof(flipped, cut, renumbered), async (bytes) => {
      const result = await walk(bytes).catch((thrown) => thrown);
      if (result instanceof Error) expect(result).toBeInstanceOf(GlobeTilesError);
      else expect(result.bytes).toBeLessThan(SAMPLE.length);
      outcomes.add(result.code ?? 'read');
    }),
    { numRuns: 4000 },
  );
  expect(outcomes).toEqual(new Set(['read', 'invalid-data', 'unsupported']));
});
