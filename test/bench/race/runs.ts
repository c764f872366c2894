// One engine's two kinds of run over a course. Each gives figures by the names in `figures.ts`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { printProfile } from '../support/profile';
import { median, quantile, sum } from '../support/report';

const STILL_FRAMES = 60;
const DRAWN_FRAMES = 3;
const PICTURES = new URL('../../pictures/', import.meta.url);

/** Saves a picture, and gives the red of each pixel that is not the magenta background. */
function redsOf(dataUrl, name) {
  const png = Buffer.from(dataUrl.split(',')[1], 'base64');
  mkdirSync(PICTURES, { recursive: true });
  writeFileSync(new URL(`race-${name}.png`, PICTURES), png);
  const { data } = PNG.sync.read(png);
  const reds = [];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] < 240 || data[at + 1] > 15 || data[at + 2] < 240) reds.push(data[at]);
  }
  return { reds, cover: (400 * reds.length) / data.length };
}

/** What the engine shows at full detail, and what that asks of the GPU. */
export function inspect(track, course, entrant, name) {
  return track.withEngine({ ...entrant.engine, isInspection: true }, async (call) => {
    await call('start', { sources: course.sources, pose: course.route[0] });
    const paths = track.cdn.requests.map(({ path }) => path);
    const { triangles, draws } = await call('fly', [null]);
    const { picture, times, gpuBytes } = await call('draw', DRAWN_FRAMES);
    const { reds, cover } = redsOf(picture, name);
    // This leaves the route's tiles in the CDN, so that no timed run waits for them to be made.
    if (course.isGenerated) await call('fly', course.route);
    const detail = course.detailOf?.({ reds, paths });
    return { ...detail, cover, triangles, draws, gpuMegabytes: gpuBytes / 1e6, drawnFrame: median(times) };
  });
}

/** With a `profileTitle`, each leg is profiled, which slows it. */
export function time(track, course, entrant, profileTitle = undefined) {
  return track.withEngine(entrant.engine, async (call, tools) => {
    await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
    if (profileTitle) await tools.send('Profiler.enable');

    async function mainThreadCpu() {
      const { metrics } = await tools.send('Performance.getMetrics');
      return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
    }

    const clocks = () => Promise.all([mainThreadCpu(), track.processCpu('renderer'), track.processCpu('GPU')]);

    async function leg(name, method, argument) {
      if (profileTitle) await tools.send('Profiler.start');
      const before = await clocks();
      const result = await call(method, argument);
      const [cpu, pageCpu, gpuCpu] = (await clocks()).map((after, clock) => after - before[clock]);
      if (profileTitle) printProfile(`${profileTitle}, ${name}`, (await tools.send('Profiler.stop')).profile);
      return { result, cpu, pageCpu, gpuCpu };
    }

    const cold = await leg('cold start', 'start', { sources: course.sources, pose: course.route[0] });
    const requests = [...track.cdn.requests];
    const still = await leg('still', 'fly', Array(STILL_FRAMES).fill(null));
    const flight = await leg('flying', 'fly', course.route);
    const flyingRequests = track.cdn.requests.length - requests.length;
    await call('sharpen');
    await tools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await tools.send('Runtime.getHeapUsage');
    return {
      coldTime: cold.result,
      requests: requests.length,
      megabytes: sum(requests.map(({ bytes }) => bytes)) / 1e6,
      coldCpu: cold.cpu,
      coldPageCpu: cold.pageCpu,
      coldGpuCpu: cold.gpuCpu,
      stillCpu: still.cpu / STILL_FRAMES,
      flyingCpu: flight.cpu / course.route.length,
      flyingGap: quantile(flight.result.gaps, 0.99),
      flyingRequests,
      flyingTriangles: flight.result.triangles / course.route.length,
      heap: (usedSize + backingStorageSize) / 1e6,
      shaders: flight.result.shaders,
    };
  });
}
