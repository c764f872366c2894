import { errorAt, type GlobeTilesError } from '@globe-tiles/core/internal';

/** A query cannot be cancelled, so few are under way: a body that has moved on must not queue behind its past. */
const MAX_UNDER_WAY = 16;

/** The loads that one feed waits for, each asked for once. */
export class Requests {
  /** Why something that has no stand-in cannot be loaded. */
  failure: GlobeTilesError | undefined;
  private readonly underWay = new Set<unknown>();
  /** Loads that have failed for so long that their ancestors serve. Each may wait a minute, so they take no turn. */
  private readonly retrying = new Set<unknown>();
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly onEnd: () => void) {}

  /** Failures reach the globe's `error` event through the scheduler. */
  start(key: unknown, work: () => Promise<unknown>, isRetry = false): void {
    const { underWay, retrying } = this;
    if (underWay.has(key) || retrying.has(key) || (!isRetry && underWay.size >= MAX_UNDER_WAY)) return;
    const keys = isRetry ? retrying : underWay;
    keys.add(key);
    const end = (hasNews: boolean): void => {
      keys.delete(key);
      if (hasNews) this.wake();
    };
    work().then(
      () => end(true),
      () => end(!isRetry),
    );
  }

  noteFailure(thrown: unknown): void {
    this.failure = errorAt(undefined, thrown);
  }

  /** Resolves when there may be something new to take in. */
  next(): Promise<void> {
    return new Promise((resolve) => this.listeners.push(resolve));
  }

  wake(): void {
    for (const listener of this.listeners.splice(0)) listener();
    this.onEnd();
  }
}
