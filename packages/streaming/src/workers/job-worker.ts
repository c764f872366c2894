import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import type { FileRequest } from '../network/fetch-bytes';
import type { Clock } from '../scheduling/clock';
import { HANG_SECONDS } from '../scheduling/retry';
import type { Job, JobSettings } from './job';
import { receivedError, type Answer, type Order } from './messages';
import type { Relay } from './relay';

export type WorkerLike = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror' | 'onmessageerror'>;

interface Caller {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  relay?: Relay;
}

/** A job is answered before its file is in the offline cache. */
const STORING_SECONDS = 10;

/** The main thread's end of one worker, which does many jobs at once. */
export class JobWorker {
  /** It has answered at least once, so the page allows workers. */
  hasStarted = false;
  isDead = false;

  #isRetired = false;
  #hasStored = false;
  #nextId = 0;
  readonly #callers = new Map<number, Caller>();
  readonly #orders: Order[] = [];
  #isAskedForSignOfLife = false;
  #stopWatching: (() => void) | undefined;
  readonly #worker: WorkerLike;
  readonly #clock: Clock;

  constructor(worker: WorkerLike, clock: Clock) {
    this.#worker = worker;
    this.#clock = clock;
    worker.onmessage = ({ data }: MessageEvent<Answer[]>) => this.#receive(data);
    worker.onmessageerror = () => this.end('A worker sent a message that could not be read.');
    worker.onerror = (event) => {
      event.preventDefault();
      this.end(`A worker crashed: ${event.message || 'it gave no reason'}.`);
    };
  }

  get jobCount(): number {
    return this.#callers.size;
  }

  run(job: Job, { fetch, ...settings }: JobSettings, signal: AbortSignal): Promise<unknown> {
    const id = this.#nextId++;
    this.#hasStored ||= settings.offline !== undefined;
    const cancel = (): void => {
      this.#take(id)?.reject(signal.reason);
      this.#send({ id });
    };
    signal.addEventListener('abort', cancel);
    this.#stopWatching ??= this.#watch();
    const relay = fetch && { fetch, limits: settings.limits, ending: new AbortController() };
    this.#send({ id, job, settings, ...(relay && { isRelayed: true }) });
    return new Promise((resolve, reject) => this.#callers.set(id, { resolve, reject, relay })).finally(() =>
      signal.removeEventListener('abort', cancel),
    );
  }

  takeBack(spare: ImagePixels): void {
    this.#send({ id: -1, spare });
  }

  /** Ends the worker once its jobs are done. */
  retire(): void {
    this.#isRetired = true;
    if (this.#callers.size > 0) return;
    if (this.#hasStored) this.#clock.after(STORING_SECONDS, () => this.end(''));
    else this.end('');
  }

  /** Fails every job with an error that gets it retried. */
  end(reason: string): void {
    this.isDead = true;
    this.#worker.terminate();
    for (const id of this.#callers.keys()) this.#take(id)?.reject(new GlobeTilesError('timeout', reason));
  }

  #send(order: Order): void {
    if (this.#orders.push(order) > 1) return;
    queueMicrotask(() => {
      const orders = this.#orders.splice(0);
      const spares = orders.flatMap(({ spare }) => spare?.buffer ?? []);
      if (!this.isDead) this.#worker.postMessage(orders, spares);
    });
  }

  #receive(answers: Answer[]): void {
    this.hasStarted = true;
    this.#isAskedForSignOfLife = false;
    for (const { id, result, error, wanted } of answers) {
      if (wanted)
        this.#deliver(id, wanted.ticket, wanted.request).catch((error: unknown) => this.#take(id)?.reject(error));
      else if (error) this.#take(id)?.reject(receivedError(error));
      else this.#take(id)?.resolve(result);
    }
  }

  async #deliver(id: number, ticket: number, request: FileRequest): Promise<void> {
    const relay = this.#callers.get(id)?.relay;
    if (!relay) return;
    const { deliveryOf } = await import('./relay');
    const delivery = await deliveryOf(request, relay, this.#clock);
    if (this.#callers.has(id)) this.#send({ id, delivery: { ticket, ...delivery } });
  }

  #take(id: number): Caller | undefined {
    const caller = this.#callers.get(id);
    this.#callers.delete(id);
    caller?.relay?.ending.abort();
    if (this.#callers.size === 0) {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
      if (this.#isRetired && !this.isDead) this.retire();
    }
    return caller;
  }

  /** A worker times its own fetches and decodes. This catches one that is stuck in a loop, or was killed. */
  #watch(): () => void {
    return this.#clock.after(HANG_SECONDS / 2, () => {
      if (this.#isAskedForSignOfLife) return this.end('A worker stopped answering.');
      this.#isAskedForSignOfLife = true;
      this.#worker.postMessage([]);
      this.#stopWatching = this.#watch();
    });
  }
}
