import { Vector3 } from 'three';

/** Seconds of dragging that decide the speed of a throw. */
const WINDOW = 0.1;
/** Seconds for that speed to fall to 1/e. */
const DECAY = 0.35;

/** The spin that carries on after a drag. Rotations are axes as long as their angle. */
export class Momentum {
  #samples: { rotation: Vector3; from: number; to: number }[] = [];
  #lastTime = 0;
  /** All the rotation still to come. */
  readonly #remaining = new Vector3();
  #negligible = 0;

  get active(): boolean {
    return this.#remaining.length() > this.#negligible;
  }

  /** Stops, and starts to watch a drag at `time`. */
  reset(time = 0): void {
    this.#samples = [];
    this.#lastTime = time;
    this.#remaining.set(0, 0, 0);
  }

  record(rotation: Vector3, time: number): void {
    this.#samples = this.#samples.filter(({ to }) => to > time - WINDOW);
    this.#samples.push({ rotation, from: this.#lastTime, to: time });
    this.#lastTime = time;
  }

  /** `screen` is the rotation that moves the ground by about a picture's height, and bounds the throw. */
  release(time: number, screen: number): void {
    const recent = this.#samples.filter(({ to }) => to > time - WINDOW);
    this.reset();
    if (recent.length === 0) return;
    for (const { rotation } of recent) this.#remaining.add(rotation);
    this.#remaining.multiplyScalar(DECAY / Math.max(time - recent[0].from, 0.01)).clampLength(0, 2 * screen);
    this.#negligible = screen / 2000;
  }

  /** The rotation for the next `seconds`. It is the exact integral, so the frame rate does not change the path. */
  step(seconds: number): Vector3 {
    const rotation = this.#remaining.clone().multiplyScalar(-Math.expm1(-seconds / DECAY));
    this.#remaining.sub(rotation);
    return rotation;
  }
}
