import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import type { SourceContext, SourceOptions } from '../sources/source';

/** What all the library's imagery sources share: the user's terms, credit and access, which is kept to `ownUrls`. */
export function builtInSource(
  options: SourceOptions,
  ownUrls: () => readonly (string | URL)[],
  open: (context: SourceContext, signal: AbortSignal) => ImageryTiles | Promise<ImageryTiles>,
): ImagerySource {
  return {
    kind: 'imagery',
    allowOffline: options.allowOffline,
    allowPrefetch: options.allowPrefetch,
    async open(globeContext: SourceContext, signal) {
      const context = globeContext.withAccess(options, ownUrls());
      const tiles = await open(context, signal);
      return { ...tiles, context, credits: [...(tiles.credits ?? []), options.attribution ?? ''].filter(Boolean) };
    },
  };
}
