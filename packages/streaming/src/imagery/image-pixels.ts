/** Every imagery tile is held at this many pixels a side. */
export const IMAGE_SIZE = 256;
/** From 256 down to 16 pixels. A tile is never drawn smaller than that, except edge on. */
export const MIP_LEVELS = 5;

/** RGBA with premultiplied alpha, rows from the north, each mip level after the last. */
export type ImagePixels = Uint8Array<ArrayBuffer>;

export function mipOffset(level: number): number {
  return (16 * IMAGE_SIZE ** 2 * (1 - 4 ** -level)) / 3;
}

export const IMAGE_BYTES = /* @__PURE__ */ mipOffset(MIP_LEVELS);
