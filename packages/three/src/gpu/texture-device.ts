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
  /** `pixels` holds the squares one after another. */
  write(patches: readonly SquarePatch[], pixels: Uint8Array<ArrayBuffer>): void;
  /** Sends the writes that have been held back. */
  flush?(): void;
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
}

export const ANISOTROPY = 8;
