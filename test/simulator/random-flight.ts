import { seededRandom } from './fake-clock';
import { FAULTS } from './fake-network';
import { MIB, Simulator } from './simulator';

const between = (random, low, high) => low * (high / low) ** random();
const pick = (random, choices) => choices[Math.floor(random() * choices.length)];

/** Poses without end: dives, climbs, pans, spins, pauses and jumps, poles and the antimeridian included. */
export function* randomPath(random) {
  const anywhere = () => ({
    lon: pick(random, [180, 360 * random() - 180]),
    lat: pick(random, [89.7, -86, ...Array(6).fill(150 * random() - 75)]),
  });
  const pose = { ...anywhere(), range: between(random, 2000, 1e7), heading: 0, pitch: -60 };
  for (;;) {
    if (random() < 0.2) Object.assign(pose, anywhere());
    const [zoom, pan, turn, tilt] = [0.3, 0.3, 20, 4].map((most) => (random() < 0.5 ? 0 : most * (2 * random() - 1)));
    const bearing = 2 * Math.PI * random();
    for (let steps = 5 + 20 * random(); steps > 0; steps--) {
      const degrees = (pan * Math.min(pose.range, 3e6)) / 111e3;
      pose.range = Math.max(300, Math.min(3e7, pose.range * Math.exp(zoom)));
      pose.lat = Math.max(-90, Math.min(90, pose.lat + degrees * Math.cos(bearing)));
      pose.lon = ((pose.lon + degrees * Math.sin(bearing) + 540) % 360) - 180;
      pose.heading += turn;
      pose.pitch = Math.max(-90, Math.min(-20, pose.pitch + tilt));
      yield { ...pose };
    }
  }
}

/** A globe with random budgets, on a network with random latency and faults. */
export function roughWorld(seed) {
  const random = seededRandom(seed);
  const options = {
    seed,
    memoryBudget: pick(random, [6, 16, 48, 512, 512]) * MIB,
    maxTiles: pick(random, [24, 2048, 2048, 2048]),
    maxTriangles: pick(random, [6000, Infinity, Infinity, Infinity]),
    maxRequestsPerHost: pick(random, [4, 32]),
    fadeDuration: pick(random, [0, 0.15]),
    preloadRing: random() < 0.3,
  };
  const simulator = new Simulator(options);
  const isUneven = random() < 0.4;
  const cells = ({ z, x, y }) => (isUneven ? [2, 8, 16, 40][(z + 3 * x + y) % 4] : 8);
  simulator.network.cells = cells;
  const latency = between(random, 0.005, 0.4);
  const faultRate = pick(random, [0, 0.15, 0.4]);
  simulator.network.latency = () => latency * between(random, 0.3, 3);
  simulator.network.intercept = (_request, body) => {
    if (random() >= faultRate) return undefined;
    return random() < 0.02 ? 'hang' : pick(random, Object.values(FAULTS))(body);
  };
  return { simulator, options, cells, random };
}
