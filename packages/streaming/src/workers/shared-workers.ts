import { clamp } from '@globe-tiles/core/internal';
import { systemClock } from '../scheduling/clock';
import type { JobRunner } from './job';
import type { WorkerScript } from './job-module';
import { WorkerPool } from './worker-pool';

/** `worker-main.ts` as one script. The build fills it in. */
declare const WORKER_SOURCE: string;

export interface WorkerLease extends JobRunner {
  release(): void;
}

let pool: WorkerPool | undefined;
let leases = 0;
const scriptUrls = new Map<string, string>();
let hasWarned = false;

/** The decoders are loaded on the main thread only where there are no workers. */
const mainThread: JobRunner = {
  run: async (...job) => (await import('./run-job')).localJobRunner().run(...job),
};

/** All globes of a page share one pool. It starts with the first job, and ends with the last lease. */
export function leaseWorkers(): WorkerLease {
  let isHeld = false;
  return {
    run(job, settings, signal, module) {
      if (typeof Worker === 'undefined' || signal.aborted) return mainThread.run(job, settings, signal, module);
      if (!isHeld) leases++;
      isHeld = true;
      return (pool ??= createPool()).run(job, settings, signal, module);
    },
    recycle: (pixels) => pool?.recycle(pixels),
    release() {
      if (isHeld && --leases === 0) {
        pool?.dispose();
        pool = undefined;
      }
      isHeld = false;
    },
  };
}

function scriptUrlWith(modules: readonly WorkerScript[]): string {
  const names = modules.map(({ name }) => name).join();
  let url = scriptUrls.get(names);
  if (url === undefined) {
    const scripts = [...modules.map((module) => module.script()), WORKER_SOURCE];
    scriptUrls.set(names, (url = URL.createObjectURL(new Blob(scripts, { type: 'text/javascript' }))));
  }
  return url;
}

function createPool(): WorkerPool {
  return new WorkerPool({
    // One worker alone would queue every download behind every decode.
    size: clamp((navigator.hardwareConcurrency || 2) - 1, 2, 4),
    clock: systemClock,
    createWorker: (modules) => new Worker(scriptUrlWith(modules), { name: 'GlobeTiles' }),
    createFallback() {
      const cure = "Add blob: to worker-src in the page's Content-Security-Policy.";
      if (!hasWarned)
        console.warn(`GlobeTiles: workers cannot start, so tiles are decoded on the main thread. ${cure}`);
      hasWarned = true;
      return mainThread;
    },
  });
}
