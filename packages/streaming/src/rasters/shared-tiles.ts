import type { ImagePixels } from '../imagery/image-pixels';
import type { Clock } from '../scheduling/clock';

/** Parts that nobody has asked for yet: 8 MB at most, and not for long. Siblings are mostly wanted together. */
export const MAX_SPARE_PARTS = 24;
export const SPARE_SECONDS = 5;

interface Reading {
  controller: AbortController;
  parts: Promise<ImagePixels[]>;
  waiting: number;
  /** The parts that have been given out. */
  taken: Set<number>;
}

/** Lets one fetch and one decode of a large tile serve each of its parts. */
export class SharedTiles {
  private readonly readings = new Map<string, Reading>();
  /** Oldest first. An empty entry says that the tile does not exist. */
  private readonly spares = new Map<string, ImagePixels | undefined>();
  private stopTimer: (() => void) | undefined;

  constructor(private readonly clock: Clock) {}

  /** `read` gives all `count` parts of the tile named `key`, or none. It is cancelled when nobody waits for it. */
  async take(
    { key, part, count }: { key: string; part: number; count: number },
    read: (signal: AbortSignal) => Promise<ImagePixels[]>,
    signal: AbortSignal,
  ): Promise<ImagePixels | undefined> {
    signal.throwIfAborted();
    const spare = this.spares.get(`${key}/${part}`);
    if (this.spares.delete(`${key}/${part}`)) return spare;

    const reading = this.readings.get(key) ?? this.start(key, read);
    reading.waiting++;
    let parts: ImagePixels[] | undefined;
    let cancel = (): void => {};
    try {
      parts = await new Promise<ImagePixels[]>((resolve, reject) => {
        signal.addEventListener('abort', (cancel = () => reject(signal.reason as Error)));
        reading.parts.then(resolve, reject);
      });
      reading.taken.add(part);
      return parts[part];
    } catch (error) {
      // The siblings of a tile that the server lacks need not ask again.
      if ((error as { code?: string } | undefined)?.code === 'not-found') parts = [];
      throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
      if (--reading.waiting === 0) {
        this.readings.delete(key);
        if (!parts) reading.controller.abort();
        else for (let i = 0; i < count; i++) if (!reading.taken.has(i)) this.keep(`${key}/${i}`, parts[i]);
      }
    }
  }

  private start(key: string, read: (signal: AbortSignal) => Promise<ImagePixels[]>): Reading {
    const controller = new AbortController();
    const reading = { controller, parts: read(controller.signal), waiting: 0, taken: new Set<number>() };
    this.readings.set(key, reading);
    return reading;
  }

  private keep(key: string, pixels: ImagePixels | undefined): void {
    this.spares.set(key, pixels);
    for (const oldest of this.spares.keys()) if (this.spares.size > MAX_SPARE_PARTS) this.spares.delete(oldest);
    this.stopTimer?.();
    this.stopTimer = this.clock.after(SPARE_SECONDS, () => this.spares.clear());
  }
}
