import { exaggerateTerrain, quantizedMesh, xyzImagery } from '@globe-tiles/streaming';
import { sampleHeights } from '@globe-tiles/streaming/internal';
import { expect, test } from 'vitest';
import { checkImagery } from '../../packages/three/src/globe/options';
import { trueHeight } from '../support/planet';
import { seededRandom } from './fake-clock';
import { TERRAIN_URL } from './fake-network';
import { watchInvariants } from './invariants';
import { randomPath } from './random-flight';
import { MIB, Simulator } from './simulator';

const VIEW = { lon: 8.77, lat: 50.81, range: 5000, heading: 90, pitch: -40 };
const layerOn = (host) => xyzImagery(`http://${host}.test/{z}/{x}/{y}.png`, { maxZoom: 18, attribution: host });
const [A, B, C] = ['a', 'b', 'c'].map(layerOn);

async function settled(imagery, options) {
  const simulator = new Simulator({ imagery, ...options });
  await simulator.settle(VIEW);
  simulator.network.requests = [];
  return simulator;
}

const restack = (simulator, imagery) => simulator.streamer.setImagery(checkImagery(imagery));
const hostsOnScreen = ({ drawn }) =>
  drawn[0].drape.covers.map((cover) => cover && `${cover.provider.host} ${cover.layer.opacity}`);

test('opacity, visibility and order change in the next frame, and fetch nothing', async () => {
  const simulator = await settled([A, B]);
  const picture = simulator.picture();
  for (const [imagery, expected] of [
    [
      [A, { source: B, opacity: 0.3 }],
      ['a.test 1', 'b.test 0.3'],
    ],
    [
      [B, A],
      ['b.test 1', 'a.test 1'],
    ],
    [
      [{ source: B, visible: false }, A],
      [undefined, 'a.test 1'],
    ],
    [
      [A, B],
      ['a.test 1', 'b.test 1'],
    ],
  ]) {
    restack(simulator, imagery);
    await simulator.frame();
    expect(hostsOnScreen(simulator)).toEqual(expected);
    await simulator.settle();
  }
  expect(simulator.picture()).toEqual(picture);
  expect(simulator.network.requests).toEqual([]);
});

test('a hidden layer loads nothing and is not credited, and a removed one is freed', async () => {
  const simulator = await settled([A, { source: B, visible: false }, C]);
  await simulator.settle({ ...VIEW, lon: 9 });
  expect(simulator.network.requests.some(({ host }) => host === 'b.test')).toBe(false);
  expect(JSON.stringify(simulator.streamer.attributions)).toMatch(/^[^b]*"a".*"c"/);
  const { size } = simulator.streamer.atlas.cache;
  restack(simulator, C);
  expect(simulator.streamer.atlas.cache.size).toBe(size / 2);
  await simulator.frame();
  expect(hostsOnScreen(simulator)).toEqual(['c.test 1']);
});

test('a replaced layer stays under the new one until that has loaded', async () => {
  const simulator = await settled(A);
  simulator.network.latency = () => 0.5;
  const finestOf = ({ drape }) =>
    Math.max(...drape.covers.map((cover) => Math.min(...(cover?.images ?? [0]).map((image) => image?.level ?? -1))));
  const before = simulator.drawn.map(finestOf);
  simulator.onFrame = () => expect(simulator.drawn.map(finestOf)).toEqual(before);
  restack(simulator, B);
  await simulator.settle();
  expect(hostsOnScreen(simulator)).toEqual(['b.test 1']);
  expect(simulator.picture()).toEqual((await settled(B)).picture());
  expect(simulator.network.requests.every(({ host }) => host === 'b.test')).toBe(true);
});

test('a replaced layer goes in the end even if the new one fails', async () => {
  const simulator = await settled(A);
  simulator.network.intercept = () => ({ status: 503 });
  restack(simulator, B);
  await simulator.settle();
  expect(hostsOnScreen(simulator)).toEqual(['b.test 1']);
});

test('replaced terrain stays until the new one has the view, so no frame is coarser', async () => {
  const simulator = await settled(A);
  const picture = simulator.picture();
  const { bytes } = simulator.streamer.meshCache;
  const [{ tile: before }] = simulator.drawn;
  watchInvariants(simulator, seededRandom(1));
  simulator.network.latency = () => 1;
  simulator.streamer.setTerrain(quantizedMesh(`${TERRAIN_URL}?edition=two`));
  await simulator.settle();
  expect(simulator.drawn[0].tile.provider).not.toBe(before.provider);
  expect(simulator.picture()).toEqual(picture);
  expect(simulator.streamer.meshCache.bytes).toBe(bytes);
  expect(simulator.network.requests.every(({ url }) => url.includes('edition=two'))).toBe(true);
});

test('a height query that a change of terrain overtakes answers from the new one', async () => {
  const simulator = new Simulator();
  simulator.network.intercept = ({ url }) => (url.includes('old') && url.includes('.terrain?') ? 'hang' : undefined);
  simulator.streamer.setTerrain(quantizedMesh(`${TERRAIN_URL}?old`));
  const heights = sampleHeights(simulator.streamer, [VIEW], {});
  simulator.streamer.setTerrain(quantizedMesh(TERRAIN_URL));
  await simulator.runParked(1);
  expect((await heights)[0]).toBeCloseTo(trueHeight(VIEW.lon, VIEW.lat), 0);
});

test.each([1, 2, 3, 4])(
  'changing everything in flight (%i) leaves no hole, and ends as a clean run does',
  async (seed) => {
    const random = seededRandom(seed + 100 * Number(process.env.SEED ?? 1));
    const options = { memoryBudget: (seed % 2 ? 24 : 512) * MIB, screenHeight: 360 };
    const simulator = await settled(A, options);
    watchInvariants(simulator, random, { keepsDetail: false });
    const path = randomPath(random);
    let imagery = A;
    for (let frame = 0; frame < 200; frame++) {
      if (random() < 0.1) {
        imagery = [A, B, C]
          .filter(() => random() < 0.6)
          .sort(() => random() - 0.5)
          .map((source) => ({ source, visible: random() < 0.8 }));
        restack(simulator, imagery);
      }
      if (random() < 0.03) simulator.streamer.setTerrain(quantizedMesh(TERRAIN_URL));
      await simulator.frame(path.next().value, 1 / 20);
    }
    await simulator.settle(VIEW);
    expect(simulator.picture()).toEqual((await settled(imagery, options)).picture());
  },
);

test('exaggerated terrain gets skirts and bounds to match', async () => {
  const above = { ...VIEW, range: 60_000, pitch: -60 };
  const simulator = new Simulator({ terrain: exaggerateTerrain(quantizedMesh(TERRAIN_URL), 20), imagery: null });
  await simulator.settle(above);
  expect(simulator.drawn.length).toBeGreaterThan(4);
  for (const { tile, skirtDepth } of simulator.drawn) {
    expect(skirtDepth).toBeGreaterThanOrEqual((20 * 5 * 77067) / 2 ** tile.level);
    expect(tile.surprise).toBeUndefined();
  }
});
