// What the decoder and the encoder must agree on.

export const HEADER_BYTES = 88;
/** Tiles with more vertices than this have 32-bit indices. */
export const MAX_16_BIT_VERTICES = 65536;

export const NORMALS_ID = 1;
export const WATER_MASK_ID = 2;
export const METADATA_ID = 4;

export const WATER_MASK_BYTES = 256 * 256;
