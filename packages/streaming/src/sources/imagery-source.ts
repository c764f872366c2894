import type { Rectangle, TileAddress } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import type { Source, SourceContext, TileProvider } from './source';

/** Where a globe's colour comes from. */
export type ImagerySource = Source<'imagery', ImageryProvider>;

export interface ImageryProvider extends TileProvider {
  readonly minLevel: number;
  readonly maxLevel: number;
  /** `west` is greater than `east` if they cross the antimeridian. */
  readonly bounds?: Rectangle;
  /** Resolves to `undefined` where there is nothing, and nothing is wrong with that. */
  load(tile: TileAddress, signal: AbortSignal): Promise<ImagePixels | undefined>;
}

export async function openImagery(
  source: ImagerySource,
  context: SourceContext,
  signal: AbortSignal,
): Promise<ImageryProvider> {
  return source.open(context, signal);
}
