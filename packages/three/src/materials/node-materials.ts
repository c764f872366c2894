// Imported on demand, so that an application on `WebGLRenderer` never loads `three/webgpu`.
import type { Material } from 'three';
import {
  context,
  highpModelNormalViewMatrix,
  highpModelViewMatrix,
  materialColor,
  texture,
  textureLoad,
  uniform,
  varying,
} from 'three/tsl';
import { MeshBasicNodeMaterial, MeshStandardNodeMaterial, type Node, type NodeMaterial } from 'three/webgpu';
import { imageryColor } from './node-imagery';
import { NodeInputs } from './node-inputs';
import { createTileVaryings, decodeVertex, tilePosition } from './node-position';
import type { SurfaceMaterials, SurfaceTextures } from './surface-materials';
import { makeTerrainMaterial } from './terrain-material';

export function createNodeMaterials(first: SurfaceTextures): SurfaceMaterials {
  const tiles = textureLoad(first.tiles);
  const covers = textureLoad(first.covers);
  const atlas = texture(first.atlas);
  const slotsPerSide = uniform(first.slotsPerSide);
  const layerCount = uniform(first.layerCount, 'int');

  const varyings = createTileVaryings();
  const colorNode = imageryColor({ covers, atlas, slotsPerSide, layerCount }, varyings);
  const placing = {
    positionNode: tilePosition(tiles, varyings),
    maskShadowNode: varying(decodeVertex().skirt).lessThanEqual(0),
    // Model times view in f64 on the CPU. In f32 on the GPU, ground far from the scene's origin would jitter.
    contextNode: context({ modelViewMatrix: highpModelViewMatrix, modelNormalViewMatrix: highpModelNormalViewMatrix }),
  };
  const lit = Object.assign(new MeshStandardNodeMaterial(), placing, { colorNode });
  const unlit = Object.assign(new MeshBasicNodeMaterial(), placing, { colorNode, lights: false });

  /** `WebGPURenderer` turns a plain material into a node material, and takes these nodes along. */
  function adopt(material: Material): Material {
    const own = material as Partial<NodeMaterial>;
    const mask = (own.maskShadowNode ?? own.maskNode) as Node<'bool'> | null | undefined;
    const tinted = 'color' in material ? colorNode.mul(materialColor as unknown as Node<'vec3'>) : colorNode;
    return Object.assign(material, placing, {
      colorNode: own.colorNode ?? tinted,
      maskShadowNode: mask ? placing.maskShadowNode.and(mask) : placing.maskShadowNode,
      needsUpdate: true,
    });
  }

  return {
    lit,
    unlit,
    bind(textures) {
      tiles.value = textures.tiles;
      covers.value = textures.covers;
      atlas.value = textures.atlas;
      slotsPerSide.value = textures.slotsPerSide;
      layerCount.value = textures.layerCount;
    },
    createCustom(make) {
      const inputs = new NodeInputs(tiles, colorNode);
      return { material: adopt(makeTerrainMaterial(make, inputs.ground)), inputs };
    },
    dispose() {
      lit.dispose();
      unlit.dispose();
    },
  };
}
