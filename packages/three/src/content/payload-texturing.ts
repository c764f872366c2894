import { errorAt, type GlobeTilesError, type ModelTexture } from '@globe-tiles/core/internal';
import { ImageDetail } from './image-detail';
import type { Owner, SharedCache } from './shared-cache';
import { decodeImage, type TileImage } from './textures';
import type { PayloadHost } from './tile-content';
import type { Texturing, TileResources } from './tile-resources';

export class PayloadTexturing implements Texturing {
  constructor(private readonly host: PayloadHost) {}

  async loadImage(
    { image }: ModelTexture,
    address: string | undefined,
    cache: SharedCache,
    owner: Owner,
    tile: TileResources,
  ): Promise<TileImage | undefined> {
    try {
      const file = address === undefined ? (image as Uint8Array) : await tile.fetch(address, owner.signal);
      const texture = await decodeImage(file, tile, owner.signal);
      return { texture, detail: new ImageDetail(texture, { file }, cache, owner, () => this.host.invalidate()) };
    } catch (thrown) {
      owner.signal.throwIfAborted();
      this.host.reportError(errorAt(address, thrown) satisfies GlobeTilesError);
      return undefined;
    }
  }
}
