import type { Clock } from '../scheduling/clock';

/** A timer cannot run for weeks. One that rings early is simply set again. */
const LONGEST_WAIT = 3600;
/** So that rounding never has it ring just before its time. */
const LATENESS = 1e-6;

/** One timer, for the next moment at which something is due. */
export class Alarm {
  private at = Infinity;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly ring: () => void,
  ) {}

  /** `Infinity` turns it off. */
  set(at: number): void {
    if (at === this.at) return;
    this.cancel?.();
    this.cancel = undefined;
    this.at = at;
    if (at === Infinity) return;
    this.cancel = this.clock.after(Math.min(LONGEST_WAIT, Math.max(0, at - this.clock.now()) + LATENESS), () => {
      this.at = Infinity;
      this.ring();
    });
  }
}
