import type { GlobeTilesEventMap } from '../globe/announcer';
import type { TileEvent } from '../tileset/tileset-scene';

/** One form of a tile, as the load hooks get it. */
export interface ManifestTileEvent extends TileEvent {
  /** Its `tile_id`. */
  id: string;
  form: 'full' | 'lod' | 'hlod';
  /** 0 for full content, and one more for each coarser form. */
  level: number;
}

/** The events of a `ManifestLayer`. Those of a globe fire on it only while it has no globe. */
export interface ManifestLayerEventMap extends GlobeTilesEventMap {
  /** Before a form of a tile is first drawn. Swap its materials here. */
  'tile-load': ManifestTileEvent;
  /** Before a form of a tile is freed. Dispose of what you gave it here. */
  'tile-unload': ManifestTileEvent;
  /** A large tile goes to the GPU mesh by mesh. `progress` is the share of those now due that are there. */
  'tile-progress': ManifestTileEvent & { progress: number };
}
