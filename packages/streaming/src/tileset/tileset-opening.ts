import { topContext, type CompiledTileset, type Ellipsoid } from '@globe-tiles/core/internal';
import { Load } from '../scheduling/load';
import type { ContentStore } from './content-store';
import { hostOf } from './resolve-uri';

/** Reading the top `tileset.json`, which is retried like any tile. */
export class TilesetOpening extends Load<CompiledTileset> {
  readonly host: string;
  readonly expectedBytes = 0;

  constructor(
    private readonly url: string,
    private readonly ellipsoid: Ellipsoid,
    private readonly store: ContentStore,
    private readonly onOpened: (tileset: CompiledTileset) => void,
  ) {
    super();
    this.host = hostOf(url);
  }

  start(signal: AbortSignal): Promise<CompiledTileset | undefined> {
    const { url, ellipsoid, store } = this;
    return store.whileAlive(signal, async (alive) => {
      const result = await store.read({ request: { url }, expects: 'tileset', context: topContext(ellipsoid) }, alive);
      return 'tileset' in result ? result.tileset : undefined;
    });
  }

  bytesOf(): number {
    return 0;
  }

  admit(tileset: CompiledTileset): boolean {
    if (!this.store.isDisposed) this.onOpened(tileset);
    return true;
  }
}
