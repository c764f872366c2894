import type { Material } from 'three';
import { context, highpModelNormalViewMatrix, highpModelViewMatrix } from 'three/tsl';
import type { NodeMaterial } from 'three/webgpu';

const MATRICES = { modelViewMatrix: highpModelViewMatrix, modelNormalViewMatrix: highpModelNormalViewMatrix };
const shared = context(MATRICES);
const preciseContexts = new WeakSet<object>([shared]);

/** Has model times view multiplied in f64 on the CPU, as `WebGLRenderer` always does. A context of its own is kept. */
export function makePrecise(material: Material): void {
  const nodes = material as NodeMaterial;
  const own = nodes.contextNode;
  if (own && preciseContexts.has(own)) return;
  const precise = own ? context(own, MATRICES) : shared;
  preciseContexts.add(precise);
  nodes.contextNode = precise;
  material.needsUpdate = true;
}
