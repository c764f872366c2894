import { printTable, printVerdict } from '../support/report';

const LABELS = {
  coldTime: 'Cold start to full detail, ms',
  requests: 'Requests for it',
  megabytes: 'MB for it',
  coldCpu: 'Main-thread CPU for it, ms',
  coldPageCpu: 'CPU with workers for it, ms',
  coldGpuCpu: 'CPU of the GPU process for it, ms',
  stillCpu: 'CPU a frame, still, ms',
  flyingCpu: 'CPU a frame, flying, ms',
  flyingGap: '99th-percentile frame gap, flying, ms',
  flyingRequests: 'Requests, flying',
  flyingTriangles: 'Triangles a frame, flying',
  heap: 'Heap afterwards, MB',
  shaders: 'Shader builds in flight',
  draws: 'Draw calls',
  triangles: 'Triangles drawn',
  gpuMegabytes: 'GPU memory, MB',
  drawnFrame: 'A frame drawn in software, ms',
  cover: 'Detail: picture covered, %',
  imageryZoom: 'Detail: mean imagery zoom',
  terrainLevel: 'Detail: deepest terrain level',
};

/**
 * `targets` are the most that we may take under `WebGPURenderer`, as shares of the better peer's figure. Under
 * `WebGLRenderer` the same rows must be no worse than that peer's. `floors` give the least detail from CesiumJS's.
 */
export function printFigures(title, entrants, { targets, floors }) {
  const peers = entrants.filter(({ isPeer }) => isPeer);
  const ours = peers.length > 0 ? entrants.filter(({ isPeer }) => !isPeer) : [];
  const cesium = peers.find(({ engine }) => engine.name === 'cesium');
  const misses = [];
  const keys = Object.keys(LABELS).filter((key) => key in entrants[0].figures);
  const rows = keys.map((key) => {
    const row = { '': LABELS[key], ...Object.fromEntries(entrants.map(({ label, figures }) => [label, figures[key]])) };
    const best = Math.min(...peers.map(({ figures }) => figures[key]));
    for (const { api, engine, figures } of ours) {
      const floor = cesium && floors[key]?.(cesium.figures[key]);
      if (floor !== undefined && !(figures[key] >= floor)) misses.push(`${LABELS[key]} (${api}) is below CesiumJS's`);
      if (LABELS[key].startsWith('Detail')) continue;
      const ratio = figures[key] && figures[key] / best;
      row[`Ratio, ${api}`] = Number.isFinite(ratio) ? ratio.toFixed(2) : '';
      const target = engine.isWebGpu ? targets[key] : Math.max(1, targets[key]);
      if (key in targets && !(ratio <= target)) misses.push(`${LABELS[key]} (${api}) ${ratio.toFixed(2)}`);
    }
    return ours.length > 0 ? { ...row, Target: targets[key] } : row;
  });
  printTable(title, rows);
  if (ours.length > 0) printVerdict(misses);
}
