import type { Kept } from './kept';

type Callback = (...args: unknown[]) => unknown;

/** A style that has been asked about more features than this is taken to have changed whenever it is new. */
const MAX_STYLE_CALLS = 50_000;
const HEIGHT_SAMPLES = 4096;

/** Hands over one function for good, which calls the latest. `isSame` says whether a new one may take over. */
function forwarded(given: Callback, isSame: (next: Callback) => boolean, call = callPlainly): Kept {
  let latest = given;
  return {
    value: (...args: unknown[]) => call(latest, args),
    matches: (next) => next === latest || (typeof next === 'function' && isSame(next as Callback)),
    adopt: (next) => void (latest = next as Callback),
  };
}

function callPlainly(callback: Callback, args: unknown[]): unknown {
  return callback(...args);
}

/** For a function that has no say in what is shown, such as `fetch`. */
export function keepLatest(given: Callback): Kept {
  return forwarded(given, () => true);
}

/** A new style is the same if it gives every feature so far the same look. One feature can be all that changed. */
export function keepStyle(given: Callback): Kept {
  return keepWhileAnswersHold(given, new Answers(MAX_STYLE_CALLS, false));
}

/** A new height function is the same if it agrees at a sample of the places so far, which run to millions. */
export function keepHeights(given: Callback): Kept {
  return keepWhileAnswersHold(given, new Answers(2 * HEIGHT_SAMPLES, true));
}

function keepWhileAnswersHold(given: Callback, answers: Answers): Kept {
  return forwarded(
    given,
    (next) => answers.areGivenBy(next),
    (callback, args) => answers.ask(callback, args),
  );
}

/** What a function has answered. A closure hides what it has captured, so only its answers can show a change. */
class Answers {
  /** Gone once there is an answer that cannot be checked. */
  private calls: { args: unknown[]; answer: string | undefined }[] | undefined = [];
  private count = 0;
  private stride = 1;

  constructor(
    private readonly limit: number,
    private readonly mayThin: boolean,
  ) {}

  ask(callback: Callback, args: unknown[]): unknown {
    const { calls } = this;
    // It stays gone if the callback throws.
    this.calls = undefined;
    const answer = callback(...args);
    if (!calls || isPromise(answer)) return answer;
    if (this.count++ % this.stride === 0) calls.push({ args, answer: written(answer) });
    if (calls.length < this.limit) {
      this.calls = calls;
    } else if (this.mayThin) {
      this.calls = calls.filter((_, index) => index % 2 === 0);
      this.stride *= 2;
    }
    return answer;
  }

  areGivenBy(callback: Callback): boolean {
    try {
      return this.calls?.every(({ args, answer }) => written(callback(...args)) === answer) ?? false;
    } catch {
      // It throws again where it is used, and is reported there.
      return false;
    }
  }
}

/** As text, since the object that was returned may be filled in again for the next feature. */
function written(answer: unknown): string | undefined {
  return JSON.stringify(answer);
}

function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
