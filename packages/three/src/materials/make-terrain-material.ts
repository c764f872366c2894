import { GlobeTilesError } from '@globe-tiles/core';
import type { Material } from 'three';
import type { TerrainInputs, TerrainMaterial } from './terrain-material';

/** A material is tied to the textures of the one surface that it was fitted to. */
const taken = /* @__PURE__ */ new WeakSet<Material>();

export function makeTerrainMaterial(make: TerrainMaterial, ground: TerrainInputs): Material {
  let material: Material | undefined;
  try {
    material = make(ground);
  } catch (cause) {
    if (cause instanceof GlobeTilesError) throw cause;
    throw new GlobeTilesError('invalid-argument', `terrainMaterial threw: ${String(cause)}`, { cause });
  }
  if (material?.isMaterial && !taken.has(material)) {
    taken.add(material);
    return material;
  }
  throw new GlobeTilesError('invalid-argument', 'terrainMaterial must return a new three.js material each time.');
}
