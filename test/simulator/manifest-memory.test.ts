import { describe, expect, test } from 'vitest';
import { formsOf, gridOf, manifestOf, tileAt } from '../support/manifest-files';
import { from, ManifestSimulator } from '../support/manifest-simulator';
import { seededRandom } from './fake-clock';
import { FAULTS } from './fake-network';
import { MIB } from './simulator';

const TOWN = manifestOf(gridOf(12, 25, (id) => formsOf(id)));
const MIDDLE = { eye: [0, 2, 0] };

describe('a full budget', () => {
  /** Tiles in a row, 8, 28, 48 … 188 m away. They stream within 20 m, so the guard is the default 30 m. */
  const row = (more = () => ({})) =>
    manifestOf(
      Array.from({ length: 10 }, (_, index) => tileAt(`t${index}`, 0, -20 * index, more(`t${index}`))),
      { streaming_defaults: { streaming_radius: 20, prefetch_radius: 300, unload_radius: 400, priority: 1 } },
    );
  async function settled(manifest, megabytes, content) {
    const sim = new ManifestSimulator(manifest, { memoryBudget: megabytes * MIB, content });
    await sim.settle(from(8));
    expect(sim.stats.bytes).toBeLessThanOrEqual(megabytes * MIB);
    return sim;
  }
  const shedIn = (sim) => [...sim.onScreen].flatMap(({ isShed, name }) => (isShed ? name : [])).sort();
  const textured = () => ({ geometryBytes: MIB / 4, textureBytes: 2 * MIB });

  test('takes texture detail first, from the furthest, and gives it back', async () => {
    const sim = await settled(row(), 24, textured);
    expect([sim.shown().length, shedIn(sim)]).toEqual([10, ['t5', 't6', 't7', 't8', 't9']]);
    sim.streamer.settings.memoryBudget = 64 * MIB;
    await sim.settle(from(8));
    expect([shedIn(sim), sim.requested().length]).toEqual([[], 10]);
  });

  test('then takes far geometry, and nothing within the guard', async () => {
    const sim = await settled(row(), 9, textured);
    expect([sim.shown(), shedIn(sim), sim.counts.heldBack.budget]).toEqual([
      ['t0', 't1', 't2', 't3', 't4'],
      ['t2', 't3', 't4'],
      5,
    ]);
    const requests = sim.requested().length;
    await sim.fly(20, (seconds) => from(8, 360 * Math.sin(seconds)), 0.1);
    expect(sim.requested()).toHaveLength(requests);
  });

  test('takes a large tile before a further small one, and gives a coarser form where there is one', async () => {
    const content = (name) => ({ geometryBytes: name === 't3' || name === 't4' ? 2 * MIB : 10_000 });
    const sim = await settled(
      row((id) => (id === 't4' ? formsOf(id, [], 390) : {})),
      4.5,
      content,
    );
    expect(sim.shown()).toEqual(['t0', 't1', 't2', 't4.hlod', 't5', 't6', 't7', 't8', 't9']);
  });

  test('never takes a tile within its own streaming radius', async () => {
    const manifest = row((id) => (id === 't9' ? { streaming_radius: 200 } : {}));
    const sim = await settled(manifest, 4.5, () => ({ geometryBytes: MIB / 2 }));
    expect(sim.shown()).toEqual(['t0', 't1', 't9']);
  });

  test('cuts grace and residence short', async () => {
    const far = tileAt('far', 0, 2000);
    const options = { memoryBudget: 6 * MIB, content: () => ({ geometryBytes: 2 * MIB }) };
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0), far]), options);
    await sim.settle(from(10));
    await sim.settle(from(2010));
    expect([sim.inMemory(), sim.clock.now() < 1]).toEqual([['far'], true]);
  });

  test('a cap on triangles leaves out the far tiles', async () => {
    const sim = new ManifestSimulator(row(), { maxTriangles: 50_000, content: () => ({ triangles: 10_000 }) });
    await sim.settle(from(10));
    expect(sim.shown()).toEqual(['t0', 't1', 't2', 't3', 't4']);
  });
});

describe('freeing', () => {
  test('two tiles are torn down a tick', async () => {
    const sim = new ManifestSimulator(manifestOf(gridOf(3, 10)));
    await sim.settle({ eye: [0, 2, 40] });
    await sim.runParked(10);
    await sim.frame({ eye: [0, 2, 400] });
    await sim.runParked(5);
    const ticks = new Map();
    for (const { at } of sim.freed) ticks.set(at, (ticks.get(at) ?? 0) + 1);
    expect([...ticks.values()]).toEqual([2, 2, 2, 2, 1]);
  });

  test('unloadAll frees everything at once, in mid-load too, and the view then loads again', async () => {
    const sim = new ManifestSimulator(TOWN);
    await sim.settle(MIDDLE);
    const picture = sim.shown();
    sim.network.latency = () => 0.2;
    await sim.fly(0.3, () => ({ eye: [100, 2, 100], heading: 180 }));
    expect(sim.network.openTo()).toBeGreaterThan(0);
    sim.stream.unloadAll();
    expect([sim.inMemory(), sim.network.openTo(), sim.stats.gpuBytes, sim.counts.tiles]).toEqual([[], 0, 0, 0]);
    await sim.clock.advance(1);
    expect([sim.inMemory(), sim.network.openTo()]).toEqual([[], 0]);
    await sim.settle(MIDDLE);
    expect([sim.shown(), sim.errors]).toEqual([picture, []]);
  });

  test.each([0, 0.03, 0.06, 0.1, 0.13, 0.5, 3])(
    'swapping manifests %d s into a load leaks nothing',
    async (seconds) => {
      const sim = new ManifestSimulator(TOWN);
      await sim.fly(seconds, () => MIDDLE, 0.01 + seconds / 20);
      sim.open(manifestOf([tileAt('other', 0, -20)]));
      expect(sim.inMemory()).toEqual([]);
      await sim.settle(MIDDLE);
      expect([sim.inMemory(), sim.shown(), sim.errors]).toEqual([['other'], ['other'], []]);
      sim.streamer.removeStream(sim.stream);
      await sim.runParked(1);
      expect([sim.stats.bytes, sim.alive.size, sim.network.openTo(), sim.clock.timerCount]).toEqual([0, 0, 0, 0]);
    },
  );

  test('a payload that is decoded after its manifest has gone is freed', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0)]));
    sim.content = () => (sim.streamer.removeStream(sim.stream), {});
    await sim.settle(from(10));
    expect([sim.freed.length, sim.inMemory(), sim.errors]).toEqual([1, [], []]);
  });

  test('a hidden layer shows and loads nothing, and comes back from the cache', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0), tileAt('b', 0, 200)]));
    await sim.settle(from(10));
    sim.isHidden = true;
    await sim.settle(from(210));
    expect(sim.shown()).toEqual([]);
    sim.isHidden = false;
    await sim.frame(from(10));
    expect([sim.shown(), sim.requested()]).toEqual([['a'], ['a']]);
  });

  test('batching uses the tile size, and turning it off reloads', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0)], { tile_size: { x: 12, y: 900, z: 25 } }));
    await sim.settle(from(10));
    expect(sim.payload('a').batchCell).toBe(25);
    sim.stream.setRules({ ...sim.stream.settings, batching: false });
    await sim.settle();
    expect([sim.payload('a').batchCell, sim.freed.length]).toEqual([undefined, 1]);
  });
});

describe('failures', () => {
  test.each(['unavailable', 'dropped', 'signInPage'])(
    'a payload that fails (%s) does so alone, and heals',
    async (kind) => {
      const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0, formsOf('a')), tileAt('b', 10, 0)]));
      sim.fault = ({ name }, body) => (name === 'a' ? FAULTS[kind](body) : undefined);
      await sim.settle(from(10));
      expect([sim.shown(), sim.errors.map(({ url }) => url)]).toEqual([['a.lod1', 'b'], ['http://site.test/a.glb']]);
      sim.fault = () => undefined;
      await sim.runParked(10);
      expect([sim.shown(), sim.errors.length]).toEqual([['a', 'b'], 1]);
    },
  );

  test('a missing HLOD is asked for once, and the coarsest LOD level serves', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0, formsOf('a'))]));
    sim.fault = ({ name }) => (name === 'a.hlod' ? { status: 404 } : undefined);
    await sim.settle(from(200));
    await sim.fly(30, (seconds) => from(200 + seconds), 1);
    expect([sim.shown(), sim.requested()]).toEqual([['a.lod2'], ['a.hlod', 'a.lod2']]);
  });

  test('a bad manifest is one error, with its file, tile and field, and is tried again', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0, { priority: 'high' })]));
    await sim.settle(from(10));
    expect(sim.errors.map(({ message }) => message)).toEqual([
      'http://site.test/scene.json: In tile "a" (tiles[0]), priority should be a whole number, but is "high".',
    ]);
    sim.manifestBytes = new TextEncoder().encode(JSON.stringify(manifestOf([tileAt('a', 0, 0)])));
    await sim.runParked(10);
    expect(sim.shown()).toEqual(['a']);
  });

  test("a path is a file's name, not a URL, and takes the manifest's query", async () => {
    const tile = { ...tileAt('a', 0, 0), path_relative_to_manifest: 'Hall #2\\100% done?.glb' };
    const sim = new ManifestSimulator(manifestOf([tile]), { layer: { source: 'http://site.test/x/scene.json?key=k' } });
    await sim.settle(from(10));
    expect(sim.network.requests.at(-1).url).toBe('http://site.test/x/Hall%20%232/100%25%20done%3F.glb?key=k');
  });
});

describe('random flights under random latency and faults', () => {
  const seeds = [1, 2, 3, 4].map((seed) => seed + 4 * Number(process.env.SEED ?? 0));

  test.each(seeds)('seed %d: no tile shows two forms, or loses its only one while it is due', async (seed) => {
    const random = seededRandom(seed);
    const isTight = seed % 2 === 0;
    const content = (name) => ({ geometryBytes: name.includes('lod') ? 10_000 : 150_000, textureBytes: 20_000 });
    const memoryBudget = (isTight ? 12 : 512) * MIB;
    const sim = new ManifestSimulator(TOWN, { seed, content, memoryBudget });
    sim.network.latency = () => 0.5 * random() ** 3;
    sim.fault = (_, body) => (random() < 0.05 ? FAULTS.unavailable(body) : undefined);
    let before = new Set();
    sim.check = () => {
      const now = new Set([...sim.onScreen].map(({ id }) => id));
      // The whole town is always within the query radius.
      if (!isTight) expect([...before].filter((id) => !now.has(id))).toEqual([]);
      before = now;
      const held = [...sim.alive].reduce((sum, { bytes }) => sum + bytes, 0);
      expect(held).toBeLessThanOrEqual(memoryBudget);
    };
    let pose;
    for (let leg = 0; leg < 12; leg++) {
      const [x, z, heading, speed] = [240 * random() - 120, 240 * random() - 120, 360 * random(), 10 * random()];
      await sim.fly(
        4 * random(),
        (seconds) => (pose = { eye: [x + speed * seconds, 2, z], heading: heading + 40 * seconds }),
      );
    }
    sim.fault = () => undefined;
    await sim.settle(pose);
    await sim.runParked(15);
    expect([sim.stats.drawn, sim.stats.standingIn, sim.clock.timerCount]).toEqual([sim.stats.wanted, 0, 0]);
    const held = [...sim.alive].reduce((sum, { bytes }) => sum + bytes, 0);
    const { ownBytes, plan } = sim.stream;
    expect(sim.stats.bytes - (ownBytes - plan.store.ownBytes)).toBe(held);
  });
});
