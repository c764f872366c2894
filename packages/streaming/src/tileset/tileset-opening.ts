import { topContext, type CompiledTileset, type Ellipsoid } from '@globe-tiles/core/internal';
import { Load } from '../scheduling/load';
import type { SourceOptions } from '../sources/source';
import type { TilesetSource } from '../sources/tileset-source';
import type { ContentStore } from './content-store';
import { locateTileset, type LocatedTileset } from './locate-tileset';
import { hostOf } from './resolve-uri';

/** Finding and reading the top `tileset.json`, which is retried like any tile. */
export class TilesetOpening extends Load<CompiledTileset> {
  readonly host: string;
  readonly expectedBytes = 0;
  /** Kept between tries, since a provider may bill each look-up. */
  located: LocatedTileset | undefined;

  constructor(
    private readonly source: string | TilesetSource,
    private readonly options: SourceOptions,
    private readonly ellipsoid: Ellipsoid,
    private readonly store: ContentStore,
    private readonly onOpened: (tileset: CompiledTileset, url: string) => void,
  ) {
    super();
    this.host = typeof source === 'string' ? hostOf(source) : '';
  }

  start(signal: AbortSignal): Promise<CompiledTileset | undefined> {
    const { source, options, ellipsoid, store } = this;
    return store.whileAlive(signal, async (alive) => {
      const { url, context } = (this.located ??= await locateTileset(source, options, store.context, alive));
      store.context = context;
      const result = await store.read({ request: { url }, expects: 'tileset', context: topContext(ellipsoid) }, alive);
      return 'tileset' in result ? result.tileset : undefined;
    });
  }

  bytesOf(): number {
    return 0;
  }

  admit(tileset: CompiledTileset): boolean {
    if (this.located && !this.store.isDisposed) this.onOpened(tileset, this.located.url);
    return true;
  }
}
