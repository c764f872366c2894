// What a manifest of 10,000 tiles costs to open, and in each tick. Run it with `npx tsx test/bench/manifest-scale.ts`.
// It runs the real frame path on the simulator's network, with counters in place of meshes, so no GPU is measured.
import { existsSync, readFileSync } from 'node:fs';
import { compileManifest, parseJson } from '@globe-tiles/core/internal';
import { formsOf, gridOf, manifestOf } from '../support/manifest-files';
import { ManifestSimulator } from '../support/manifest-simulator';
import { median, printTable, printVerdict, quantile, sum } from './support/report';

const TARGETS = { open: 50, tick: 0.2 };
const TICKS = 1200;

const nodeOf = (column, row) =>
  `F00_Q_${[6, 5, 4, 3, 2, 1, 0].map((bit) => ((column >> bit) & 1) + 2 * ((row >> bit) & 1)).join('_')}`;
/** Tiles are 25 m wide. With HLODs, the 1,300 within the query radius are all in play at once. */
const SCENES = {
  'full content only': manifestOf(gridOf(100, 25)),
  'two LOD levels and an HLOD, in a quadtree': manifestOf(
    gridOf(100, 25, (id, column, row) => ({ ...formsOf(id), quadtree_node_id: nodeOf(column, row) })),
  ),
};
const MOVES = {
  walking: (seconds) => ({ eye: [3, 2, -1.5 * seconds] }),
  'turning on the spot': (seconds) => ({ eye: [3, 2, -30], heading: 60 * seconds }),
  'driving at 30 m/s': (seconds) => ({ eye: [3, 2, -30 - 30 * seconds] }),
};

const THREAD_TIMES = '/proc/thread-self/schedstat';
const hasThreadTimes = existsSync(THREAD_TIMES);

/** Milliseconds that this thread has run, or the whole process where the system does not say. */
function cpuTime() {
  // Asking for the process's time also brings the thread's up to date.
  const { user, system } = process.cpuUsage();
  return hasThreadTimes ? parseInt(readFileSync(THREAD_TIMES, 'latin1')) / 1e6 : (user + system) / 1000;
}

const COST_OF_ASKING = median(Array.from({ length: 999 }, () => -cpuTime() + cpuTime()));

function timed(work) {
  const [cpuStart, start] = [cpuTime(), performance.now()];
  work();
  return { wall: performance.now() - start, cpu: cpuTime() - cpuStart - COST_OF_ASKING };
}

async function measureOpening(bytes) {
  const rounds = [];
  for (let round = 0; round < 11; round++) {
    let json;
    const parse = timed(() => (json = parseJson(bytes)));
    const compile = timed(() => compileManifest(json));
    const sim = new ManifestSimulator(bytes);
    await sim.clock.advance(0.1);
    sim.aim(MOVES.walking(0));
    const plan = timed(() => sim.streamer.update(sim.views));
    if (sim.stats.wanted === 0) throw new Error('The first frame wanted nothing.');
    sim.streamer.dispose();
    const whole = (clock) => parse[clock] + compile[clock] + plan[clock];
    rounds.push({ parse: parse.wall, compile: compile.wall, plan: plan.wall, wall: whole('wall'), cpu: whole('cpu') });
  }
  const usual = (name) => median(rounds.map((round) => round[name]));
  return {
    MB: bytes.length / 1e6,
    'JSON (worker)': usual('parse'),
    'compile (worker)': usual('compile'),
    'first frame': usual('plan'),
    'in all': usual('wall'),
    'thread CPU': usual('cpu'),
    'in all, cold': rounds[0].wall,
  };
}

async function measureTicks(sim, poseAt) {
  await sim.settle(poseAt(0));
  const ticks = [];
  for (let tick = 0; tick < TICKS; tick++) {
    sim.aim(poseAt(tick / 60));
    ticks.push(timed(() => sim.streamer.update(sim.views)));
    await sim.clock.advance(1 / 60);
  }
  const walls = ticks.map(({ wall }) => wall);
  return {
    'tiles drawn': sim.counts.tiles,
    median: median(walls),
    '95th percentile': quantile(walls, 0.95),
    'mean thread CPU': sum(ticks.map(({ cpu }) => cpu)) / TICKS,
  };
}

const [openings, ticks] = [[], []];
for (const [scene, manifest] of Object.entries(SCENES)) {
  const bytes = new TextEncoder().encode(JSON.stringify(manifest));
  openings.push({ scene, ...(await measureOpening(bytes)) });
  const sim = new ManifestSimulator(bytes);
  sim.onFrame = undefined;
  for (const [camera, poseAt] of Object.entries(MOVES))
    ticks.push({ scene, camera, ...(await measureTicks(sim, poseAt)) });
}
printTable('Opening 10,000 tiles, in ms (median of 11)', openings);
printTable('One tick, in ms', ticks);
printVerdict([
  ...openings.flatMap((row) => (row['in all'] < TARGETS.open ? [] : `opening ${row.scene}`)),
  ...ticks.flatMap((row) => (row.median < TARGETS.tick ? [] : `a tick of ${row.scene}, ${row.camera}`)),
]);
