// Seeded mutations of sound files. Each must give a result that can be styled and picked, or an error of our own.
import { GlobeTilesError } from '@globe-tiles/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { b3dm, cmpt, f32, Gltf, i3dm, pnts, THREE_FEATURES, u16, u8 } from '../../../../test/support/content-files';
import { featureUnder, loaderOf, payloadLoaderOf } from '../../../../test/support/content-in-node';
import { describeWithRealData, readRealFile } from '../../../../test/support/real-data';

const LIMIT = 2 ** 22;
const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
const volume = {
  QUANTIZED_VOLUME_OFFSET: [0, 0, 0],
  QUANTIZED_VOLUME_SCALE: [1, 1, 1],
  POSITION_QUANTIZED: u16(1, 2, 3),
};
const square = new Gltf().squares([0], { ids: '_BATCHID' }).glb();
const hierarchy = {
  instancesLength: 2,
  classes: [{ length: 2, instances: { a: [1, 2] } }],
  classIds: u16(0, 0),
  parentCounts: [1, 0],
  parentIds: u16(1),
};
const SEEDS = {
  ...Object.fromEntries(Object.entries(THREE_FEATURES).map(([name, write]) => [name, write()])),
  'a composite of packed forms': cmpt(
    pnts({ POINTS_LENGTH: 1, ...volume, RGB565: u16(7), NORMAL_OCT16P: u8(1, 2), BATCH_LENGTH: 1, BATCH_ID: u16(0) }),
    cmpt(i3dm({ INSTANCES_LENGTH: 1, ...volume, EAST_NORTH_UP: true, SCALE: f32(2), BATCH_ID: u16(0) }, square)),
  ),
  'a hierarchy': b3dm({ BATCH_LENGTH: 1 }, square, {
    batch: { HIERARCHY: hierarchy, b: { values: f32(1), componentType: 'FLOAT', type: 'SCALAR' } },
  }),
};

const WORDS = [0, 1, 3, 12, 255, 65535, 2 ** 24, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];
const VALUES = [
  '0',
  '1',
  '2',
  '3',
  '7',
  '-1',
  '0.5',
  '1e3',
  '1e6',
  '1e9',
  '1e99',
  '[]',
  '{}',
  '""',
  'null',
  'true',
  '[0]',
];
const mutation = fc.record({
  kind: fc.constantFrom('byte', 'word', 'value', 'value', 'value', 'cut'),
  where: fc.noBias(fc.nat()),
  pick: fc.noBias(fc.nat()),
});

function mutate(sound, mutations) {
  let bytes = Buffer.from(sound);
  for (const { kind, where, pick } of mutations) {
    if (kind === 'cut') bytes = bytes.subarray(0, Math.max(8, where % bytes.length));
    else if (kind === 'byte') bytes[where % bytes.length] = pick;
    else if (kind === 'word')
      bytes.writeUInt32LE(WORDS[pick % WORDS.length], 4 * (where % Math.min(24, bytes.length >> 2)));
    else replaceValue(bytes, where, VALUES[pick % VALUES.length]);
  }
  return new Uint8Array(bytes);
}

/** Swaps one value of the JSON and keeps its length, so that the readers behind the JSON parser are reached. */
function replaceValue(bytes, where, value) {
  const text = bytes.toString('latin1');
  const found = [...text.matchAll(/(?<=":|[[,])(-?[\d.]+|"\w*"|\[[^[\]{}]*\]|\{[^[\]{}]*\})(?=[,\]}])/g)];
  const { 0: old, index } = found[where % found.length] ?? {};
  if (!old) return;
  // A longer value takes its room from the glTF's version, which may be left out.
  const spare = text.lastIndexOf('"version":"2.0"', index);
  if (value.length <= old.length) bytes.write(value.padEnd(old.length), index, 'latin1');
  else if (spare >= 0 && index > spare + 15) {
    const moved = text.slice(spare + 15, index) + value;
    bytes.write(moved.padStart(index + old.length - spare), spare, 'latin1');
  }
}

// Notes the size of each typed array that is asked for.
const ARRAY_TYPES = [Uint8Array, Uint16Array, Uint32Array, Float32Array, Float64Array];
let largestArray = 0;
function construct(type, args) {
  if (typeof args[0] === 'number') largestArray = Math.max(largestArray, args[0] * type.BYTES_PER_ELEMENT);
  return new type(...args);
}
// three.js tells arrays apart by their `constructor`.
const install = (type, standIn) => (globalThis[type.name] = type.prototype.constructor = standIn);
beforeAll(() => ARRAY_TYPES.forEach((type) => install(type, new Proxy(type, { construct }))));
afterAll(() => ARRAY_TYPES.forEach((type) => install(type, type)));

async function fuzz(sound, batchCell = undefined) {
  const outcomes = { loaded: 0, refused: 0 };
  const property = fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 2 }), async (mutations) => {
    const { loader, load } = (batchCell ? payloadLoaderOf : loaderOf)({}, { maxInflatedBytes: LIMIT });
    largestArray = 0;
    const content = await load(mutate(sound, mutations), { batchCell }).catch((error) => {
      expect(error).toBeInstanceOf(GlobeTilesError);
      // An error that was merely wrapped says nothing of what is wrong with the file.
      if (error.cause instanceof TypeError || error.cause instanceof RangeError) throw error.cause;
    });
    outcomes[content ? 'loaded' : 'refused']++;
    if (content) {
      featureUnder(content, 0);
      content.setStyle(({ id }) => ({ color: 'red', show: id % 2 === 0 }));
      featureUnder(content, 2);
    }
    loader.dispose();
    expect(largestArray).toBeLessThanOrEqual(LIMIT);
  });
  await fc.assert(property, { numRuns, endOnFailure: true });
  expect(Math.min(outcomes.loaded, outcomes.refused)).toBeGreaterThan(numRuns / 50);
}

test.each(Object.keys(SEEDS))('%s', (name) => fuzz(SEEDS[name]));

test('a glb that is batched', () =>
  fuzz(
    new Gltf()
      .squares([0])
      .squares([2], { mode: 5 }, { scale: [-1, 1, 1] })
      .glb(),
    10,
  ));

describeWithRealData('real files', () => {
  test.each([
    'loose-content/BoxMeshopt.glb',
    'cesiumjs-batched-deprecated1/batchedDeprecated1.b3dm',
    'samples-complex-types/ComplexTypes.gltf',
    'samples-gpu-instances-metadata/GpuInstancesMetadata.gltf',
    'cesiumjs-composite-of-composite/compositeOfComposite.cmpt',
  ])('%s', (path) => fuzz(readRealFile(`3d-tiles/${path}`)));
});
