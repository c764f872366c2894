import type { Material, Texture } from 'three';
import type { NodeInputs } from './node-inputs';
import type { TerrainMaterial } from './terrain-material';

/** What the shaders read. `surface/table-layout.ts` describes the tables. */
export interface SurfaceTextures {
  tiles: Texture;
  covers: Texture;
  /** Of `covers`, which is an array. */
  rowsPerLayer: number;
  atlas: Texture;
  slotsPerSide: number;
  layerCount: number;
}

/** An application's material, fitted to the surface. */
export interface CustomMaterial {
  material: Material;
  inputs?: NodeInputs;
}

export type Fitter = (make: TerrainMaterial) => CustomMaterial;

/** The one lit and one unlit material that draw all tiles of a globe. */
export interface SurfaceMaterials {
  lit: Material;
  unlit: Material;
  /** Shadow materials. Only `WebGLRenderer` needs them: node materials bring their vertices to any pass. */
  depth?: Material;
  distance?: Material;
  /** What to draw in place of a scene's `overrideMaterial`, for the same reason. */
  standInFor?(override: Material): Material | undefined;
  bind(textures: SurfaceTextures): void;
  /** Few applications have a material of their own, so what fits one is imported on demand. */
  loadFitter(): Promise<Fitter>;
  dispose(): void;
}

/** Ground with no imagery, in sRGB. */
export const BARE_GREY = 0.5;
/** A skirt's foot stands this much of the tile outside it, to be seen through a crack from straight above. */
export const SKIRT_FLARE = 0.004;
