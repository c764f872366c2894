import type { Rectangle, TerrainLayerDescription, TerrainMesh, TileAddress } from '@globe-tiles/core/internal';
import type {
  Credit,
  SourceContext,
  BuiltInContext,
  SourceTerms,
  SourceTile,
  TileProvider,
  TileRequest,
} from './source';

/** Where a globe's ground comes from. A source only describes its data: each globe opens it for itself. */
export interface TerrainSource extends SourceTerms {
  readonly kind: 'terrain';
  /** It is called again if it fails in a way that may pass. */
  open(context: SourceContext, signal: AbortSignal): OpenTerrain | Promise<OpenTerrain>;
}

/** Your own source gives `TerrainTiles`, or passes on what another source's `open` gave. */
export type OpenTerrain = TerrainTiles | BuiltInTerrain;

/** What a built-in terrain source opens. It is opaque: a source of your own can only pass it on. */
export interface BuiltInTerrain {
  /** Never set. It keeps other objects from passing for this one. */
  readonly opaque?: never;
  /** @internal */
  readonly revision: number;
}

/** What a source's tiles are: files of one of four kinds, or a `'grid'` of numbers. */
export type TerrainFormat = 'quantized-mesh' | 'heightmap' | 'terrain-rgb' | 'terrarium' | 'grid';

/** An open terrain source: a pyramid of square tiles. */
export interface TerrainTiles {
  /** What `getTile` gives. */
  readonly format: TerrainFormat;
  /** Zoom 0 is one tile in `'mercator'`, the default, and two side by side in `'geographic'`. */
  readonly projection?: 'mercator' | 'geographic';
  /** The first zoom that has tiles. Default: 0. */
  readonly minZoom?: number;
  /** The last zoom that has tiles. Default: 15. */
  readonly maxZoom?: number;
  /** Degrees. No tile outside them is asked for. A `west` above `east` crosses the antimeridian. */
  readonly bounds?: Rectangle;
  /** Shown whenever the terrain is. */
  readonly credits?: readonly Credit[];
  /** The server's host name. Sources that name the same host share its cap on requests. */
  readonly host?: string;
  /** From `context.withAccess`, if the tiles need headers, credentials or a `fetch` of their own. */
  readonly context?: SourceContext;
  /** `signal` aborts when the tile is no longer wanted. */
  getTile(tile: SourceTile, signal: AbortSignal): TerrainTileData | Promise<TerrainTileData>;
}

/** Heights evenly spaced over a tile's map. The outermost lie on its edges, so neighbours share them. */
export interface TerrainGrid {
  /** Metres above the ellipsoid, in rows from the north-west corner. NaN is no data. */
  heights: ArrayLike<number>;
  width: number;
  height: number;
  /** How many of the rows and columns lie past each edge. One gives neighbours the same shading. Default: 0. */
  buffer?: number;
}

/** Where to fetch a tile, its bytes, its grid, or nothing: then neither it nor its descendants exist. */
export type TerrainTileData = string | URL | TileRequest | Uint8Array | ArrayBuffer | TerrainGrid | null | undefined;

export interface TerrainProvider extends TileProvider {
  /** Rises whenever `has` or `hasBelow` may answer differently. */
  readonly revision: number;
  /** What its heights are multiplied by, and so the differences between its levels too. Default: 1. */
  readonly exaggeration?: number;
  /** `undefined` if only asking for the tile can tell. */
  has(tile: TileAddress): boolean | undefined;
  /** Whether any descendant may exist. */
  hasBelow(tile: TileAddress): boolean;
  /** Whether loading the tile tells which of its descendants exist. */
  describesBelow(tile: TileAddress): boolean;
  /** Resolves to `undefined` if the tile does not exist and was not promised. */
  load(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined>;
}

/** What a provider can add, to be laid over another. */
export interface RegionalProvider extends TerrainProvider {
  readonly bounds?: Rectangle;
  /** Where there are no bounds, a `layer.json` tells them. */
  readonly layer?: TerrainLayerDescription;
  readonly allowPrefetch?: boolean;
  /** As `load`, but with holes where there is no data. */
  loadWithHoles?(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined>;
}

export async function openTerrain(
  source: TerrainSource,
  context: BuiltInContext,
  signal: AbortSignal,
): Promise<RegionalProvider> {
  const opened = await source.open(context, signal);
  if (isProvider(opened)) return opened;
  // Applications with only quantized-mesh or the built-in Earth never load this.
  return (await import('../elevation/tiles-provider')).providerOfTiles(opened as TerrainTiles, context);
}

function isProvider(opened: OpenTerrain | undefined): opened is TerrainProvider {
  return typeof (opened as Partial<TerrainProvider> | undefined)?.describesBelow === 'function';
}
