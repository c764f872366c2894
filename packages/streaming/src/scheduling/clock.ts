/** Time in seconds. It is passed in, so that a test can replay a flight at any pace. */
export interface Clock {
  now(): number;
  /** Returns a function that cancels the call. */
  after(seconds: number, callback: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => performance.now() / 1000,
  after(seconds, callback) {
    const timer = setTimeout(callback, Math.ceil(seconds * 1000));
    return () => clearTimeout(timer);
  },
};
