import { usesNodeMaterials, type Renderer } from './renderer';
import { webglTextures } from './webgl-textures';
import { webgpuTextures, type Device } from './webgpu-textures';

export interface ArrayShape {
  /** Pixels a side. */
  size: number;
  layers: number;
  mipLevels: number;
}

export interface SquarePatch {
  layer: number;
  mipLevel: number;
  x: number;
  y: number;
  size: number;
}

/** An RGBA8 texture array, which three.js samples as an `ExternalTexture`. */
export interface ArrayTexture {
  readonly handle: object;
  readonly shape: ArrayShape;
  write(patch: SquarePatch, pixels: Uint8Array<ArrayBuffer>, byteOffset: number): void;
  /** Copies the first layers, and then some squares to other places. */
  copyTo(other: ArrayTexture, layerCount: number, moves: readonly { from: SquarePatch; to: SquarePatch }[]): void;
  destroy(): void;
}

/**
 * The one place that goes below three.js, which can update a texture array only from a CPU copy of all of it,
 * and makes mips only for all of it at once.
 */
export interface TextureDevice {
  createArray(shape: ArrayShape): ArrayTexture;
  /** Calls back when all textures are lost, and again when new ones can be made. Returns a function that stops it. */
  watch(onLost: () => void, onRestored: () => void): () => void;
}

export const ANISOTROPY = 8;

export function textureDeviceOf(renderer: Renderer): TextureDevice {
  const device = usesNodeMaterials(renderer) ? (renderer.backend as { device?: Device }).device : undefined;
  return device ? webgpuTextures(device) : webglTextures(renderer.getContext() as WebGL2RenderingContext, ANISOTROPY);
}
