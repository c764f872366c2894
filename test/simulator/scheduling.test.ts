import { quantizedMesh, xyzImagery } from '@globe-tiles/streaming';
import { IMAGE_BYTES } from '@globe-tiles/streaming/internal';
import { describe, expect, test } from 'vitest';
import { seededRandom } from './fake-clock';
import { IMAGERY_URL, TERRAIN_URL } from './fake-network';
import { watchInvariants } from './invariants';
import { cameraAt, MIB, Simulator } from './simulator';

const VIEW = { lon: 8.77, lat: 50.81, range: 5000, heading: 90, pitch: -30 };
const FAR_AWAY = { lon: -70, lat: -33, range: 5000, pitch: -50 };

const terrainRequests = ({ network }) =>
  network.requests.filter(({ host, z }) => host === 'terrain.test' && z !== undefined);

function preload(simulator, pose) {
  const state = { isLoaded: false };
  const view = simulator.viewThrough(cameraAt(pose));
  state.giveUp = simulator.streamer.preload({ views: () => [view], onLoaded: () => (state.isLoaded = true) });
  return state;
}

describe('descent', () => {
  test('fetches what is drawn and every fourth level above it, once each', async () => {
    const simulator = new Simulator();
    await simulator.settle(VIEW);
    const drawn = new Set(simulator.drawn.map(({ tile: { level, x, y } }) => `${level}/${x}/${y}`));
    const others = terrainRequests(simulator).filter(({ z, x, y }) => !drawn.has(`${z}/${x}/${y}`));
    expect(others.filter(({ z }) => z % 4 !== 0)).toEqual([]);
    expect(others.length).toBeLessThan(drawn.size);
    const urls = simulator.network.requests.map(({ url }) => url);
    expect(new Set(urls).size).toBe(urls.length);
    expect(simulator.stats.cancelled).toBe(0);
  });

  test('reaches level 14 in six round trips', async () => {
    const simulator = new Simulator();
    simulator.network.latency = () => 1;
    await simulator.settle({ ...VIEW, range: 500, pitch: -90 });
    expect(simulator.drawn.every(({ dataLevel }) => dataLevel === 14)).toBe(true);
    expect(Math.floor(simulator.clock.now())).toBe(6);
  });

  test('the middle of the screen comes before its edges', async () => {
    const simulator = new Simulator({ imagery: null, maxRequestsPerHost: 1, screenHeight: 2000 });
    const above = { lon: 8.77, lat: 0.3, range: 20_000 };
    await simulator.settle(above);
    const deepest = Math.max(...terrainRequests(simulator).map(({ z }) => z));
    const offCentre = terrainRequests(simulator)
      .filter(({ z }) => z === deepest)
      .map(({ z, x, y }) =>
        Math.hypot(((x + 0.5) * 180) / 2 ** z - 180 - above.lon, ((y + 0.5) * 180) / 2 ** z - 90 - above.lat),
      );
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    expect(offCentre.length).toBeGreaterThan(8);
    expect(mean(offCentre.slice(0, 4))).toBeLessThan(0.7 * mean(offCentre.slice(-4)));
  });

  test('a jump cancels what is stale in the same frame', async () => {
    const simulator = new Simulator();
    await simulator.settle({ ...VIEW, range: 30_000 });
    simulator.network.latency = () => 5;
    await simulator.frame(VIEW);
    const stale = simulator.network.requests.filter(({ outcome }) => outcome === 'open');
    expect(stale.length).toBeGreaterThan(5);
    await simulator.frame(FAR_AWAY);
    expect(stale.every(({ outcome }) => outcome === 'cancelled')).toBe(true);
    expect(simulator.stats.cancelled).toBe(stale.length);
  });
});

describe('caps', () => {
  test('hold in all and for each host', async () => {
    const simulator = new Simulator({ maxRequests: 9, maxRequestsPerHost: 6 });
    const peaks = { all: 0, 'terrain.test': 0, 'imagery.test': 0 };
    simulator.network.latency = ({ host }) => {
      peaks.all = Math.max(peaks.all, simulator.network.openTo());
      peaks[host] = Math.max(peaks[host], simulator.network.openTo(host));
      return host === 'terrain.test' ? 0.05 : 0.2;
    };
    await simulator.settle(VIEW);
    expect(peaks).toMatchObject({ all: 9, 'imagery.test': 6 });
    expect(peaks['terrain.test']).toBeLessThanOrEqual(6);
  });

  test.each([
    ['the defaults', {}],
    ['a small budget', { memoryBudget: 16 * MIB }],
    ['a low cap in all', { maxRequests: 4 }],
  ])('let terrain finish while the imagery host hangs, under %s', async (_name, options) => {
    const simulator = new Simulator(options);
    simulator.network.intercept = ({ host }) => (host === 'imagery.test' ? 'hang' : undefined);
    await simulator.frame(VIEW);
    await simulator.runParked(10);
    expect(simulator.network.openTo('imagery.test')).toBeGreaterThan(0);
    expect(simulator.stats.drawn).toBe(simulator.stats.wanted);
    expect(simulator.drawn.every(({ tile, dataLevel }) => tile.mesh && dataLevel === Math.min(14, tile.level))).toBe(
      true,
    );
    expect(simulator.stats.terrainError).toBeLessThanOrEqual(2 * simulator.stats.errorScale);
  });

  test('64 images that arrive at once are uploaded over many frames, under the budget', async () => {
    const simulator = new Simulator({ uploadBudget: MIB, maxRequestsPerHost: 64, screenHeight: 1080 });
    simulator.network.latency = ({ host }) => (host === 'imagery.test' ? 5 : 0.01);
    await simulator.frame(VIEW);
    await simulator.runParked(3);
    await simulator.clock.advance(8);
    expect(simulator.streamer.scheduler.arrivalCount).toBeGreaterThanOrEqual(64);

    const uploads = [];
    let written = simulator.gpu.writes;
    simulator.onFrame = () => uploads.push(-written + (written = simulator.gpu.writes));
    await simulator.settle();
    expect(Math.max(...uploads)).toBe(Math.floor(MIB / IMAGE_BYTES));
  });
});

describe('prefetching', () => {
  async function flyEast(options, degreesPerFrame) {
    const simulator = new Simulator(options);
    simulator.network.latency = () => 0.15;
    await simulator.settle(VIEW);
    let standIns = 0;
    simulator.onFrame = () => (standIns += simulator.stats.standingIn);
    for (let frame = 1; frame <= 120; frame++)
      await simulator.frame({ ...VIEW, lon: VIEW.lon + frame * degreesPerFrame }, 1 / 30);
    return { simulator, standIns };
  }

  test('look-ahead has most tiles ready before a moving camera wants them, and stops with the camera', async () => {
    const without = await flyEast({ lookAhead: false }, 0.002);
    const { simulator, standIns } = await flyEast({}, 0.002);
    expect(standIns).toBeLessThan(0.4 * without.standIns);
    await simulator.runParked(1);
    expect(simulator.stats).toMatchObject({ queued: 0, inFlight: 0 });
    expect(simulator.clock.timerCount).toBe(0);
  });

  test.each(['second', 'frame'])(
    'uneven frames ask for no tile twice, if the camera moves as far each %s',
    async (unit) => {
      const simulator = new Simulator();
      const random = seededRandom(1);
      simulator.network.latency = () => 0.2;
      await simulator.settle(VIEW);
      const { length } = simulator.network.requests;
      for (let frame = 0, lon = VIEW.lon; frame < 150; frame++) {
        const seconds = 0.004 + 0.09 * random() ** 3;
        await simulator.frame({ ...VIEW, lon }, seconds);
        lon += unit === 'frame' ? 0.0007 : 0.025 * seconds;
      }
      const urls = simulator.network.requests.slice(length).map(({ url }) => url);
      expect(urls.length).toBeGreaterThan(50);
      expect(new Set(urls).size).toBe(urls.length);
    },
  );

  test('jumps are no reason to look ahead', async () => {
    async function requestsFor(options) {
      const simulator = new Simulator(options);
      await simulator.settle(VIEW);
      for (const pose of [FAR_AWAY, VIEW, { ...VIEW, lon: 9 }]) await simulator.frame(pose);
      await simulator.settle();
      return simulator.network.requests.map(({ url }) => url);
    }
    expect(await requestsFor({})).toEqual(await requestsFor({ lookAhead: false }));
  });

  test('the ring has the ground beside the screen ready, and neither asks for frames nor holds up settling', async () => {
    const above = { ...VIEW, pitch: -90 };
    async function run(options) {
      const simulator = new Simulator({ ...options, screenHeight: 1080, maxRequestsPerHost: 4 });
      await simulator.settle(above);
      const { frames } = simulator;
      await simulator.runParked(20);
      expect(simulator.frames).toBe(frames);
      simulator.views = [simulator.viewThrough(cameraAt(above, 1.45 * (16 / 9)))];
      await simulator.frame();
      return simulator.stats.standingIn;
    }
    expect(await run({})).toBeGreaterThan(0);
    expect(await run({ preloadRing: true })).toBe(0);
  });

  test('a destination loads with no frames, and is then whole in the first frame there', async () => {
    const simulator = new Simulator({ fadeDuration: 0 });
    await simulator.settle(VIEW);
    const { frames } = simulator;
    const destination = preload(simulator, FAR_AWAY);
    expect(await simulator.runParked(20, () => destination.isLoaded)).toBe(true);
    expect(simulator.frames).toBe(frames);
    expect(simulator.streamer.isSettled).toBe(true);
    await simulator.frame(FAR_AWAY);
    expect(simulator.stats.standingIn).toBe(0);
  });

  test('a destination barely delays what is on screen', async () => {
    async function secondsToSettle(hasDestination) {
      const simulator = new Simulator({ maxRequestsPerHost: 4 });
      simulator.network.latency = () => 0.2;
      if (hasDestination) preload(simulator, FAR_AWAY);
      await simulator.settle(VIEW);
      return simulator.clock.now();
    }
    expect(await secondsToSettle(true)).toBeLessThan((await secondsToSettle(false)) + 0.45);
  });

  test('giving up on a destination cancels its requests', async () => {
    const simulator = new Simulator();
    await simulator.settle(VIEW);
    simulator.network.latency = () => 5;
    const destination = preload(simulator, FAR_AWAY);
    await simulator.runParked(1);
    expect(simulator.network.openTo()).toBeGreaterThan(0);
    destination.giveUp();
    await simulator.runParked(0.2);
    expect(simulator.network.openTo()).toBe(0);
  });

  test('a destination that does not fit beside the view takes nothing from it, and still finishes', async () => {
    const simulator = new Simulator({ memoryBudget: 16 * MIB });
    watchInvariants(simulator, seededRandom(1));
    await simulator.settle(VIEW);
    const picture = simulator.picture();
    const destination = preload(simulator, FAR_AWAY);
    expect(await simulator.runParked(20, () => destination.isLoaded)).toBe(true);
    await simulator.frame(VIEW);
    expect(simulator.picture()).toEqual(picture);
  });

  test.each([
    ['imagery.test', { imagery: xyzImagery(IMAGERY_URL, { allowPrefetch: false }) }],
    ['terrain.test', { terrain: quantizedMesh(TERRAIN_URL, { allowPrefetch: false }) }],
  ])('leaves %s alone when its source forbids it', async (host, sources) => {
    const simulator = new Simulator(sources);
    await simulator.settle(VIEW);
    simulator.network.requests = [];
    const destination = preload(simulator, FAR_AWAY);
    expect(await simulator.runParked(20, () => destination.isLoaded)).toBe(true);
    const hosts = new Set(simulator.network.requests.map((request) => request.host));
    // Imagery is chosen by the terrain under it, so without that none is prefetched either.
    expect([...hosts]).toEqual(host === 'imagery.test' ? ['terrain.test'] : []);
  });
});

describe('on demand', () => {
  test('a frame that was not asked for would have changed nothing', async () => {
    const simulator = new Simulator();
    simulator.network.latency = ({ x = 0 }) => 0.1 + (x % 7) / 20;
    const state = () => JSON.stringify([simulator.picture(), simulator.drawn.map(({ fade }) => fade)]);
    await simulator.frame(VIEW);
    let unasked = 0;
    for (let frame = 0; frame < 300; frame++) {
      const [wasDue, before] = [simulator.isFrameDue, state()];
      const didWork = await simulator.frame();
      expect(didWork).toBe(wasDue);
      if (!wasDue) expect(state()).toBe(before);
      if (!wasDue) unasked++;
    }
    expect(unasked).toBeGreaterThan(50);
    expect(simulator.streamer.isSettled).toBe(true);
  });
});

describe('fades', () => {
  async function fadesOnZoom(options, ranges) {
    const simulator = new Simulator(options);
    for (const range of ranges.toReversed()) await simulator.settle({ ...VIEW, pitch: -90, range });
    const fades = [];
    simulator.onFrame = () => fades.push(Math.min(...simulator.drawn.map(({ fade }) => fade)));
    await simulator.settle({ ...VIEW, pitch: -90, range: ranges[1] });
    return fades;
  }

  test.each([
    ['in', [20_000, 5000]],
    ['out', [5000, 20_000]],
  ])('zooming %s between cached levels fades over the set time', async (_way, ranges) => {
    const fades = await fadesOnZoom({ fadeDuration: 0.2 }, ranges);
    fades.slice(0, 12).forEach((fade, frame) => expect(fade).toBeCloseTo(frame / 12, 5));
    expect(fades.at(-1)).toBe(1);
    expect(fades.length).toBeLessThan(16);
  });

  test('can be turned off', async () => {
    expect(await fadesOnZoom({ fadeDuration: 0 }, [20_000, 5000])).toEqual([1]);
  });
});

test('several views share one set of tiles, which serves each in full', async () => {
  const simulator = new Simulator();
  const seen = watchInvariants(simulator, seededRandom(1));
  simulator.aim(VIEW, { ...VIEW, heading: 120, range: 9000 }, FAR_AWAY);
  await simulator.settle();
  expect(seen.places).toBeGreaterThan(500);
  expect(simulator.stats.terrainError).toBeLessThanOrEqual(2);
  const urls = simulator.network.requests.map(({ url }) => url);
  expect(new Set(urls).size).toBe(urls.length);
});

test('the stats tell terrain error from imagery error', async () => {
  async function errorsWith(slowHost) {
    const simulator = new Simulator();
    simulator.network.latency = ({ host, z }) => (host === slowHost && z > 9 && z !== 12 ? 50 : 0.02);
    await simulator.frame({ ...VIEW, range: 1500, pitch: -90 });
    await simulator.runParked(5);
    return simulator.stats;
  }
  const slowImagery = await errorsWith('imagery.test');
  expect([slowImagery.terrainError <= 2, slowImagery.imageryError > 4]).toEqual([true, true]);
  const slowTerrain = await errorsWith('terrain.test');
  expect([slowTerrain.terrainError > 4, slowTerrain.imageryError <= 2]).toEqual([true, true]);
});
