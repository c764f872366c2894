import { GlobeTilesError } from '@globe-tiles/core';
import { usesNodeMaterials, webgpuDeviceOf, type Renderer } from '../gpu/renderer';
import type { TextureDevice } from '../gpu/texture-device';
import type { SurfaceMaterials, SurfaceTextures } from '../materials/surface-materials';

/** All that differs between renderers. An application loads only what its own needs. */
export interface SurfaceKit {
  device: TextureDevice;
  createMaterials: (textures: SurfaceTextures) => SurfaceMaterials;
}

export async function loadSurfaceKit(renderer: Renderer): Promise<SurfaceKit> {
  const webgpu = webgpuDeviceOf(renderer);
  const [{ createMaterials }, device] = await Promise.all([
    usesNodeMaterials(renderer) ? import('../materials/node-materials') : import('../materials/glsl-materials'),
    webgpu
      ? import('../gpu/webgpu-textures').then(({ webgpuTextures }) => webgpuTextures(webgpu))
      : import('../gpu/webgl-textures').then(({ webglTextures }) =>
          webglTextures(renderer.getContext() as WebGL2RenderingContext),
        ),
  ]);
  return { device, createMaterials };
}

export function importError(cause: unknown): GlobeTilesError {
  const message = 'Part of the surface could not be imported. WebGPURenderer needs "three/webgpu" and "three/tsl".';
  return new GlobeTilesError('network', message, { cause });
}
