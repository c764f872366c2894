import { errorAt, GlobeTilesError } from '@globe-tiles/core/internal';
import type { Clock } from './clock';
import { Priority, type Load } from './load';
import { isWorthRetrying, secondsUntilRetry, SHORT_WAIT } from './retry';

export interface SchedulerHost {
  clock: Clock;
  random(): number;
  limits: { readonly maxRequests: number; readonly maxRequestsPerHost: number };
  /** Caps the bytes being fetched, decoded or waiting for a frame. One load may always proceed. */
  budget: { readonly transitBytes: number };
  /** A load arrived, or nothing waits for it any more. */
  onChange(load: Load): void;
  onError(error: GlobeTilesError): void;
}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: GlobeTilesError): void;
}

/**
 * Each frame states all that it wants, between `beginWishes` and `endWishes`. The scheduler starts the most urgent,
 * cancels the rest, and carries on with that list until the next one, whether or not frames come.
 */
export class Scheduler {
  cancelled = 0;
  retried = 0;
  transitBytes = 0;

  #round = 0;
  #wishes: Load[] = [];
  readonly #waiters = new Map<Load, Waiter[]>();
  readonly #running = new Map<Load, { controller: AbortController; bytes: number }>();
  readonly #runningByHost = new Map<string, number>();
  readonly #arrivals = new Map<Load, unknown>();
  #stopRetryTimer: (() => void) | undefined;
  /** Failures before this time need not wait. */
  #forgivenUntil = -Infinity;
  #isPumpQueued = false;
  #isDisposed = false;
  readonly #host: SchedulerHost;

  constructor(host: SchedulerHost) {
    this.#host = host;
  }

  get inFlight(): number {
    return this.#running.size;
  }

  get arrivalCount(): number {
    return this.#arrivals.size;
  }

  countWishes(matches: (load: Load) => boolean): number {
    let count = 0;
    for (const load of this.#wishes) if (matches(load)) count++;
    return count;
  }

  isWished(load: Load): boolean {
    return load.wishedIn === this.#round;
  }

  beginWishes(): void {
    this.#round++;
    this.#wishes.length = 0;
  }

  wish(load: Load, priority: number): void {
    if (this.isWished(load)) {
      load.priority = Math.max(load.priority, priority);
      return;
    }
    load.wishedIn = this.#round;
    load.priority = priority;
    if (load.state !== 'resident' && load.state !== 'unavailable') this.#wishes.push(load);
  }

  /** A load that `mayLinger` is cancelled only when it has been left out of `patience` lists in a row. */
  endWishes(patience = 0): void {
    for (const load of this.#running.keys()) {
      const isStale = this.#round - load.wishedIn > (load.mayLinger ? patience : 0);
      if (isStale && !this.#waiters.has(load)) this.#cancel(load);
    }
    this.#wishes.sort(mostUrgentFirst);
    this.#pump();
  }

  /** Loads something whatever the frames want, and takes it into use at once. Rejects when it becomes overdue. */
  request<Result>(load: Load<Result>): Promise<Result | undefined> {
    if (this.#isDisposed) return Promise.reject(disposedError());
    if (load.isOverdue && load.error && this.isWished(load)) return Promise.reject(load.error);
    return new Promise((resolve, reject) => {
      const waiters = this.#waiters.get(load) ?? [];
      this.#waiters.set(load, waiters);
      if (waiters.push({ resolve, reject }) > 1) return;
      if (this.#arrivals.has(load)) this.#admit(load);
      else if (load.state === 'idle' || load.state === 'running') this.#pumpSoon();
      else this.#release(load, (waiter) => waiter.resolve(undefined));
    });
  }

  /**
   * Takes in what has arrived, most urgent first, until the bytes `spent` reach `maxBytes`, and returns their
   * new total. One load always fits in an empty frame.
   */
  admitArrivals(spent: number, maxBytes: number, matches: (load: Load) => boolean): number {
    if (this.#arrivals.size === 0) return spent;
    const rank = (load: Load): number => (this.isWished(load) ? load.priority : -1);
    for (const load of [...this.#arrivals.keys()].filter(matches).sort((a, b) => rank(b) - rank(a))) {
      if (spent > 0 && spent + load.bytesOf(this.#arrivals.get(load)) > maxBytes) break;
      spent += this.#admit(load);
    }
    this.#pump();
    return spent;
  }

  /** Ends every wait for a retry, as when the network comes back. */
  retryNow(): void {
    this.#forgivenUntil = this.#host.clock.now();
    this.#pump();
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const load of this.#waiters.keys()) this.#release(load, (waiter) => waiter.reject(disposedError()));
    this.#arrivals.clear();
    this.beginWishes();
    this.endWishes();
    this.transitBytes = 0;
  }

  /** A query for many places asks for many tiles in one go. */
  #pumpSoon(): void {
    if (this.#isPumpQueued) return;
    this.#isPumpQueued = true;
    queueMicrotask(() => {
      this.#isPumpQueued = false;
      this.#pump();
    });
  }

  #pump(): void {
    this.#stopRetryTimer?.();
    this.#stopRetryTimer = undefined;
    if (this.#isDisposed) return;
    const wishes = this.#wishes;
    const { clock, limits } = this.#host;
    const now = clock.now();
    let nextRetry = Infinity;
    const offer = (load: Load): void => {
      if (load.state !== 'idle' || this.#running.size >= limits.maxRequests) return;
      if (load.retryAt > now && load.failedAt >= this.#forgivenUntil) nextRetry = Math.min(nextRetry, load.retryAt);
      else if (load.mayStart?.() !== false && this.#hasRoomFor(load)) this.#start(load);
    };
    let next = 0;
    while (next < wishes.length && wishes[next].priority >= Priority.query) offer(wishes[next++]);
    for (const load of this.#waiters.keys()) offer(load);
    while (next < wishes.length && this.#running.size < limits.maxRequests) offer(wishes[next++]);
    if (nextRetry < Infinity) this.#stopRetryTimer = clock.after(nextRetry - now, () => this.#pump());
  }

  #hasRoomFor(load: Load): boolean {
    const { maxRequests, maxRequestsPerHost } = this.#host.limits;
    // Prefetching leaves half of everything free, so that what comes on screen never queues behind it.
    const share = load.priority < Priority.onScreen && !this.#waiters.has(load) ? 0.5 : 1;
    if (this.#running.size >= share * maxRequests) return false;
    const onHost = this.#runningByHost.get(load.host) ?? 0;
    // However slow a host is, it leaves a slot for each of the others.
    const cap = Math.min(maxRequestsPerHost, maxRequests - this.#runningByHost.size + 1);
    if (onHost > 0 && onHost >= share * cap) return false;
    // Arrivals wait for a frame. A query must not, and nor must one host wait for a slow one's bytes.
    if (onHost === 0 && (this.#waiters.has(load) || this.#arrivals.size === 0)) return true;
    return this.transitBytes + load.expectedBytes <= share * this.#host.budget.transitBytes;
  }

  #start(load: Load): void {
    const controller = new AbortController();
    const { signal } = controller;
    const bytes = load.expectedBytes;
    load.state = 'running';
    if (load.failures > 0) this.retried++;
    this.#running.set(load, { controller, bytes });
    this.#runningByHost.set(load.host, (this.#runningByHost.get(load.host) ?? 0) + 1);
    this.transitBytes += bytes;
    // The executor turns a source that throws into one that rejects.
    new Promise((resolve) => resolve(load.start(signal))).then(
      (result) => signal.aborted || this.#arrive(load, result),
      (thrown: unknown) => signal.aborted || this.#fail(load, errorAt(undefined, thrown)),
    );
  }

  #stop(load: Load): void {
    this.transitBytes -= this.#running.get(load)?.bytes ?? 0;
    this.#running.delete(load);
    this.#runningByHost.set(load.host, (this.#runningByHost.get(load.host) ?? 1) - 1);
    load.state = 'idle';
  }

  #cancel(load: Load): void {
    this.#running.get(load)?.controller.abort();
    this.#stop(load);
    this.cancelled++;
  }

  #arrive(load: Load, result: unknown): void {
    this.#stop(load);
    load.failures = 0;
    load.isOverdue = false;
    load.error = undefined;
    if (result === undefined) {
      this.#giveUp(load);
    } else {
      load.state = 'arrived';
      this.#arrivals.set(load, result);
      this.transitBytes += load.bytesOf(result);
      if (this.#waiters.has(load)) this.#admit(load);
    }
    this.#pump();
    this.#host.onChange(load);
  }

  #admit(load: Load): number {
    const result = this.#arrivals.get(load);
    const bytes = load.bytesOf(result);
    const isAdmitted = load.admit(result);
    if (!isAdmitted && this.isWished(load)) return 0;
    load.state = isAdmitted ? 'resident' : 'idle';
    this.#arrivals.delete(load);
    this.transitBytes -= bytes;
    this.#release(load, (waiter) => waiter.resolve(result));
    return isAdmitted ? bytes : 0;
  }

  #fail(load: Load, error: GlobeTilesError): void {
    const wasPending = load.isPending;
    this.#stop(load);
    load.error = error;
    if (++load.failures === 1) this.#host.onError(error);
    if (isWorthRetrying(error)) {
      const wait = secondsUntilRetry(error, load.failures, this.#host.random());
      load.failedAt = this.#host.clock.now();
      load.retryAt = load.failedAt + wait;
      load.isOverdue ||= wait > SHORT_WAIT;
      if (load.isOverdue) this.#release(load, (waiter) => waiter.reject(error));
    } else {
      this.#giveUp(load);
    }
    this.#pump();
    if (load.isPending !== wasPending || load.state === 'unavailable') this.#host.onChange(load);
  }

  #giveUp(load: Load): void {
    load.state = 'unavailable';
    load.giveUp?.();
    this.#release(load, (waiter) => waiter.resolve(undefined));
  }

  #release(load: Load, answer: (waiter: Waiter) => void): void {
    const waiters = this.#waiters.get(load);
    this.#waiters.delete(load);
    waiters?.forEach(answer);
  }
}

function mostUrgentFirst(first: Load, second: Load): number {
  return second.priority - first.priority;
}

export function disposedError(): GlobeTilesError {
  return new GlobeTilesError('disposed', 'The globe has been disposed of.');
}
