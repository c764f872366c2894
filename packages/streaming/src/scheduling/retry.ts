import { GlobeTilesError } from '@globe-tiles/core/internal';

const WAITS = [0.5, 1, 2, 5, 10, 20, 60];
const JITTER = 0.2;
/** A server may ask for any wait, but a timer cannot run for weeks. */
const LONGEST_WAIT = 3600;

/** Work that makes no progress for this long is ended, and retried. */
export const HANG_SECONDS = 60;

/** A wait of up to this long still counts as loading: the first three do. */
export const SHORT_WAIT = 3;

/** An answer that says when to ask again. */
export class RetryAfterError extends GlobeTilesError {
  seconds = 0;
}

export function isWorthRetrying({ code, status = 0 }: GlobeTilesError): boolean {
  if (code === 'http') return status === 408 || status === 429 || status >= 500;
  return code === 'network' || code === 'timeout' || code === 'invalid-data';
}

/** `random` is from 0 to 1. It spreads out the retries of tiles that failed together. */
export function secondsUntilRetry(error: GlobeTilesError, failures: number, random: number): number {
  const backoff = WAITS[Math.min(failures, WAITS.length) - 1] * (1 + JITTER * (2 * random - 1));
  return error instanceof RetryAfterError ? Math.min(LONGEST_WAIT, Math.max(backoff, error.seconds)) : backoff;
}
