// Seeded mutations of sound files. Each must give geometry that is safe to draw, or an error that we wrote.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandLz4 } from '../../packages/core/src/untold/lz4';
import { readUtex } from '../../packages/core/src/untold/utex';
import { payloadLoaderOf } from '../support/content-in-node';
import { describeWithRealData, readRealFile } from '../support/real-data';
import { lz4, square, untold, utex, withHash } from '../support/untold-files';

const numRuns = Number(process.env.FUZZ_RUNS ?? 250);
const LIMIT = 2 ** 22;
const WORDS = [0, 1, 2, 3, 16, 32, 255, 65535, 2 ** 24, 0x7f800000, 0x7f7fffff, 2 ** 31, 2 ** 32 - 2, 2 ** 32 - 1];
const mutations = fc.array(
  fc.record({
    kind: fc.constantFrom('byte', 'byte', 'byte', 'word', 'word', 'word', 'word', 'cut'),
    where: fc.noBias(fc.nat()),
    pick: fc.noBias(fc.nat()),
  }),
  { minLength: 1, maxLength: 3 },
);

function mutated(seed, changes, reach = seed.length) {
  let bytes = new Uint8Array(seed);
  for (const { kind, where, pick } of changes) {
    const at = where % Math.min(reach, bytes.length);
    if (kind === 'cut') bytes = bytes.slice(0, Math.max(at, 208));
    else if (kind === 'byte') bytes[at] = pick;
    else if (at + 4 <= bytes.length) new DataView(bytes.buffer).setUint32(at & ~3, WORDS[pick % WORDS.length], true);
  }
  return bytes;
}

/** An error with a cause is one that the runtime threw, and that was only wrapped. */
function expectOwnError({ name, cause }) {
  expect({ name, cause }).toEqual({ name: 'GlobeTilesError', cause: undefined });
}

const HASHES = [(bytes) => bytes, (bytes) => bytes.fill(0, 140, 172), withHash];

async function fuzzModel(seed, runs, reach = seed.length) {
  const image = utex(() => [0, 0, 0, 0], { format: 'r16', size: 1 });
  const { load, loader } = payloadLoaderOf({ a: image }, { maxInflatedBytes: LIMIT });
  const outcomes = { loaded: 0, refused: 0 };
  const hashes = fc.noBias(fc.constantFrom(...HASHES));
  await fc.assert(
    fc.asyncProperty(mutations, hashes, fc.constantFrom(undefined, 10), async (changes, rehash, batchCell) => {
      const content = await load(rehash(mutated(seed, changes, reach)), { batchCell }).catch(expectOwnError);
      outcomes[content ? 'loaded' : 'refused']++;
      for (const { geometry } of content?.object.children ?? []) {
        const { position, uv } = geometry.attributes;
        expect(geometry.index.array.every((vertex) => vertex < position.count)).toBe(true);
        expect([position, uv].every(({ array }) => array.every(Number.isFinite))).toBe(true);
      }
      content?.dispose();
      expect(loader.sharedBytes).toBe(0);
    }),
    { numRuns: runs },
  );
  expect(Math.min(outcomes.loaded, outcomes.refused)).toBeGreaterThan(runs / 20);
}

test.each([
  [1, []],
  [3, [6, 7]],
  [4, [1, 2, 3, 4, 5, 6, 7]],
])('a .untold of version %i, with LZ4 on chunks %j', (version, compressed) => {
  const entities = [{ id: 1, parent: 0 }, { id: 0 }];
  const meshes = [
    { ...square(), material: 0, indexType: 2 },
    { ...square(2), entity: 1, material: 0 },
  ];
  const materials = [{ textures: { baseColor: 0, normal: 0, roughness: 0 } }];
  return fuzzModel(untold({ version, compressed, entities, meshes, materials, textures: ['a'] }), numRuns);
});

describeWithRealData('real files', () => {
  test('the tables of a .untold', () =>
    fuzzModel(readRealFile('scene-manifest/models/table_01_01/table_01_01.untold'), numRuns / 2, 2600));
});

test.each(['astc', 'rgba16f', 'r16'])('a .utex in %s', (format) => {
  const seed = utex(() => [1, 2, 3, 4], { format });
  const readsOrRefuses = fc.property(mutations, (changes) => {
    let read;
    try {
      read = readUtex(mutated(seed, changes, 128), LIMIT);
    } catch (thrown) {
      return expectOwnError(thrown);
    }
    const [across, down] = read.block;
    for (const { width, height, data } of read.levels) {
      const blocks = Math.ceil(width / across) * Math.ceil(height / down);
      expect(data.length).toBe(blocks * { astc: 16, rgba16f: 8, r16: 2 }[read.format]);
    }
  });
  fc.assert(readsOrRefuses, { numRuns });
});

test('LZ4 gives back what was compressed', () => {
  const run = fc.tuple(fc.uint8Array({ maxLength: 40, size: 'max' }), fc.nat(30));
  const roundTrips = fc.property(fc.array(run), (runs) => {
    const plain = Buffer.concat(runs.flatMap(([pattern, times]) => Array(times).fill(pattern)));
    expect(plain.equals(expandLz4(lz4(plain), plain.length, 'It'))).toBe(true);
  });
  fc.assert(roundTrips, { numRuns: 100 });
});
