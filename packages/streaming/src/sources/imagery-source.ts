import type { Rectangle, TileAddress } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import { providerOf } from '../rasters/provider';
import type {
  Credit,
  SourceContext,
  BuiltInContext,
  SourceTerms,
  SourceTile,
  TileProvider,
  TileRequest,
} from './source';

/** Where a globe's colour comes from. A source only describes its data: each globe opens it for itself. */
export interface ImagerySource extends SourceTerms {
  readonly kind: 'imagery';
  /** It is called again if it fails in a way that may pass. */
  open(context: SourceContext, signal: AbortSignal): ImageryTiles | Promise<ImageryTiles>;
}

/** An open imagery source: a pyramid of square tiles. */
export interface ImageryTiles {
  /** Zoom 0 is one tile in `'mercator'`, the default, and two side by side in `'geographic'`. */
  readonly projection?: 'mercator' | 'geographic';
  /** The first zoom that has tiles. Default: 0. */
  readonly minZoom?: number;
  /** The last zoom that has tiles. Default: 19. */
  readonly maxZoom?: number;
  /** Pixels a side. Default: 256. */
  readonly tileSize?: number;
  /** Degrees. Nothing is asked for or drawn outside them. A `west` above `east` crosses the antimeridian. */
  readonly bounds?: Rectangle;
  /** Shown whenever the layer is. */
  readonly credits?: readonly Credit[];
  /** The server's host name. Sources that name the same host share its cap on requests. */
  readonly host?: string;
  /** From `context.withAccess`, if the tiles need headers, credentials or a `fetch` of their own. */
  readonly context?: SourceContext;
  /** False loads tiles only when they are on screen. */
  readonly allowPrefetch?: boolean;
  /** `signal` aborts when the tile is no longer wanted. */
  getTile(tile: SourceTile, signal: AbortSignal): TileImage | Promise<TileImage>;
  /** More credits, for the tiles that are on screen. It is asked in each frame that differs from the last. */
  creditsFor?(tiles: readonly SourceTile[]): readonly Credit[];
}

/**
 * A tile's picture: where to fetch it, the bytes of an image file, something drawn, or nothing where there is no tile.
 * An `ImageBitmap` is closed once it has been read.
 */
export type TileImage =
  | string
  | URL
  | TileRequest
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ImageBitmap
  | HTMLCanvasElement
  | OffscreenCanvas
  | null
  | undefined;

/** Any source as the frame sees it: tiles of 256 pixels, with rows from the south. */
export interface ImageryProvider extends TileProvider {
  readonly minLevel: number;
  readonly maxLevel: number;
  /** `west` is greater than `east` if they cross the antimeridian. */
  readonly bounds?: Rectangle;
  readonly allowPrefetch?: boolean;
  /** Resolves to `undefined` where there is nothing, and nothing is wrong with that. */
  load(tile: TileAddress, signal: AbortSignal): Promise<ImagePixels | undefined>;
}

export async function openImagery(
  source: ImagerySource,
  context: BuiltInContext,
  signal: AbortSignal,
): Promise<ImageryProvider> {
  return providerOf(await source.open(context, signal), context);
}
