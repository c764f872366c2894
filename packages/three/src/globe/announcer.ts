import type { GlobeTilesError } from '@globe-tiles/core';
import type { Attribution } from '@globe-tiles/streaming';
import { attributionsOf, type Credit } from '@globe-tiles/streaming/internal';
import type { EventDispatcher, Matrix4, Object3DEventMap } from 'three';
import { errorLogger, hasErrorListener } from './unheard-errors';

/** The events of a `GlobeTiles`. */
export interface GlobeTilesEventMap extends Object3DEventMap {
  /** Something failed to load. The globe goes on drawing. With no listener, each kind of error is logged once. */
  error: { error: GlobeTilesError };
  /** Another frame would differ from the last. An application that renders on demand should render one. */
  'needs-render': object;
  /** From 0 to 1, for the loading since the globe was last settled. */
  progress: { progress: number };
  settled: object;
  /** The origin has moved. `transform` takes a point of world space to where the same place is now. It fires at once. */
  reanchor: { transform: Matrix4 };
  /** The credits of what is on screen have changed. */
  attribution: { attributions: readonly Attribution[] };
}

type Emitter = EventDispatcher<GlobeTilesEventMap>;

/**
 * Turns the state of each frame into events. They fire in a microtask, when the render that caused them is over,
 * so a listener may render, or dispose of the globe.
 */
export class Announcer {
  attributions: readonly Attribution[] = [];

  #writtenCredits = '[]';
  #isClosed = false;
  #isRenderDue = false;
  #hasAskedForRender = false;
  #wasSettled = false;
  #waiting: (() => void)[] = [];
  #loads = { done: 0, pending: 0, progress: 0 };
  readonly #log = errorLogger();
  readonly #emitter: Emitter;
  readonly #isSettled: () => boolean;

  constructor(emitter: Emitter, isSettled: () => boolean) {
    this.#emitter = emitter;
    this.#isSettled = isSettled;
  }

  /** Call at the start of each render. */
  noteRender(): void {
    this.#isRenderDue = this.#hasAskedForRender = false;
  }

  /** Fires once for each render, however many reasons there are. */
  askForRender(): void {
    this.#isRenderDue = true;
    this.#later(() => {
      if (!this.#isRenderDue || this.#hasAskedForRender) return;
      this.#hasAskedForRender = true;
      this.#emitter.dispatchEvent({ type: 'needs-render' });
    });
  }

  reportError(error: GlobeTilesError): void {
    this.#later(() => {
      if (hasErrorListener(this.#emitter)) this.#emitter.dispatchEvent({ type: 'error', error });
      else this.#log(error);
    });
  }

  /** Call after each frame in which something changed. */
  noteFrame(pending: number, credits: readonly Credit[]): void {
    this.#noteCredits(credits);
    const isSettled = this.#isSettled();
    if (!isSettled) {
      this.#noteLoading(pending);
    } else if (!this.#wasSettled) {
      if (this.#loads.done + this.#loads.pending > 0) this.#reportProgress(1);
      this.#loads = { done: 0, pending: 0, progress: 0 };
      this.#later(() => this.#emitter.dispatchEvent({ type: 'settled' }));
    }
    if (isSettled) this.#release();
    this.#wasSettled = isSettled;
  }

  whenSettled(): Promise<void> {
    return this.#isClosed || this.#isSettled()
      ? Promise.resolve()
      : new Promise((resolve) => this.#waiting.push(resolve));
  }

  close(): void {
    this.#isClosed = true;
    this.attributions = [];
    this.#release();
  }

  /** Credits are parsed only when they change, not in each frame. */
  #noteCredits(credits: readonly Credit[]): void {
    const written = JSON.stringify(credits);
    if (written === this.#writtenCredits) return;
    this.#writtenCredits = written;
    const attributions = attributionsOf(credits);
    if (JSON.stringify(attributions) === JSON.stringify(this.attributions)) return;
    this.attributions = attributions;
    this.#later(() => this.#emitter.dispatchEvent({ type: 'attribution', attributions }));
  }

  /** The total is not known until the end, as each level shows what is wanted below it. The figure never falls. */
  #noteLoading(pending: number): void {
    const loads = this.#loads;
    const isStart = loads.done + loads.pending === 0;
    loads.done += Math.max(0, loads.pending - pending);
    loads.pending = pending;
    if (pending === 0) return;
    const progress = loads.done / (loads.done + pending);
    if (isStart || progress > loads.progress) this.#reportProgress((loads.progress = progress));
  }

  #reportProgress(progress: number): void {
    this.#later(() => this.#emitter.dispatchEvent({ type: 'progress', progress }));
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #later(action: () => void): void {
    queueMicrotask(() => this.#isClosed || action());
  }
}
