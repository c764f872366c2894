import type { Material, Texture } from 'three';

/** What the shaders read. `surface/table-layout.ts` describes the tables. */
export interface SurfaceTextures {
  tiles: Texture;
  covers: Texture;
  atlas: Texture;
  slotsPerSide: number;
  layerCount: number;
}

/** The one lit and one unlit material that draw all tiles of a globe. */
export interface SurfaceMaterials {
  lit: Material;
  unlit: Material;
  bind(textures: SurfaceTextures): void;
}

/** Ground with no imagery, in sRGB. */
export const BARE_GREY = 0.5;
/** A skirt's foot stands this much of the tile outside it, to be seen through a crack from straight above. */
export const SKIRT_FLARE = 0.004;
