import type { TerrainMesh, TileAddress } from '@globe-tiles/core/internal';
import type { Source, SourceContext, TileProvider } from './source';

/** Where a globe's ground comes from. */
export type TerrainSource = Source<'terrain', TerrainProvider>;

export interface TerrainProvider extends TileProvider {
  /** Rises whenever `has` or `hasBelow` may answer differently. */
  readonly revision: number;
  /** `undefined` if only asking for the tile can tell. */
  has(tile: TileAddress): boolean | undefined;
  /** Whether any descendant may exist. */
  hasBelow(tile: TileAddress): boolean;
  /** Whether loading the tile tells which of its descendants exist. */
  describesBelow(tile: TileAddress): boolean;
  /** Resolves to `undefined` if the tile does not exist and was not promised. */
  load(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined>;
}

export async function openTerrain(
  source: TerrainSource,
  context: SourceContext,
  signal: AbortSignal,
): Promise<TerrainProvider> {
  return source.open(context, signal);
}
