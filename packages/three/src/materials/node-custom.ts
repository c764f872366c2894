import { materialColor } from 'three/tsl';
import type { Node, NodeMaterial, TextureNode } from 'three/webgpu';
import { makeTerrainMaterial } from './make-terrain-material';
import { NodeInputs } from './node-inputs';
import type { CustomMaterial } from './surface-materials';
import type { TerrainMaterial } from './terrain-material';

/** What the standard materials are made of. */
interface SurfaceNodes {
  tiles: TextureNode;
  colorNode: Node<'vec3'>;
  placing: { maskShadowNode: Node<'bool'> };
}

/** `WebGPURenderer` turns a plain material into a node material, and takes these nodes along. */
export function fitNodeMaterial(make: TerrainMaterial, { tiles, colorNode, placing }: SurfaceNodes): CustomMaterial {
  const inputs = new NodeInputs(tiles, colorNode);
  const material = makeTerrainMaterial(make, inputs.ground);
  const own = material as Partial<NodeMaterial>;
  const mask = (own.maskShadowNode ?? own.maskNode) as Node<'bool'> | null | undefined;
  const tinted = 'color' in material ? colorNode.mul(materialColor as unknown as Node<'vec3'>) : colorNode;
  Object.assign(material, placing, {
    colorNode: own.colorNode ?? tinted,
    maskShadowNode: mask ? placing.maskShadowNode.and(mask) : placing.maskShadowNode,
    needsUpdate: true,
  });
  return { material, inputs };
}
