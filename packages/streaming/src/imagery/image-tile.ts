import { GlobeTilesError, type OrientedBox, type TileAddress } from '@globe-tiles/core/internal';
import type { Needed } from '../frame/needs';
import type { Branch } from '../frame/prune';
import type { Cached } from '../memory/tile-cache';
import { Load } from '../scheduling/load';
import type { ImageryProvider } from '../sources/imagery-source';
import type { ImageAtlas } from './image-atlas';
import { IMAGE_BYTES, type ImagePixels } from './image-pixels';

/** What the tiles of one layer share. */
export interface ImageOwner {
  readonly provider: ImageryProvider;
  readonly atlas: ImageAtlas;
  hasReportedGap: boolean;
}

export const NO_SLOT = -1;

/** A square of one layer's quadtree. */
export class ImageTile extends Load<ImagePixels> implements TileAddress, Cached, Branch, Needed {
  readonly expectedBytes = IMAGE_BYTES;
  override readonly mayLinger = true;
  children: (ImageTile | undefined)[] | undefined;
  /** Its place in the atlas. */
  slot = NO_SLOT;
  /** Round its ground at a height of zero. */
  box: OrientedBox | undefined;
  isKnownToExist = false;
  need = 0;
  neededBy = 0;
  lastUsed = 0;
  usedIn = -1;
  visitedIn = -1;
  /** The last frame that drew it. */
  shownIn = -1;

  constructor(
    readonly owner: ImageOwner,
    readonly parent: ImageTile | undefined,
    readonly level: number,
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  get host(): string {
    return this.owner.provider.host;
  }

  async start(signal: AbortSignal): Promise<ImagePixels | undefined> {
    try {
      return await this.owner.provider.load(this, signal);
    } catch (error) {
      if (!(error instanceof GlobeTilesError && error.code === 'not-found')) throw error;
      // Gaps are ordinary in imagery, but the first may be a wrong URL.
      if (this.owner.hasReportedGap) return undefined;
      this.owner.hasReportedGap = true;
      const message =
        `The server has no such tile (HTTP ${error.status}), so coarser imagery is shown where there is some. ` +
        'Check the URL, or give the source its minZoom, maxZoom and bounds. Further gaps are not reported.';
      throw new GlobeTilesError('not-found', message, { url: error.url, status: error.status });
    }
  }

  bytesOf(): number {
    return IMAGE_BYTES;
  }

  admit(pixels: ImagePixels): boolean {
    this.isKnownToExist = true;
    return this.owner.atlas.store(this, pixels);
  }

  evict(): void {
    this.owner.atlas.free(this.slot);
    this.slot = NO_SLOT;
    this.state = 'idle';
  }

  isWorthKeeping(frame: number): boolean {
    return this.state !== 'idle' || this.visitedIn >= frame - 1;
  }
}
