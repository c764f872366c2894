import { WGS84 } from '@globe-tiles/core';
import { quantizedMesh } from '@globe-tiles/streaming';
import { Frustum, Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../simulator/fake-clock';
import { FAULTS, TERRAIN_URL } from '../simulator/fake-network';
import { MIB } from '../simulator/simulator';
import { binarySubtree, box, quadtree, squareOf, tilesetOf } from '../support/tileset-files';
import { above, TilesetSimulator } from '../support/tileset-simulator';

const ALL = { constant: 1 };
const DEPTH = 6;

/** The same tree of tiles, written in three ways. */
const FORMS = {
  explicit: () => ({ 'tileset.json': tilesetOf(quadtree({ depth: DEPTH })) }),
  external() {
    const files = {};
    const edit = (tile, level, x, y) => {
      if (level !== 2 && level !== 4) return tile;
      files[`${level}-${x}-${y}.json`] = tilesetOf(tile);
      return { ...tile, content: { uri: `${level}-${x}-${y}.json` }, children: [] };
    };
    return Object.assign(files, { 'tileset.json': tilesetOf(quadtree({ depth: DEPTH, edit })) });
  },
  implicit() {
    const subtrees = { uri: '{level}-{x}-{y}.subtree' };
    const implicitTiling = { subdivisionScheme: 'QUADTREE', subtreeLevels: 3, availableLevels: DEPTH + 1, subtrees };
    const root = {
      ...quadtree({ depth: 0 }),
      geometricError: 32,
      content: { uri: '{level}-{x}-{y}.glb' },
      implicitTiling,
    };
    const subtree = binarySubtree({ tileAvailability: ALL, contentAvailability: [ALL], childSubtreeAvailability: ALL });
    return (path) => (path === 'tileset.json' ? tilesetOf(root) : path.endsWith('.subtree') ? subtree : undefined);
  },
};

const addressOf = (name) => name.split('-').map(Number);
const unevenSizes = (name) => ({
  bytes: 60_000 + 20_000 * (addressOf(name).reduce((sum, part) => 7 * sum + part) % 9),
});
const LOW_VIEW = { eye: [-400, -300, 20], target: [0, 0, 0] };

/** Checks that each sampled point of the ground in view has every pixel drawn, by just one tile that is no backdrop. */
function expectCover({ cameras: [camera], looks }) {
  const frustum = new Frustum().setFromProjectionMatrix(
    new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse),
  );
  const tiles = [...looks].map(([{ name }, look]) => ({ ...squareOf(...addressOf(name)), ...look }));
  for (let x = -500.5; x < 512; x += 71) {
    for (let y = -500.5; y < 512; y += 71) {
      if (!frustum.containsPoint(new Vector3(x, y, 0))) continue;
      const here = tiles.filter(
        ({ centre, side }) => Math.max(Math.abs(x - centre[0]), Math.abs(y - centre[1])) < side / 2,
      );
      const isDrawn = (threshold) => here.some(({ from, to }) => from <= threshold && threshold < to);
      const solid = here.filter(({ isLeaving, isBackdrop }) => !isLeaving && !isBackdrop);
      if (![0, 0.3, 0.6, 0.99].every(isDrawn) || solid.length > 1)
        throw new Error(`At ${x}, ${y}: ${JSON.stringify(here)}`);
    }
  }
}

describe.each(Object.keys(FORMS))('a tree that is %s', (form) => {
  test('under a small budget coarsens the far tiles, the same by any route, and then rests', async () => {
    const pictures = [];
    for (const route of [[], [above(30, 400, 400), above(3000)]]) {
      const simulator = new TilesetSimulator(FORMS[form](), {
        memoryBudget: 4 * MIB,
        content: () => ({ bytes: 150_000 }),
      });
      for (const pose of [...route, LOW_VIEW]) await simulator.settle(pose);
      const requests = simulator.network.requests.length;
      for (let frame = 0; frame < 20; frame++) await simulator.frame(LOW_VIEW, 1);
      expect(simulator.network.requests.length).toBe(requests);
      expect(simulator.stats.errorScale).toBeGreaterThan(1);
      expectCover(simulator);
      pictures.push(simulator.shown());
    }
    expect(pictures[1]).toEqual(pictures[0]);
    const byDistance = pictures[0]
      .map(addressOf)
      .map((address) => [
        Math.hypot(squareOf(...address).centre[0] + 400, squareOf(...address).centre[1] + 300),
        address[0],
      ])
      .sort((first, second) => first[0] - second[0]);
    expect(byDistance[0][1]).toBeGreaterThan(byDistance.at(-1)[1]);
  });

  test.each([1, 2, 3, 4])('keeps its ground covered and its budget on random flight %i, and heals', async (seed) => {
    const random = seededRandom(seed);
    const memoryBudget = [6, 12, 24, 512][seed - 1] * MIB;
    const simulator = new TilesetSimulator(FORMS[form](), {
      seed,
      memoryBudget,
      fadeDuration: 0.15,
      content: unevenSizes,
    });
    await simulator.settle(above(3000));
    const faults = [FAULTS.unavailable, FAULTS.dropped, FAULTS.signInPage];
    simulator.network.latency = () => 0.02 + 0.3 * random() ** 2;
    simulator.fault = () => (random() < 0.1 ? faults[Math.floor(3 * random())]() : undefined);
    simulator.onFrame = () => {
      expectCover(simulator);
      expect(simulator.stats.bytes).toBeLessThanOrEqual(memoryBudget);
      expect([...simulator.alive].reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(
        simulator.stats.bytes,
      );
    };
    let pose;
    for (let leg = 0; leg < 12; leg++) {
      const [x, y, height, turn] = [900 * random() - 450, 900 * random() - 450, 10 * 100 ** random(), 7 * random()];
      for (let step = 0; step < 25; step++) {
        const heading = turn + step / 20;
        pose = {
          eye: [x + 2 * step, y, height * 0.97 ** step],
          target: [x + 200 * Math.cos(heading), y + 200 * Math.sin(heading), 0],
        };
        await simulator.frame(pose, 1 / 30);
      }
    }
    simulator.fault = () => undefined;
    await simulator.runParked(100);
    expect([simulator.streamer.isSettled, simulator.stats.standingIn]).toEqual([true, 0]);
    if (simulator.stats.errorScale === 1) {
      const clean = new TilesetSimulator(FORMS[form]());
      await clean.settle(pose);
      expect(simulator.shown()).toEqual(clean.shown());
    }
    simulator.streamer.removeStream(simulator.tileset);
    expect([simulator.alive.size, simulator.stats.bytes]).toEqual([0, 0]);
  });
});

test('the three forms give the same picture', async () => {
  const pictures = [];
  for (const form of Object.values(FORMS)) {
    const simulator = new TilesetSimulator(form());
    await simulator.settle(LOW_VIEW);
    pictures.push(simulator.shown());
  }
  expect(pictures[0].length).toBeGreaterThan(20);
  expect(pictures).toEqual([pictures[0], pictures[0], pictures[0]]);
});

test.each(['ADD', 'REPLACE'])('a flat %s list that does not fit keeps its nearest tiles', async (refine) => {
  const children = Array.from({ length: 200 }, (_, x) => ({
    boundingVolume: box(100 * x, 0, 0, 40),
    geometricError: 0,
    content: { uri: `${x}.glb` },
  }));
  const root = { boundingVolume: box(10_000, 0, 0, 10_100, 40, 40), geometricError: 1e100, refine, children };
  const simulator = new TilesetSimulator({ 'tileset.json': tilesetOf(root) }, { maxTriangles: 5000 });
  await simulator.settle({ eye: [-100, 0, 10], target: [0, 0, 10] });
  const shown = simulator.shown().map(Number);
  expect(shown.length).toBeGreaterThan(40);
  expect(shown.length).toBeLessThanOrEqual(50);
  expect(Math.max(...shown)).toBe(shown.length - 1);
});

test('leaves under empty tiles that do not fit are not all dropped when seen from far above', async () => {
  const edit = (tile, level) =>
    level === 4 ? tile : { ...tile, content: undefined, geometricError: 2000 / 2 ** level };
  const simulator = new TilesetSimulator(
    { 'tileset.json': tilesetOf(quadtree({ depth: 4, edit })) },
    { maxTiles: 100 },
  );
  await simulator.settle(above(5000));
  expect(simulator.shown().length).toBeGreaterThan(70);
  expect(simulator.shown().length).toBeLessThanOrEqual(100);
  expect(simulator.shown()).toEqual(expect.arrayContaining(['4-7-7', '4-8-8']));
});

test('a sudden view of thousands of tiles is worked out over several frames, with no gap meanwhile', async () => {
  const edit = (tile, level) => (level % 6 === 0 ? tile : { ...tile, content: undefined, geometricError: 32 });
  const options = { maxTiles: 4096, maxRequests: 512, maxRequestsPerHost: 512 };
  const simulator = new TilesetSimulator({ 'tileset.json': tilesetOf(quadtree({ depth: DEPTH, edit })) }, options);
  await simulator.settle(above(3000));
  const root = await simulator.tileset.whenPlaced();
  const made = (tile) => 1 + (tile.children ?? []).reduce((sum, child) => sum + made(child), 0);
  const counts = [1];
  simulator.onFrame = () => {
    if (counts.length < 12) counts.push(made(root));
    expect([1, 4096]).toContain(simulator.looks.size);
  };
  await simulator.settle(above(600));
  expect(Math.max(...counts.slice(1).map((count, frame) => count - counts[frame]))).toBeLessThan(800);
  expect(simulator.looks.size).toBe(4096);
});

test('tiles that arrive together are taken in, and later freed, over several frames', async () => {
  const options = {
    uploadBudget: MIB,
    memoryBudget: 256 * MIB,
    maxRequestsPerHost: 64,
    content: () => ({ bytes: MIB / 2 }),
  };
  const simulator = new TilesetSimulator({ 'tileset.json': tilesetOf(quadtree({ depth: 4 })) }, options);
  let [prepared, alive, mostTakenIn, mostFreed] = [0, 0, 0, 0];
  simulator.onFrame = () => {
    mostTakenIn = Math.max(mostTakenIn, simulator.prepared - prepared);
    mostFreed = Math.max(mostFreed, alive - simulator.alive.size);
    [prepared, alive] = [simulator.prepared, simulator.alive.size];
  };
  simulator.tileset.maxScreenSpaceError = 1;
  await simulator.settle(above(600));
  expect(simulator.shown()).toHaveLength(256);
  for (let frame = 0; frame < 320; frame++) await simulator.frame(above(1e5));
  expect(simulator.stats.evicted).toBeGreaterThan(100);
  expect([mostTakenIn, mostFreed <= 16]).toEqual([2, true]);
});

test('removing the layer at any moment ends its requests and frees what had arrived', async () => {
  for (let frames = 0; frames < 14; frames++) {
    const simulator = new TilesetSimulator(FORMS.external(), { uploadBudget: 100_000 });
    for (let frame = 0; frame < frames; frame++) await simulator.frame(LOW_VIEW);
    simulator.streamer.removeStream(simulator.tileset);
    await simulator.clock.advance(0);
    expect([simulator.network.openTo(), simulator.alive.size]).toEqual([0, 0]);
    await simulator.settle(LOW_VIEW);
    await simulator.runParked(1);
    expect([simulator.stats.bytes, simulator.errors, simulator.clock.timerCount]).toEqual([0, [], 0]);
  }
});

test('content that is unloaded in mid-load comes back', async () => {
  const simulator = new TilesetSimulator(FORMS.explicit(), { uploadBudget: 100_000 });
  for (let frame = 0; frame < 12; frame++) await simulator.frame(LOW_VIEW);
  expect(simulator.streamer.scheduler.arrivalCount).toBeGreaterThan(0);
  simulator.tileset.unloadContent();
  expect(simulator.alive.size).toBe(0);
  await simulator.settle(LOW_VIEW);
  expect(simulator.stats.standingIn).toBe(0);
  expectCover(simulator);
});

test.each([true, false])('a destination is loaded ahead only if the terms allow it: %s', async (allowPrefetch) => {
  const simulator = new TilesetSimulator(FORMS.external(), { layer: { allowPrefetch } });
  simulator.aim(LOW_VIEW);
  const { views } = simulator;
  await simulator.settle(above(5000));
  let isLoaded = false;
  simulator.streamer.preload({ views: () => views, onLoaded: () => (isLoaded = true) });
  await simulator.runParked(10, () => isLoaded);
  await simulator.frame(LOW_VIEW);
  expect([isLoaded, simulator.streamer.isSettled]).toEqual([true, allowPrefetch]);
});

describe('the horizon', () => {
  const RADIANS = Math.PI / 180;
  const tower = (name, lon, height) => ({
    boundingVolume: { region: [lon * RADIANS, 0, (lon + 0.01) * RADIANS, 0.01 * RADIANS, 0, height] },
    geometricError: 0,
    content: { uri: `${name}.glb` },
  });
  // From 1 km up the horizon is 113 km off, and an 8 km peak shows for 319 km beyond it.
  const children = [tower('near', 0.5, 10), tower('low', 2.7, 10), tower('peak', 2.7, 8000), tower('far', 60, 8000)];
  const root = { boundingVolume: { region: [0, 0, 1.1, 0.01, 0, 8000] }, geometricError: 1e7, refine: 'ADD', children };
  const place = (lon, height) => WGS84.geodeticToEcef({ lon, lat: 0, height }, new Vector3()).toArray();

  test.each([
    ['hides what is beyond it', () => quantizedMesh(TERRAIN_URL), ['near', 'peak']],
    ['hides nothing with no terrain', () => null, ['far', 'low', 'near', 'peak']],
  ])('%s', async (_, terrain, shown) => {
    const simulator = new TilesetSimulator(
      { 'tileset.json': tilesetOf(root) },
      { terrain: terrain(), maxScreenSpaceError: 64 },
    );
    await simulator.settle(above(5e7));
    await simulator.settle({ eye: place(0, 1000), target: place(2.7, 0) });
    expect(simulator.shown()).toEqual(shown);
  });
});
