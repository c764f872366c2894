import type { TileAddress } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import { pageUrl } from '../network/urls';
import { systemClock } from '../scheduling/clock';
import type { ImageryTiles } from '../sources/imagery-source';
import type { BuiltInContext, SourceTile } from '../sources/source';
import { inTime, isPending, readTile } from './read-tile';
import { SharedTiles } from './shared-tiles';

/** Gives the 256 pixels of `part`, out of the source's tile `whole`. */
type PartReader = (part: TileAddress, whole: SourceTile, signal: AbortSignal) => Promise<ImagePixels | undefined>;

export function partReader(tiles: ImageryTiles, context: BuiltInContext): PartReader {
  const shared = new SharedTiles(systemClock);
  // The page's base may change while it runs, as a router moves about.
  const base = pageUrl();

  async function read(tile: SourceTile, side: number, signal: AbortSignal): Promise<ImagePixels[]> {
    const image = tiles.getTile(tile, signal);
    const reading = { context, side, level: tile.z, base };
    // A canvas is read before anything else runs, so that a source can draw all its tiles on one.
    return readTile(isPending(image) ? await inTime(image, signal) : image, reading, signal);
  }

  return async (tile, whole, signal) => {
    const side = 1 << (tile.level - whole.z);
    if (side === 1) return (await read(whole, 1, signal))[0];
    const part = (side - 1 - (tile.y % side)) * side + (tile.x % side);
    const key = `${tile.level}/${whole.x}/${whole.y}`;
    return shared.take({ key, part, count: side * side }, (wanted) => read(whole, side, wanted), signal);
  };
}
