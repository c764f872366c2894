import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import type { BuiltInContext, SourceOptions } from '../sources/source';
import { sourceWithOptions } from '../sources/source-with-options';

/** One of the library's imagery sources. */
export function builtInSource(
  options: SourceOptions,
  ownUrls: () => readonly (string | URL)[],
  open: (context: BuiltInContext, signal: AbortSignal) => ImageryTiles | Promise<ImageryTiles>,
): ImagerySource {
  return sourceWithOptions('imagery', options, ownUrls, open);
}
