import { describe, expect, test } from 'vitest';
import { formsOf, gridOf, manifestOf, tileAt } from '../support/manifest-files';
import { from, ManifestSimulator } from '../support/manifest-simulator';

const KINDS = {
  'every form': formsOf('a'),
  'LOD levels only': formsOf('a', [50, 70], 0),
  'an HLOD only': formsOf('a', []),
  'full content only': {},
};
const oneTile = (forms = KINDS['every form'], options = {}) =>
  new ManifestSimulator(manifestOf([tileAt('a', 0, 0, forms)]), options);

describe('bands', () => {
  test.each([
    ['every form', { 0: 'a', 49: 'a', 51: 'a.lod1', 69: 'a.lod1', 71: 'a.lod2', 91: 'a.hlod', 499: 'a.hlod', 501: '' }],
    ['LOD levels only', { 49: 'a', 51: 'a.lod1', 97: 'a.lod2', 101: '' }],
    ['an HLOD only', { 69: 'a', 71: 'a.hlod', 200: 'a.hlod' }],
    ['full content only', { 69: 'a', 71: '' }],
  ])('a tile with %s starts in the form for its distance', async (kind, forms) => {
    for (const [distance, name] of Object.entries(forms)) {
      const sim = oneTile(KINDS[kind]);
      await sim.settle(from(Number(distance)));
      expect(sim.shown().join(), `${distance} m`).toBe(name);
    }
  });

  test('distance is to the nearest point of the bounds, however tall they are', async () => {
    const sim = new ManifestSimulator(manifestOf([tileAt('a', 0, 0, { height: 10_000 })]));
    await sim.settle(from(69));
    expect(sim.shown()).toEqual(['a']);
  });

  test('forms change at nine tenths of their distance on the way in, and at it on the way out', async () => {
    const sim = oneTile();
    const changes = [];
    await sim.settle(from(110));
    let last = sim.shown().join();
    sim.check = () => {
      if (sim.shown().join() !== last)
        changes.push([(last = sim.shown().join()), Math.round(sim.cameras[0].position.z - 10)]);
    };
    await sim.fly(140, (seconds) => from(40 + Math.abs(70 - seconds)), 0.1);
    // prettier-ignore
    expect(changes).toEqual([['a.lod2', 81], ['a.lod1', 63], ['a', 45], ['a.lod1', 50], ['a.lod2', 70], ['a.hlod', 90]]);
  });

  test('full content loads from the prefetch radius, unseen, and the globe does not wait for it', async () => {
    const sim = oneTile();
    sim.network.latency = ({ name }) => (name === 'a' ? 5 : 0.04);
    await sim.settle(from(71));
    expect(sim.requested()).toEqual(['a.lod2']);
    await sim.settle(from(69));
    expect(sim.requested('open')).toEqual(['a']);
    const { frames } = sim;
    await sim.runParked(6);
    expect([sim.shown(), sim.inMemory(), sim.frames]).toEqual([['a.lod2'], ['a', 'a.lod2'], frames]);
  });

  test("the layer's credit and its payloads' are given while they are drawn", async () => {
    const sim = oneTile(undefined, {
      layer: { attribution: 'Site' },
      content: (name) => ({ copyright: [`© ${name}`] }),
    });
    await sim.settle(from(600));
    expect(sim.streamer.attributions).toEqual([]);
    await sim.settle(from(200));
    expect(sim.streamer.attributions).toEqual(['Site', '© a.hlod']);
  });

  test('the old form stays until the new one is ready', async () => {
    const sim = oneTile();
    await sim.settle(from(200));
    sim.network.latency = () => 20;
    await sim.frame(from(10));
    await sim.runParked(19);
    expect([sim.shown(), sim.streamer.isSettled, sim.stats.standingIn]).toEqual([['a.hlod'], false, 1]);
    await sim.settle();
    await sim.settle(from(200));
    expect(sim.history.get('a')).toEqual(['a.hlod', 'a', 'a.hlod']);
  });

  const BOUNDARIES = [40, 45, 50, 63, 70, 81, 90, 98, 100, 500, 500 / 0.9];
  test.each(Object.keys(KINDS))(
    'hovering for a minute on any boundary of %s causes at most one switch',
    async (kind) => {
      for (const boundary of BOUNDARIES) {
        for (const start of [boundary - 20, boundary + 20]) {
          const sim = oneTile(KINDS[kind]);
          await sim.settle(from(start));
          await sim.settle(from(boundary + Math.sign(start - boundary)));
          await sim.runParked(2);
          const before = sim.history.get('a')?.length ?? 0;
          // Quick jitter, on a swing that is slow enough to outlast any grace or residence.
          await sim.fly(
            60,
            (seconds) => from(boundary + 0.7 * Math.sin(seconds / 4) + 0.2 * Math.sin(9 * seconds)),
            0.25,
          );
          const label = `${boundary} m, from ${start} m`;
          expect((sim.history.get('a')?.length ?? 0) - before, label).toBeLessThanOrEqual(1);
          expect(new Set(sim.requested()).size, label).toBe(sim.requested().length);
        }
      }
    },
  );
});

describe('time, with a loop that renders only when asked', () => {
  test('a second switch waits a second, and the globe is not settled until it is made', async () => {
    const sim = oneTile();
    for (const distance of [55, 75, 95]) await sim.settle(from(distance));
    const { frames } = sim;
    await sim.frame(from(75));
    await sim.runParked(0.8);
    expect([sim.shown(), sim.streamer.isSettled, sim.frames - frames]).toEqual([['a.hlod'], false, 1]);
    await sim.runParked(0.3);
    expect([sim.shown(), sim.streamer.isSettled, sim.frames - frames]).toEqual([['a.lod2'], true, 2]);
  });

  test('a tile has 3 s of grace, which coming back resets, and then one frame takes it away', async () => {
    const sim = oneTile({});
    await sim.settle(from(10));
    await sim.runParked(10);
    for (const distance of [110, 90, 110]) {
      await sim.frame(from(distance));
      expect(sim.streamer.isSettled).toBe(true);
      await sim.runParked(2.8);
      expect(sim.shown()).toEqual(['a']);
    }
    const { frames } = sim;
    await sim.runParked(60);
    expect([sim.shown(), sim.inMemory(), sim.frames - frames, sim.clock.timerCount]).toEqual([[], [], 1, 0]);
  });

  test.each([
    ['full content only', 'a'],
    ['every form', 'a.hlod'],
  ])('with %s, full content stays in memory for 8 s', async (kind, shown) => {
    const sim = oneTile(KINDS[kind]);
    await sim.settle(from(10));
    await sim.frame(from(200));
    await sim.runParked(7.7);
    expect([sim.shown(), sim.inMemory().includes('a')]).toEqual([[shown], true]);
    await sim.runParked(0.5);
    expect(sim.inMemory()).not.toContain('a');
  });

  test('a tile that is loading has the grace too', async () => {
    const sim = oneTile({});
    sim.network.latency = ({ name }) => (name === 'a' ? 60 : 0.04);
    await sim.frame(from(10));
    await sim.runParked(1);
    await sim.frame(from(200));
    await sim.runParked(2.8);
    expect([sim.requested('open'), sim.streamer.isSettled]).toEqual([['a'], true]);
    await sim.runParked(0.4);
    expect(sim.requested('cancelled')).toEqual(['a']);
  });

  test('a scene at rest asks for no frame and keeps no timer', async () => {
    const sim = new ManifestSimulator(manifestOf(gridOf(10, 25, (id) => formsOf(id))));
    await sim.settle({ eye: [0, 2, 0] });
    await sim.runParked(2);
    const { frames } = sim;
    await sim.runParked(30);
    expect([sim.frames, sim.clock.timerCount]).toEqual([frames, 0]);
  });

  test('the options move each limit', async () => {
    const layer = { gracePeriod: 0, minResidence: 0, minSwitchInterval: 0, hysteresis: 1, queryRadius: 200 };
    const sim = oneTile(undefined, { layer });
    for (const distance of [201, 199, 89, 69, 49, 101, 201]) await sim.settle(from(distance));
    expect(sim.history.get('a')).toEqual(['a.hlod', 'a.lod2', 'a.lod1', 'a', 'a.hlod', 'none']);
    await sim.runParked(0.1);
    expect([sim.inMemory(), sim.clock.now() < 2]).toEqual([[], true]);
  });
});

describe('moving', () => {
  test('a walk at 1.5 m/s never reaches an unloaded tile, though each takes 2 s', async () => {
    const defaults = { streaming_defaults: { streaming_radius: 20, unload_radius: 40, priority: 1 } };
    const tiles = gridOf(24, 10);
    const sim = new ManifestSimulator(manifestOf(tiles, defaults));
    sim.network.latency = () => 2;
    const poseAt = (seconds) => ({ eye: [3, 2, 100 - 1.5 * seconds] });
    await sim.settle(poseAt(0));
    let checked = 0;
    sim.check = () => {
      const { z } = sim.cameras[0].position;
      for (const ahead of [0, 10]) {
        expect(sim.shown()).toContain(`t12_${12 + Math.floor((z - ahead) / 10)}`);
        checked++;
      }
    };
    await sim.fly(120, poseAt, 0.2);
    expect(checked).toBe(1200);
    expect(sim.inMemory().length).toBeLessThan(70);
  });

  test('a fast camera loads from where it will be in half a second', async () => {
    const firstAskedFrom = async (lookAhead) => {
      const sim = oneTile({}, { lookAhead });
      await sim.settle(from(150));
      await sim.fly(3, (seconds) => from(150 - 40 * seconds));
      return sim.network.requests.at(-1).at;
    };
    const lead = (await firstAskedFrom(false)) - (await firstAskedFrom(true));
    // One guess at where the camera is going serves for a tenth of a second.
    expect(lead).toBeGreaterThan(0.39);
    expect(lead).toBeLessThan(0.51);
  });

  test('a teleport past the query radius cancels what is stale in the same frame', async () => {
    const here = gridOf(8, 25, (id) => formsOf(id));
    const sim = new ManifestSimulator(manifestOf([...here, tileAt('there', 5000, -20)]));
    sim.network.latency = ({ name }) => (name.startsWith('t') ? 30 : 0.04);
    await sim.frame({ eye: [0, 2, 60] });
    await sim.runParked(1);
    const stale = sim.requested('open');
    expect(stale).toHaveLength(10);
    await sim.frame({ eye: [5005, 2, 0] });
    expect([sim.requested('cancelled'), sim.requested('open')]).toEqual([stale, ['there']]);
  });

  test('skipping the tiles that are at rest changes nothing', async () => {
    const kinds = [(id) => formsOf(id), (id) => formsOf(id, [50], 0), (id) => formsOf(id, []), () => ({})];
    const manifest = manifestOf(gridOf(12, 30, (id, column, row) => kinds[(column + row) % 4](id)));
    async function flown(skips) {
      const sim = new ManifestSimulator(manifest, { layer: { queryRadius: 150 } });
      await sim.clock.advance(0.1);
      if (!skips) sim.stream.plan.nearby.sleepers.put = () => {};
      const frames = [];
      sim.check = () =>
        frames.push([sim.inMemory().join(), sim.shown().join(), sim.counts, sim.stream.plan.demand.tiles]);
      await sim.fly(
        30,
        (time) => ({ eye: [170 * Math.sin(time / 5), 2, 90 * Math.cos(time / 3)], heading: 25 * time }),
        0.1,
      );
      return frames;
    }
    expect(await flown(true)).toEqual(await flown(false));
  });

  test('the query radius is at least the largest radius in the manifest', async () => {
    const sim = oneTile({ streaming_radius: 800, unload_radius: 1000 });
    await sim.settle(from(899));
    expect(sim.shown()).toEqual(['a']);
  });

  test('the shared bucket has no limit unless it gives its own', async () => {
    const bucket = (radii) => new ManifestSimulator(manifestOf([], { shared_bucket: tileAt('s', 0, 0, radii) }));
    const [free, limited] = [bucket({}), bucket({ streaming_radius: 200, unload_radius: 300 })];
    for (const sim of [free, limited]) {
      for (const distance of [260, 240, 20_000]) await sim.settle(from(distance));
      await sim.runParked(10);
    }
    expect([free.history.get('s'), limited.history.get('s')]).toEqual([['s'], ['s', 'none']]);
  });

  test('a destination is loaded with no frames, and is drawn in the first frame there', async () => {
    const sim = oneTile();
    await sim.settle(from(300));
    const { views, frames } = sim;
    sim.aim(from(10));
    const [there, loaded] = [sim.views, []];
    sim.views = views;
    sim.streamer.preload({ views: () => there, onLoaded: () => loaded.push(sim.inMemory()) });
    await sim.runParked(20);
    expect([loaded, sim.frames]).toEqual([[['a', 'a.hlod']], frames]);
    await sim.frame(from(10));
    expect(sim.shown()).toEqual(['a']);
  });
});
