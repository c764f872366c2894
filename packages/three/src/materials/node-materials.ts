// Imported on demand, so that an application on `WebGLRenderer` never loads `three/webgpu`.
import { texture, textureLoad, uniform, varying } from 'three/tsl';
import { MeshBasicNodeMaterial, MeshStandardNodeMaterial } from 'three/webgpu';
import { preciseContext } from '../gpu/precise-context';
import { imageryColor } from './node-imagery';
import { createTileVaryings, decodeVertex, tilePosition } from './node-position';
import type { SurfaceMaterials, SurfaceTextures } from './surface-materials';

export function createMaterials(first: SurfaceTextures): SurfaceMaterials {
  const tiles = textureLoad(first.tiles);
  const covers = textureLoad(first.covers);
  const rowsPerLayer = uniform(first.rowsPerLayer, 'int');
  const atlas = texture(first.atlas);
  const slotsPerSide = uniform(first.slotsPerSide);
  const layerCount = uniform(first.layerCount, 'int');

  const varyings = createTileVaryings();
  const colorNode = imageryColor({ covers, rowsPerLayer, atlas, slotsPerSide, layerCount }, varyings);
  const placing = {
    positionNode: tilePosition(tiles, varyings),
    maskShadowNode: varying(decodeVertex().skirt).lessThanEqual(0),
    contextNode: preciseContext,
  };
  const lit = Object.assign(new MeshStandardNodeMaterial(), placing, { colorNode });
  const unlit = Object.assign(new MeshBasicNodeMaterial(), placing, { colorNode, lights: false });

  return {
    lit,
    unlit,
    bind(textures) {
      tiles.value = textures.tiles;
      covers.value = textures.covers;
      rowsPerLayer.value = textures.rowsPerLayer;
      atlas.value = textures.atlas;
      slotsPerSide.value = textures.slotsPerSide;
      layerCount.value = textures.layerCount;
    },
    async loadFitter() {
      const { fitNodeMaterial } = await import('./node-custom');
      return (make) => fitNodeMaterial(make, { tiles, colorNode, placing });
    },
    dispose() {
      lit.dispose();
      unlit.dispose();
    },
  };
}
