import { expect, test } from 'vitest';
import { seededRandom } from './fake-clock';
import { watchInvariants } from './invariants';
import { randomPath, roughWorld } from './random-flight';
import { Simulator } from './simulator';

const FIRST_SEED = 1000 * Number(process.env.SEED ?? 1);
const FLIGHTS = Number(process.env.FLIGHTS ?? 24);

test.each(Array.from({ length: FLIGHTS }, (_, flight) => FIRST_SEED + flight))(
  'rough flight %i keeps every promise, and ends as a clean run does',
  async (seed) => {
    const { simulator, options, cells, random } = roughWorld(seed);
    const { network } = simulator;
    const seen = watchInvariants(simulator, random);
    const path = randomPath(random);
    let pose = path.next().value;
    await simulator.frame(pose);
    await simulator.runParked(300, () => simulator.drawn.length > 0);
    for (let frame = 0; frame < 160; frame++) await simulator.frame((pose = path.next().value), 1 / 20);

    // The network heals. What hangs is ended after a minute, and what failed often waits up to a minute more.
    network.intercept = () => undefined;
    await simulator.runParked(140);
    expect(simulator.streamer.isSettled).toBe(true);
    expect(seen.places).toBeGreaterThan(100);

    const clean = new Simulator(options);
    clean.network.cells = cells;
    await clean.settle(pose);
    expect(simulator.picture()).toEqual(clean.picture());
    expect(simulator.stats).toMatchObject({ standingIn: 0, queued: 0, inFlight: 0 });

    const { frames } = simulator;
    const requests = network.requests.length;
    await simulator.runParked(70);
    expect(simulator.frames).toBe(frames);
    expect(await simulator.frame()).toBe(false);
    expect(network.requests.length).toBe(requests);
    expect(simulator.clock.timerCount).toBe(0);
  },
);

test('an oblique view wants each image in sight, sharp enough, and far fewer than its tiles could show', async () => {
  const simulator = new Simulator({ screenHeight: 720 });
  const seen = watchInvariants(simulator, seededRandom(1));
  await simulator.settle({ lon: 8.77, lat: 50.81, range: 5000, heading: 90, pitch: -20 });
  expect(seen.images).toBeGreaterThan(100);
  const { plan, layers } = simulator.streamer.surface;
  const choices = simulator.drawn.map(({ tile }) => plan.choiceOf(plan.selection.tiles.indexOf(tile), layers[0]));
  const count = (part) => new Set(choices.flatMap((choice) => choice[part])).size;
  expect(count('needed')).toBeLessThan(0.9 * count('images'));
});

test('a flight depends only on its seed', async () => {
  async function fly() {
    const { simulator, random } = roughWorld(FIRST_SEED);
    const path = randomPath(random);
    for (let frame = 0; frame < 80; frame++) await simulator.frame(path.next().value, 1 / 20);
    return simulator.network.requests;
  }
  const requests = await fly();
  expect(requests.length).toBeGreaterThan(5);
  expect(await fly()).toEqual(requests);
});
