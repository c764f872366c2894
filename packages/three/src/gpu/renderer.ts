import { Vector4, type WebGLRenderer } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import type { Device } from './webgpu-textures';

/** Either renderer of three.js. */
export type Renderer = WebGLRenderer | WebGPURenderer;

/** True for both back ends of `WebGPURenderer`. */
export function usesNodeMaterials(renderer: Renderer): renderer is WebGPURenderer {
  return 'backend' in renderer;
}

/** There is none under WebGL, whichever renderer it serves. */
export function webgpuDeviceOf(renderer: Renderer): Device | undefined {
  return usesNodeMaterials(renderer) ? (renderer.backend as { device?: Device }).device : undefined;
}

/** Rises at the start of each render. */
export function renderCount(renderer: Renderer): number {
  return usesNodeMaterials(renderer) ? renderer.info.calls : renderer.info.render.frame;
}

/** How many renders enclose the current one, or −1 between renders. `WebGLRenderer` does not tell, and gives 0. */
export function renderDepth(renderer: Renderer): number {
  return (renderer as { _callDepth?: number })._callDepth ?? 0;
}

const viewport = new Vector4();

/** Where the renderer is drawing now, in CSS pixels. The result is reused. */
export function currentViewport(renderer: Renderer): Vector4 {
  const target = renderer.getRenderTarget();
  return target
    ? viewport.copy(target.viewport).divideScalar(renderer.getPixelRatio())
    : renderer.getViewport(viewport);
}
