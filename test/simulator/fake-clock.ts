import { setImmediate as nextTask } from 'node:timers/promises';

/** A clock that moves only when told to, and lets promises settle after each timer. */
export class FakeClock {
  time = 0;
  #timers = [];

  now = () => this.time;

  after = (seconds, callback) => {
    const timer = { at: this.time + seconds, callback };
    const later = this.#timers.findIndex(({ at }) => at > timer.at);
    this.#timers.splice(later < 0 ? this.#timers.length : later, 0, timer);
    return () => {
      const index = this.#timers.indexOf(timer);
      if (index >= 0) this.#timers.splice(index, 1);
    };
  };

  get timerCount() {
    return this.#timers.length;
  }

  async advance(seconds) {
    const end = this.time + seconds;
    await nextTask();
    while (this.#timers[0]?.at <= end) {
      const { at, callback } = this.#timers.shift();
      this.time = Math.max(this.time, at);
      callback();
      await nextTask();
    }
    this.time = end;
  }
}

/** Mulberry32. */
export function seededRandom(seed) {
  let state = seed * 0x9e3779b9;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
