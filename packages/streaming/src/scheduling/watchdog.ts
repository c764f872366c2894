import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { Clock } from './clock';
import { HANG_SECONDS } from './retry';

export interface Watch {
  /** Aborts when the work is cancelled or hangs. */
  signal: AbortSignal;
  /** Shows that the work is getting on, and starts its time afresh. */
  feed: () => void;
}

/** Ends work that is cancelled or makes no progress, even if the work itself ignores its signal. */
export async function watched<Result>(
  activity: string,
  { clock, signal }: { clock: Clock; signal: AbortSignal },
  work: (watch: Watch) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const controller = new AbortController();
  let reject: (reason: unknown) => void;
  const ended = new Promise<never>((_, rejectEnded) => (reject = rejectEnded));
  function end(reason: unknown): void {
    reject(reason);
    controller.abort();
  }

  let fedAt = clock.now();
  let stopTimer = clock.after(HANG_SECONDS, check);
  function check(): void {
    const left = fedAt + HANG_SECONDS - clock.now();
    if (left > 0.001) stopTimer = clock.after(left, check);
    else end(new GlobeTilesError('timeout', `${activity} made no progress for ${HANG_SECONDS} s.`));
  }

  const cancel = (): void => end(signal.reason);
  signal.addEventListener('abort', cancel);
  try {
    return await Promise.race([ended, work({ signal: controller.signal, feed: () => void (fedAt = clock.now()) })]);
  } finally {
    stopTimer();
    signal.removeEventListener('abort', cancel);
  }
}
