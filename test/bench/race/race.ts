import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { realDataFolder } from '../../support/real-data';
import { chosen, isProfiling, isTimingOnly, rounds } from '../support/options';
import { PEER_VERSIONS } from '../support/peers';
import { median } from '../support/report';
import { printFigures } from './figures';
import { inspect, time } from './runs';
import { openTrack } from './track';

const LATENCY = 40;

const peer = (name, title) => ({ label: `${title} ${PEER_VERSIONS[name]}`, isPeer: true, engine: { name } });
const ours = (api) => ({ label: `Ours, ${api}`, api, engine: { name: 'globe-tiles', isWebGpu: api === 'WebGPU' } });
const ENTRANTS = {
  webgpu: ours('WebGPU'),
  webgl: ours('WebGL'),
  cesium: peer('cesium', 'CesiumJS'),
  '3d-tiles-renderer': peer('3d-tiles-renderer', '3d-tiles-renderer'),
};

async function raceOver(track, course, courseName, goals) {
  const entrants = chosen('entrants', ENTRANTS).map(([name, entrant]) => ({ ...entrant, name, runs: [], figures: {} }));
  track.cdn.latency = 0;
  for (const entrant of isTimingOnly ? [] : entrants) {
    entrant.figures = await inspect(track, course, entrant, `${courseName}-${entrant.name}`);
  }
  track.cdn.latency = LATENCY;
  // They take turns, so that a busy spell on the machine falls on all alike.
  for (let round = 0; round < rounds; round++) {
    for (const entrant of entrants) entrant.runs.push(await time(track, course, entrant));
  }
  for (const { runs, figures } of entrants) {
    for (const key of Object.keys(runs[0])) figures[key] = median(runs.map((run) => run[key]));
  }
  printFigures(`${course.title}. Chromium ${track.version}, medians of ${rounds}.`, entrants, goals);
  for (const entrant of isProfiling ? entrants.filter(({ isPeer }) => !isPeer) : []) {
    await time(track, course, entrant, `Main thread: ${entrant.label}`);
  }
}

/**
 * A course has a `title`, the `sources` that each engine opens, and a `route`. It may `serve` its own files, or need a
 * folder of `realData`. `goals` are as `printFigures` takes them.
 */
export async function race(courses, goals) {
  const wanted = chosen('courses', courses);
  const track = await openTrack();
  try {
    for (const [name, course] of wanted) {
      if (course.realData && !existsSync(join(realDataFolder, course.realData))) {
        console.log(`\nSkipping ${name}: DATA has no ${course.realData}.`);
        continue;
      }
      course.serve(track.origin);
      const absolute = (value) => (typeof value === 'string' ? track.cdn.url + value : value);
      const sources = Object.fromEntries(Object.entries(course.sources).map(([key, value]) => [key, absolute(value)]));
      await raceOver(track, { ...course, sources, isGenerated: !course.realData }, name, goals);
    }
  } finally {
    await track.close();
  }
}
