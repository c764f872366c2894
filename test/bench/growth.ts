// Whether a frame's cost for each visible tile stays flat as the view and the cache grow. It runs the real frame path
// in the simulator, so the figures leave out three.js and the GPU.
import { MIB, Simulator } from '../simulator/simulator';
import { quadtree, tilesetOf } from '../support/tileset-files';
import { above, TilesetSimulator } from '../support/tileset-simulator';
import { rounds } from './support/options';
import { cpuTimeOf, median, printTable, printVerdict } from './support/report';

const GROWTH = 10;
/** Flat, with room for noise and for the processor's caches. */
const TARGET = 1.5;
const FRAMES = 300;
const ROOMY = { memoryBudget: 4096 * MIB, maxTiles: 4096, lookAhead: false };

const tileset = tilesetOf(quadtree({ depth: 7, size: 12_800 }));

/** Each makes a simulator whose view holds more tiles as `size` rises, and gives the pose at a stop of a tour. */
const KINDS = {
  Terrain: {
    create: (size) => new Simulator({ ...ROOMY, screenHeight: 1200 * size }),
    poseAt: (stop, sway) => ({ lon: 8 + 3 * stop + sway / 1e5, lat: 30, range: 12_000, pitch: -90 }),
  },
  '3D Tiles': {
    create(size) {
      const simulator = new TilesetSimulator({ 'tileset.json': tileset }, ROOMY);
      simulator.tileset.maxScreenSpaceError = 8 / size;
      return simulator;
    },
    poseAt: (stop, sway) => above(1500, 3100 * (stop % 4) - 4650 + sway, 3100 * ((stop >> 2) % 4) - 4650),
  },
};

const cached = ({ streamer }) => streamer.meshCache.size;

async function settled(kind, size) {
  const simulator = kind.create(size);
  await simulator.settle(kind.poseAt(0, 0));
  return simulator;
}

async function withMoreInView(kind, base) {
  for (let size = 2; size < 100; size *= 1.2) {
    const simulator = await settled(kind, size);
    if (simulator.stats.drawn >= GROWTH * base.stats.drawn) return simulator;
  }
  throw new Error('The view never held enough tiles.');
}

async function withMoreInCache(kind, base) {
  const simulator = await settled(kind, 1);
  for (let stop = 1; cached(simulator) < GROWTH * cached(base); stop++) {
    if (stop > 100) throw new Error('The cache never held enough tiles.');
    await simulator.settle(kind.poseAt(stop, 0));
  }
  await simulator.settle(kind.poseAt(0, 0));
  return simulator;
}

/** The camera sways by a metre or so, so that every frame is planned afresh and nothing needs loading. */
function frameTime(kind, simulator) {
  const frames = Array.from({ length: FRAMES }, (_, frame) => {
    simulator.aim(kind.poseAt(0, Math.sin(frame)));
    return simulator.views;
  });
  return cpuTimeOf(() => frames.forEach((views) => simulator.streamer.update(views))) / FRAMES;
}

const rows = [];
for (const [name, kind] of Object.entries(KINDS)) {
  const base = await settled(kind, 1);
  const cases = Object.entries({
    base,
    'ten times in view': await withMoreInView(kind, base),
    'ten times in the cache': await withMoreInCache(kind, base),
  });
  // The first round warms the code up.
  const [, ...times] = Array.from({ length: rounds + 1 }, () => cases.map(([, each]) => frameTime(kind, each)));
  const frames = cases.map((_, index) => median(times.map((round) => round[index])));
  cases.forEach(([label, simulator], index) => {
    const { drawn } = simulator.stats;
    const ratio = frames[index] / drawn / (frames[0] / base.stats.drawn);
    rows.push({
      Case: `${name}, ${label}`,
      'In view': drawn,
      'In the cache': cached(simulator),
      'ms a frame': frames[index],
      'µs a visible tile': (1000 * frames[index]) / drawn,
      ...(simulator !== base && { Ratio: ratio, Target: TARGET }),
    });
  });
}
printTable(`CPU time of a frame with a moving camera, medians of ${rounds}.`, rows);
printVerdict(rows.filter(({ Ratio }) => Ratio > TARGET).map(({ Case }) => Case));
