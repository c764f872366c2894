import type { Decoders } from './decoders';
import type { Owner, SharedCache } from './shared-cache';

/** What one tile draws on while it loads. */
export interface TileResources {
  /** Released when the tile is disposed of, or its load is abandoned. */
  owner: Owner;
  /** For what other tiles can use too. */
  shared: SharedCache;
  /** For what is made of this tile's own images. */
  local: SharedCache;
  decoders: Decoders;
  maxImageBytes: number;
  resolveUrl(uri: string): string;
  fetch(url: string, signal: AbortSignal): Promise<Uint8Array>;
}
