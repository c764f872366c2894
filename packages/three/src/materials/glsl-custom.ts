import { GlobeTilesError } from '@globe-tiles/core';
import type { Material } from 'three';
import { makeTerrainMaterial } from './make-terrain-material';
import type { TerrainInputs, TerrainMaterial } from './terrain-material';

/** An application's material for `WebGLRenderer`, which has no nodes to give it. */
export function makePlainMaterial(make: TerrainMaterial): Material {
  const material = makeTerrainMaterial(make, new Proxy({} as TerrainInputs, { get: refuseNodes }));
  return 'isNodeMaterial' in material ? refuseNodes() : material;
}

function refuseNodes(): never {
  throw new GlobeTilesError(
    'unsupported',
    'A terrain material in TSL needs WebGPURenderer, but this is WebGLRenderer.',
  );
}
