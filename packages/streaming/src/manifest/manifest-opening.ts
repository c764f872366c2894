import type { SceneManifest } from '@globe-tiles/core/internal';
import { Lifetime } from '../scheduling/lifetime';
import { Load } from '../scheduling/load';
import type { BuiltInContext, SourceOptions } from '../sources/source';
import { locateTileset, type LocatedTileset } from '../tileset/locate-tileset';
import { hostOf } from '../tileset/resolve-uri';
import { readManifest } from './manifest-files';
import type { ManifestSource } from './manifest-source';

export interface ManifestStreamOptions extends SourceOptions {
  /** A URL is absolute. */
  source: string | ManifestSource;
}

/** Finding and reading a manifest, which is retried like any tile. */
export class ManifestOpening extends Load<SceneManifest> {
  readonly host: string;
  readonly expectedBytes = 0;
  readonly lifetime = new Lifetime();
  /** Kept between tries, since a provider may bill each look-up. */
  located: LocatedTileset | undefined;

  constructor(
    private readonly options: ManifestStreamOptions,
    private readonly context: BuiltInContext,
    private readonly onOpened: (manifest: SceneManifest, located: LocatedTileset) => void,
  ) {
    super();
    this.host = typeof options.source === 'string' ? hostOf(options.source) : '';
  }

  start(signal: AbortSignal): Promise<SceneManifest | undefined> {
    const { options } = this;
    return this.lifetime.run(signal, async (alive) => {
      const source = options.source as Parameters<typeof locateTileset>[0];
      this.located ??= await locateTileset(source, options, this.context, alive);
      return readManifest(this.located.context, this.located.url, alive);
    });
  }

  bytesOf(): number {
    return 0;
  }

  admit(manifest: SceneManifest): boolean {
    if (this.located && !this.lifetime.isOver) this.onOpened(manifest, this.located);
    return true;
  }
}
