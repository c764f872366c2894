import { GlobeTilesError } from '@globe-tiles/core/internal';
import { SharedLoads } from '../archives/shared-loads';
import type { ImagePixels } from '../imagery/image-pixels';
import type { Clock } from '../scheduling/clock';

/** Parts that nobody has asked for yet: 8 MB at most, and not for long. Siblings are mostly wanted together. */
export const MAX_SPARE_PARTS = 24;
export const SPARE_SECONDS = 5;

/** Lets one fetch and one decode of a large tile serve each of its parts. */
export class SharedTiles {
  /** It keeps nothing itself, since a part that has been given out lives on in the atlas. */
  private readonly loads = new SharedLoads<ImagePixels[]>(0, () => 0);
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
    const own = `${key}/${part}`;
    const spare = this.spares.get(own);
    if (this.spares.delete(own)) return spare;

    const parts = await this.loads.get(key, signal, async (wanted) => {
      try {
        return this.keep(key, count, await read(wanted));
      } catch (error) {
        if (error instanceof GlobeTilesError && error.code === 'not-found') this.keep(key, count, []);
        throw error;
      }
    });
    signal.throwIfAborted();
    this.spares.delete(own);
    return parts[part];
  }

  private keep(key: string, count: number, parts: ImagePixels[]): ImagePixels[] {
    for (let part = 0; part < count; part++) this.spares.set(`${key}/${part}`, parts[part]);
    for (const oldest of this.spares.keys()) if (this.spares.size > MAX_SPARE_PARTS) this.spares.delete(oldest);
    this.stopTimer?.();
    this.stopTimer = this.clock.after(SPARE_SECONDS, () => this.spares.clear());
    return parts;
  }
}
