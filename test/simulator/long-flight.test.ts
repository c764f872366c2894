import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { seededRandom } from './fake-clock';
import { FAULTS, forgetTerrainTiles } from './fake-network';
import { watchInvariants } from './invariants';
import { randomPath } from './random-flight';
import { MIB, Simulator } from './simulator';

/** `npm run test:long` flies for an hour. */
const MINUTES = Number(process.env.FLIGHT_MINUTES ?? 2);
const FRAME_RATE = 10;
const LEGS = 6;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapBytes() {
  forgetTerrainTiles();
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

test(
  `memory stays flat over ${MINUTES} minutes of rough flight`,
  { timeout: MINUTES * 60_000 },
  async ({ annotate }) => {
    const random = seededRandom(Number(process.env.SEED ?? 1));
    const simulator = new Simulator({ memoryBudget: 24 * MIB });
    simulator.network.intercept = (_request, body) => (random() < 0.05 ? FAULTS.cutShort(body) : undefined);
    watchInvariants(simulator, random);
    const path = randomPath(random);

    const heaps = [];
    let requests = 0;
    for (let leg = 0; leg < LEGS; leg++) {
      for (let frame = 0; frame < (MINUTES * 60 * FRAME_RATE) / LEGS; frame++)
        await simulator.frame(path.next().value, 1 / FRAME_RATE);
      requests += simulator.network.requests.splice(0).length;
      simulator.errors = [];
      // What the budget accounts for may rise and fall. All else must level off.
      const { bytes, gpuBytes } = simulator.stats;
      heaps.push((heapBytes() - bytes + gpuBytes) / MIB);
    }
    await annotate(
      `${requests} requests; MiB of heap outside the budget, by leg: ${heaps.map((heap) => heap.toFixed(1)).join(', ')}`,
    );
    expect(requests).toBeGreaterThan(1000 * MINUTES);
    expect(Math.max(...heaps.slice(LEGS / 2)) - Math.max(...heaps.slice(0, LEGS / 2))).toBeLessThan(8);
  },
);
