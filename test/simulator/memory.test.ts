import { WGS84 } from '@globe-tiles/core';
import { sampleHeights } from '@globe-tiles/streaming/internal';
import { describe, expect, test } from 'vitest';
import { seededRandom } from './fake-clock';
import { watchInvariants } from './invariants';
import { cameraAt, MIB, Simulator } from './simulator';

const VIEW = { lon: 8.77, lat: 50.81, range: 5000, heading: 90, pitch: -25 };

function simulate(options, cells = 32) {
  const simulator = new Simulator({ screenHeight: 720, ...options });
  simulator.network.cells = () => cells;
  watchInvariants(simulator, seededRandom(1));
  return simulator;
}

/** The level of the drawn tile that is nearest the camera, and of the one that is furthest. */
function nearAndFarLevels(simulator) {
  const eye = cameraAt(VIEW).position;
  const distance = ({ tile: { rectangle } }) => {
    const { west, south, east, north } = rectangle;
    return eye.distanceTo(WGS84.geodeticToEcef({ lon: (west + east) / 2, lat: (south + north) / 2 }));
  };
  const sorted = simulator.drawn.toSorted((a, b) => distance(a) - distance(b));
  return [sorted[0].tile.level, sorted.at(-1).tile.level];
}

describe('a view that does not fit', () => {
  test.each([
    ['memoryBudget', { memoryBudget: 4 * MIB, imagery: null }],
    ['memoryBudget with imagery', { memoryBudget: 20 * MIB }],
    ['maxTiles', { maxTiles: 20 }],
    ['maxTriangles', { maxTriangles: 46_000 }],
  ])('%s: ends the same by two routes, finest nearest, and then asks for nothing', async (_name, options) => {
    const roomy = simulate({ imagery: options.imagery });
    await roomy.settle(VIEW);
    const direct = simulate(options);
    await direct.settle(VIEW);
    expect(direct.stats.errorScale).toBeGreaterThan(1);
    expect(direct.stats.drawn).toBeLessThan(0.5 * roomy.stats.drawn);
    expect(direct.stats.drawn).toBeGreaterThan(8);
    const [near, far] = nearAndFarLevels(direct);
    expect(near).toBeGreaterThan(far + 1);

    const roundabout = simulate(options);
    for (const pose of [{ ...VIEW, range: 300, pitch: -90 }, { ...VIEW, heading: 270 }, VIEW])
      await roundabout.settle(pose);
    expect(roundabout.picture()).toEqual(direct.picture());
    const { length } = roundabout.network.requests;
    for (let frame = 0; frame < 20; frame++) await roundabout.frame(VIEW, 1);
    expect(roundabout.network.requests).toHaveLength(length);
  });

  test('gives way a little at a time as the budget falls', async () => {
    const scales = [];
    for (let budget = 96; budget > 20; budget /= 1.2) {
      const simulator = simulate({ memoryBudget: budget * MIB }, 8);
      await simulator.settle(VIEW);
      scales.push(simulator.stats.errorScale);
    }
    const steps = scales.slice(1).map((scale, index) => scale / scales[index]);
    expect(Math.min(...steps)).toBeGreaterThanOrEqual(1);
    expect(Math.max(...steps)).toBeLessThan(2);
    expect(new Set(scales).size).toBeGreaterThan(5);
  });

  test('a budget that changes ends as if it had always been so, and a larger one loads nothing twice', async () => {
    const changing = simulate({}, 8);
    await changing.settle(VIEW);
    for (const budget of [4096, 24, 512]) {
      const { length } = changing.network.requests;
      changing.streamer.settings.memoryBudget = budget * MIB;
      await changing.settle(VIEW);
      if (budget === 4096) expect(changing.network.requests).toHaveLength(length);
      const fresh = simulate({ memoryBudget: budget * MIB }, 8);
      await fresh.settle(VIEW);
      expect(changing.picture()).toEqual(fresh.picture());
    }
  });

  test('a full cache never freezes detail', async () => {
    const simulator = simulate({ memoryBudget: 48 * MIB }, 16);
    for (let stop = 0; stop < 8; stop++) {
      await simulator.settle({ lon: 40 * stop - 170, lat: 10, range: 400 });
      expect(simulator.stats.errorScale).toBe(1);
      expect(simulator.drawn.every(({ dataLevel, isStandIn }) => dataLevel === 14 && !isStandIn)).toBe(true);
    }
    expect(simulator.stats.evicted).toBeGreaterThan(50);
  });

  test('imagery gives its memory back when heavy terrain needs it', async () => {
    const simulator = simulate({ memoryBudget: 32 * MIB });
    simulator.network.cells = ({ x, z }) => (x < 2 ** z && z > 4 ? 96 : 4);
    await simulator.settle(VIEW);
    const before = simulator.gpu.bytes;
    await simulator.settle({ ...VIEW, lon: -100 });
    expect(simulator.gpu.bytes).toBeLessThan(0.8 * before);
    expect(simulator.stats.standingIn).toBe(0);
  });
});

describe('the cache', () => {
  const stops = [0, 1, 2, 3, 4, 5].map((stop) => ({ ...VIEW, lon: 50 * stop - 170, range: 2000, pitch: -60 }));

  async function tour(options, secondsAtEach) {
    const simulator = simulate({ imagery: null, ...options });
    for (const stop of stops) {
      await simulator.settle(stop);
      await simulator.runParked(secondsAtEach);
    }
    return simulator;
  }

  test('keeps everything while there is room, so going back is free', async () => {
    const simulator = await tour({}, 10);
    const { length } = simulator.network.requests;
    await simulator.settle(stops[0]);
    expect(simulator.network.requests).toHaveLength(length);
    expect(simulator.stats.evicted).toBe(0);
  });

  test('above the soft mark, evicts the oldest and spares what was just on screen, however long it stood there', async () => {
    const simulator = await tour({ memoryBudget: 16 * MIB }, 10);
    expect(simulator.stats.evicted).toBeGreaterThan(0);
    expect(simulator.stats.hotEvicted).toBe(0);
    const { length } = simulator.network.requests;
    await simulator.settle(stops[0]);
    const reloaded = simulator.network.requests.length;
    expect(reloaded).toBeGreaterThan(length);
    await simulator.settle(stops.at(-1));
    expect(simulator.network.requests).toHaveLength(reloaded);
  });

  test('at the ceiling, evicts recent tiles too, and counts them', async () => {
    const simulator = await tour({ memoryBudget: 4 * MIB }, 0);
    expect(simulator.stats.hotEvicted).toBeGreaterThan(0);
  });

  test('height queries keep to the budget with no frames', async () => {
    const simulator = simulate({ memoryBudget: 4 * MIB });
    const places = Array.from({ length: 300 }, (_, index) => ({ lon: index, lat: 20 }));
    let heights;
    void sampleHeights(simulator.streamer, places, {}).then((answer) => (heights = answer));
    while (!heights) {
      await simulator.clock.advance(0.02);
      expect(simulator.stats.bytes).toBeLessThanOrEqual(4 * MIB);
    }
    expect(heights).toHaveLength(300);
    expect(simulator.network.requests).toHaveLength(301);
  });
});

test('the atlas fits a first view closely, and a long flight takes it to the soft mark in two copies at most', async () => {
  const simulator = new Simulator({ screenHeight: 720 });
  const { atlas, budget } = simulator.streamer;
  const view = { lon: 8, lat: 50, range: 5000, heading: 90, pitch: -20 };
  await simulator.settle(view);
  expect(atlas.cache.size).toBeGreaterThan(100);
  expect(atlas.capacity).toBeLessThan(1.5 * atlas.cache.size);

  const sizes = new Set([atlas.capacity]);
  for (let step = 1; step <= 150; step++) {
    await simulator.frame({ ...view, lon: 8 + step / 300 }, 0.1);
    sizes.add(atlas.capacity);
  }
  expect(atlas.cache.evicted).toBeGreaterThan(0);
  expect(sizes.size - 1).toBeLessThanOrEqual(2);
  expect(atlas.capacity).toBeLessThan(0.51 * budget.maxSlots);
});
