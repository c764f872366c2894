import { xyzImagery } from '@globe-tiles/streaming';
import { sampleHeights } from '@globe-tiles/streaming/internal';
import { describe, expect, test } from 'vitest';
import { seededRandom } from './fake-clock';
import { FAULTS, IMAGERY_URL } from './fake-network';
import { watchInvariants } from './invariants';
import { Simulator } from './simulator';

const VIEW = { lon: 8.77, lat: 50.81, range: 6000, heading: 40, pitch: -55 };

async function cleanRun(options) {
  const clean = new Simulator(options);
  await clean.settle(VIEW);
  return clean;
}

/** A simulator that answers one of the deepest terrain tiles of the view with `answer`. */
async function withOneBadTile(answer, host = 'terrain.test') {
  const clean = await cleanRun();
  const { url } = clean.network.requests.findLast((request) => request.host === host);
  const simulator = new Simulator();
  watchInvariants(simulator, seededRandom(1));
  simulator.network.intercept = (request, body) => (request.url === url ? answer(body) : undefined);
  const attempts = () => simulator.network.requests.filter((request) => request.url === url);
  const waits = () => attempts().flatMap(({ at }, index, all) => (index ? at - all[index - 1].at - 0.04 : []));
  return { simulator, clean, url, attempts, waits };
}

describe('retries', () => {
  test('wait 0.5, 1, 2, 5, 10, 20 and then 60 s, with jitter, and report one error', async () => {
    const { simulator, url, waits } = await withOneBadTile(FAULTS.unavailable);
    await simulator.frame(VIEW);
    await simulator.runParked(200);
    const expected = [0.5, 1, 2, 5, 10, 20, 60, 60];
    const ratios = expected.map((seconds, index) => waits()[index] / seconds);
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.21);
    expect(new Set(ratios.map((ratio) => ratio.toFixed(2))).size).toBeGreaterThan(3);
    expect(simulator.errors).toMatchObject([{ code: 'http', status: 503, url: url.split('?')[0] }]);
    expect(simulator.stats.retried).toBe(waits().length);
  });

  test('hold up settling for the first three waits only, and heal later with no frame asked for', async () => {
    const { simulator, clean, attempts } = await withOneBadTile(FAULTS.dropped);
    await simulator.settle(VIEW);
    expect(attempts()).toHaveLength(4);
    expect(simulator.stats.standingIn).toBe(1);

    const { frames } = simulator;
    await simulator.runParked(30);
    expect(attempts().length).toBeGreaterThan(4);
    expect(simulator.frames).toBe(frames);

    simulator.network.intercept = () => undefined;
    await simulator.runParked(80);
    expect(simulator.picture()).toEqual(clean.picture());
  });

  test.each([
    ['seconds', { 'retry-after': '30' }],
    [
      "a date, by the server's clock",
      { date: 'Sun, 06 Nov 1994 08:49:07 GMT', 'retry-after': 'Sun, 06 Nov 1994 08:49:37 GMT' },
    ],
  ])('obey Retry-After in %s, which does not hold up settling', async (_form, headers) => {
    const { simulator, attempts, waits } = await withOneBadTile(() => ({ status: 429, headers }));
    await simulator.settle(VIEW);
    expect(attempts()).toHaveLength(1);
    await simulator.runParked(40);
    expect(waits()[0]).toBeCloseTo(30, 1);
  });

  test.each([408, 429, 500, 502, 503])('follow HTTP %i', async (status) => {
    const { simulator, attempts } = await withOneBadTile(() => ({ status }));
    await simulator.settle(VIEW);
    expect(attempts()).toHaveLength(4);
  });

  test.each(
    [204, 400, 401, 403, 404].flatMap((status) => [
      [status, 'terrain.test'],
      [status, 'imagery.test'],
    ]),
  )('do not follow HTTP %i from %s, even after going away and back', async (status, host) => {
    const { simulator, attempts } = await withOneBadTile(() => ({ status }), host);
    await simulator.settle(VIEW);
    await simulator.settle({ ...VIEW, lon: -100 });
    await simulator.settle(VIEW);
    await simulator.runParked(100);
    expect(attempts()).toHaveLength(1);
    expect(simulator.errors).toMatchObject([{ status }]);
    expect(simulator.stats.standingIn).toBe(0);
  });
});

describe('watchdogs', () => {
  test('end a fetch that hangs after 60 s, and free its slot', async () => {
    let answer = 'hang';
    const { simulator, clean, attempts, waits } = await withOneBadTile(() => answer);
    await simulator.frame(VIEW);
    await simulator.runParked(55);
    expect(simulator.stats.inFlight).toBe(1);
    answer = undefined;
    await simulator.runParked(10);
    expect(attempts().map(({ outcome }) => outcome)).toEqual(['cancelled', 'delivered']);
    expect(waits()[0]).toBeCloseTo(60.5, 0);
    expect(simulator.errors).toMatchObject([{ code: 'timeout' }]);
    expect(simulator.picture()).toEqual(clean.picture());
  });
});

describe('offline and back', () => {
  test('what is in memory stays on screen, and the rest loads at once when the network returns', async () => {
    const simulator = new Simulator();
    watchInvariants(simulator, seededRandom(1));
    await simulator.settle({ ...VIEW, range: 3e5 });
    simulator.network.intercept = FAULTS.dropped;
    await simulator.settle(VIEW);
    await simulator.runParked(45);
    expect(simulator.stats.standingIn).toBeGreaterThan(0);

    simulator.network.intercept = () => undefined;
    simulator.streamer.scheduler.retryNow();
    await simulator.runParked(2);
    expect(simulator.picture()).toEqual((await cleanRun()).picture());
  });

  test('a globe that starts offline shows the ellipsoid, and then its terrain with no frame between', async () => {
    const simulator = new Simulator();
    simulator.network.intercept = FAULTS.dropped;
    await simulator.settle({ ...VIEW, range: 3e5 });
    expect(simulator.drawn.length).toBeGreaterThan(0);
    expect(simulator.drawn.every(({ mesh }) => mesh.maxHeight === 0)).toBe(true);
    await expect(sampleHeights(simulator.streamer, [VIEW], {})).rejects.toMatchObject({ code: 'network' });

    simulator.onFrame = () => expect(simulator.drawn.length).toBeGreaterThan(0);
    simulator.network.intercept = () => undefined;
    await simulator.frame(VIEW);
    await simulator.runParked(30);
    expect(simulator.picture()).toEqual((await cleanRun()).picture());
  });
});

test('imagery that ends early costs a handful of requests, and one error that names the cure', async () => {
  const simulator = new Simulator({ imagery: xyzImagery(IMAGERY_URL) });
  simulator.network.intercept = ({ host, z }) => (host === 'imagery.test' && z > 5 ? { status: 404 } : undefined);
  await simulator.settle({ ...VIEW, range: 200 });
  await simulator.settle({ ...VIEW, range: 200, lon: 8.8 });
  const missing = simulator.network.requests.filter(({ outcome }) => outcome === 'failed').map(({ url }) => url);
  expect(new Set(missing).size).toBe(missing.length);
  expect(missing.length).toBeLessThan(40);
  expect(simulator.errors).toHaveLength(1);
  expect(simulator.errors[0].message).toContain('maxZoom');
  expect(simulator.drawn.every(({ drape }) => drape.covers[0].images.every(({ level }) => level === 5))).toBe(true);
});

test('after the GPU is replaced, the terrain is kept and the imagery loads again', async () => {
  const simulator = await cleanRun();
  const picture = simulator.picture();
  simulator.network.requests = [];
  simulator.replaceGpu();
  watchInvariants(simulator, seededRandom(1));
  await simulator.settle();
  expect(simulator.picture()).toEqual(picture);
  expect(new Set(simulator.network.requests.map(({ host }) => host))).toEqual(new Set(['imagery.test']));
});

test.each([0, 1, 3, 6, 10, 14])('disposing after %i frames ends every request, timer and query', async (frames) => {
  const simulator = new Simulator();
  simulator.aim(VIEW);
  const query = sampleHeights(simulator.streamer, [{ lon: 0, lat: 0 }], {}).catch((error) => error.code);
  simulator.network.latency = ({ z, x }) => (z === 14 && x === 16384 ? 30 : 0.04);
  for (let frame = 0; frame < frames; frame++) await simulator.frame();
  simulator.streamer.dispose();
  const { length } = simulator.network.requests;
  await simulator.frame();
  expect(await query).toBe('disposed');
  expect(simulator.network.openTo()).toBe(0);
  expect(simulator.clock.timerCount).toBe(0);
  await simulator.runParked(5);
  expect(simulator.network.requests).toHaveLength(length);
  expect(simulator.stats.bytes).toBe(0);
  expect(simulator.errors).toEqual([]);
});

describe('limits', () => {
  test('a response past maxResponseBytes is refused for good, and the parent serves', async () => {
    const simulator = new Simulator({ limits: { maxResponseBytes: 5000 } });
    simulator.network.cells = ({ z }) => (z > 8 ? 32 : 8);
    watchInvariants(simulator, seededRandom(1));
    await simulator.settle(VIEW);
    expect(new Set(simulator.errors.map(({ code }) => code))).toEqual(new Set(['too-large']));
    expect(simulator.errors[0].message).toMatch(/terrain: .*5000 bytes \(maxResponseBytes\)/);
    expect(simulator.stats.retried).toBe(0);
    expect(Math.max(...simulator.drawn.map(({ dataLevel }) => dataLevel))).toBe(8);
  });

  test('JSON past maxJsonDepth is refused', async () => {
    const simulator = new Simulator({ limits: { maxJsonDepth: 2 } });
    await simulator.settle(VIEW);
    expect(simulator.errors).toMatchObject([{ code: 'too-large', url: 'http://terrain.test/layer.json' }]);
    expect(simulator.drawn.length).toBeGreaterThan(0);
  });
});
