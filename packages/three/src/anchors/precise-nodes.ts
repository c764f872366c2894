import type { Material } from 'three';
import { context } from 'three/tsl';
import type { NodeMaterial } from 'three/webgpu';
import { PRECISE_MATRICES, preciseContext } from '../gpu/precise-context';

const preciseContexts = new WeakSet<object>([preciseContext]);

/** Has model times view multiplied in f64 on the CPU, as `WebGLRenderer` always does. A context of its own is kept. */
export function makePrecise(material: Material): void {
  const nodes = material as NodeMaterial;
  const own = nodes.contextNode;
  if (own && preciseContexts.has(own)) return;
  const precise = own ? context(own, PRECISE_MATRICES) : preciseContext;
  preciseContexts.add(precise);
  nodes.contextNode = precise;
  material.needsUpdate = true;
}
