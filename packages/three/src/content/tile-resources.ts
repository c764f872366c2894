import type { Model, ModelTexture } from '@globe-tiles/core/internal';
import type { Material, Texture } from 'three';
import type { Decoders } from './decoders';
import type { Owner, SharedCache } from './shared-cache';
import type { TileImage } from './textures';

/** How a kind of content gets its textures. */
export interface Texturing {
  /** `address` is the URL of an external image. Gives `undefined` if materials are to go without it. */
  loadImage(
    wanted: ModelTexture,
    address: string | undefined,
    cache: SharedCache,
    owner: Owner,
    tile: TileResources,
  ): Promise<TileImage | undefined>;
  /** Adds what glTF has no way to say, once the material has its other textures. */
  finishMaterial?(
    material: Material,
    json: Model['gltf']['materials'][number],
    take: (index: number) => Promise<Texture | null>,
  ): Promise<void>;
}

/** What one tile draws on while it loads. */
export interface TileResources {
  /** Released when the tile is disposed of, or its load is abandoned. */
  owner: Owner;
  /** For what other tiles can use too. */
  shared: SharedCache;
  /** For what is made of this tile's own images. */
  local: SharedCache;
  decoders: Decoders;
  texturing: Texturing;
  maxImageBytes: number;
  resolveUrl(uri: string): string;
  fetch(url: string, signal: AbortSignal): Promise<Uint8Array>;
}
