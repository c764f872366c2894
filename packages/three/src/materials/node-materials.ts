// Imported on demand, so that an application on `WebGLRenderer` never loads `three/webgpu`.
import { context, highpModelNormalViewMatrix, highpModelViewMatrix, texture, textureLoad, uniform } from 'three/tsl';
import { MeshBasicNodeMaterial, MeshStandardNodeMaterial } from 'three/webgpu';
import { imageryColor } from './node-imagery';
import { createTileVaryings, tilePosition } from './node-position';
import type { SurfaceMaterials, SurfaceTextures } from './surface-materials';

export function createNodeMaterials(first: SurfaceTextures): SurfaceMaterials {
  const tiles = textureLoad(first.tiles);
  const covers = textureLoad(first.covers);
  const atlas = texture(first.atlas);
  const slotsPerSide = uniform(first.slotsPerSide);
  const layerCount = uniform(first.layerCount, 'int');

  const varyings = createTileVaryings();
  const nodes = {
    positionNode: tilePosition(tiles, varyings),
    colorNode: imageryColor({ covers, atlas, slotsPerSide, layerCount }, varyings),
    // Model times view in f64 on the CPU. In f32 on the GPU, ground far from the scene's origin would jitter.
    contextNode: context({ modelViewMatrix: highpModelViewMatrix, modelNormalViewMatrix: highpModelNormalViewMatrix }),
  };
  return {
    lit: Object.assign(new MeshStandardNodeMaterial(), nodes),
    unlit: Object.assign(new MeshBasicNodeMaterial(), nodes, { lights: false }),
    bind(textures) {
      tiles.value = textures.tiles;
      covers.value = textures.covers;
      atlas.value = textures.atlas;
      slotsPerSide.value = textures.slotsPerSide;
      layerCount.value = textures.layerCount;
    },
  };
}
