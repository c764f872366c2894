import type { GlobeTilesError } from '@globe-tiles/core/internal';

/**
 * - `idle`: not asked for, waiting its turn, or waiting to be retried.
 * - `arrived`: decoded, and waiting for a frame with time to take it in.
 * - `unavailable`: absent or refused, and never asked for again.
 */
export type LoadState = 'idle' | 'running' | 'arrived' | 'resident' | 'unavailable';

/** One thing to fetch or build. The scheduler owns these fields; a subclass says what the thing is. */
export abstract class Load<Result = unknown> {
  state: LoadState = 'idle';
  priority = 0;
  /** The last frame that wished for it. */
  wishedIn = -1;
  failures = 0;
  failedAt = -Infinity;
  retryAt = -Infinity;
  /** It has failed for long enough that nothing waits for it, though it is still retried. */
  isOverdue = false;
  error: GlobeTilesError | undefined;

  /** It is small, and a moving camera that stops wanting it often wants it again. */
  readonly mayLinger?: boolean;

  /** Requests to one host share a cap. Empty for work that needs no network. */
  abstract readonly host: string;
  /** A guess at `bytesOf` the result. */
  abstract readonly expectedBytes: number;

  /** Resolves to `undefined` if the thing turns out not to exist. */
  abstract start(signal: AbortSignal): Promise<Result | undefined>;
  abstract bytesOf(result: Result): number;
  /** Takes the result into use. Returns false if there is no room for it. */
  abstract admit(result: Result): boolean;
  /** False makes it wait, for a cap of its own. It is asked again whenever any load ends. */
  mayStart?(): boolean;
  /** Called when the state becomes `unavailable`. */
  giveUp?(): void;

  /** Worth waiting for. */
  get isPending(): boolean {
    if (this.state === 'arrived') return true;
    return (this.state === 'idle' || this.state === 'running') && !this.isOverdue;
  }
}

/** Bands of urgency. Within one, the frame adds from 0 to 1. */
export const Priority = {
  source: 6,
  /** Tiles that others wait for, or that stand in for bare ground. */
  scout: 5,
  earlyPicture: 4,
  query: 3,
  onScreen: 2,
  destination: 1,
  prefetch: 0,
} as const;
