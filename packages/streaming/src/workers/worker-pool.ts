import type { ImagePixels } from '../imagery/image-pixels';
import type { Clock } from '../scheduling/clock';
import type { Job, JobRunner, JobSettings } from './job';
import type { JobModule, WorkerScript } from './job-module';
import { JobWorker, type WorkerLike } from './job-worker';

export interface WorkerPoolOptions {
  size: number;
  clock: Clock;
  createWorker(modules: readonly WorkerScript[]): WorkerLike;
  /** Called once, if workers turn out not to start. */
  createFallback(): JobRunner;
}

/** Gives each job to the least busy worker, and replaces workers that die. */
export class WorkerPool implements JobRunner {
  #workers: JobWorker[] = [];
  readonly #retired: JobWorker[] = [];
  readonly #makers = new WeakMap<ImagePixels, JobWorker>();
  #modules: readonly WorkerScript[] = [];
  #fallback: JobRunner | undefined;
  #isDisposed = false;
  readonly #options: WorkerPoolOptions;

  constructor(options: WorkerPoolOptions) {
    this.#options = options;
  }

  async run(job: Job, settings: JobSettings, signal: AbortSignal, module?: JobModule): Promise<unknown> {
    if (settings.offline) await this.#addOfflineCache();
    signal.throwIfAborted();
    if (module) this.#addModule(module);
    const worker = this.#fallback ? undefined : this.#leastBusy();
    if (worker) {
      try {
        const result = await worker.run(job, settings, signal);
        // The parts of a larger image may be kept for other tiles.
        if (job.kind === 'image' && job.side === 1) this.#makers.set((result as ImagePixels[])[0], worker);
        return result;
      } catch (error) {
        if (worker.hasStarted || !worker.isDead || this.#isDisposed || signal.aborted) throw error;
      }
    }
    this.#fallback ??= this.#options.createFallback();
    return this.#fallback.run(job, settings, signal, module);
  }

  recycle(pixels: ImagePixels): void {
    this.#makers.get(pixels)?.takeBack(pixels);
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const worker of [...this.#workers.splice(0), ...this.#retired.splice(0)])
      worker.end('The workers were shut down.');
  }

  /** A cache that cannot be had acts as an empty one. */
  async #addOfflineCache(): Promise<void> {
    const loaded = await import('../offline/offline-script').catch(() => undefined);
    if (loaded) this.#addModule(loaded.offlineScript);
  }

  /** A page's policy may allow a worker from a blob and yet no script loaded into it, so the workers are replaced. */
  #addModule(module: WorkerScript): void {
    if (this.#modules.some(({ name }) => name === module.name)) return;
    this.#modules = [...this.#modules, module];
    for (const worker of this.#workers.splice(0)) {
      worker.retire();
      this.#retired.push(worker);
    }
  }

  #leastBusy(): JobWorker | undefined {
    const { size, clock } = this.#options;
    if (this.#workers.some((worker) => worker.isDead)) this.#workers = this.#workers.filter((worker) => !worker.isDead);
    try {
      while (this.#workers.length < size)
        this.#workers.push(new JobWorker(this.#options.createWorker(this.#modules), clock));
    } catch {
      // Some browsers refuse a worker by throwing, and others with an error event.
      if (this.#workers.length === 0) return undefined;
    }
    return this.#workers.reduce((best, worker) => (worker.jobCount < best.jobCount ? worker : best));
  }
}
