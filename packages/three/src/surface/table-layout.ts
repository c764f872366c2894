// Two float textures tell the shaders about the drawn tiles, one row for each. These are the texels of a row.
import { COVER_SIDE } from '@globe-tiles/streaming/internal';

export const TileTexel = {
  /** The tile's middle less the anchor, in ECEF; and the depth of its skirt. */
  offset: 0,
  /** The cosine and sine of the middle's longitude, and of its latitude. */
  middle: 1,
  /** Radians of longitude and of latitude; metres from the lowest height to the highest; and the fade. */
  extent: 2,
  /** At the middle: the prime vertical radius N, the height, e² ÷ (1 − e² sin² lat), and 1 − e². */
  curve: 3,
  /** A colour to mix in, and how much of it. */
  tint: 4,
} as const;
export const TILE_TEXELS = 5;

/** Each layer has two covers: the current one, then the one that is fading out. */
export const CoverTexel = {
  /** Scale and offset, from u and from v or Mercator northing, to squares of the cover's grid. */
  toGrid: 0,
  /** Columns (0 for no cover), rows, 1 for Mercator, and the layer's opacity. */
  grid: 1,
  /** The layer's bounds in the grid: west, south, east, north. */
  bounds: 2,
  /** For each square: the atlas slot (−1 for none), and the scale and offset from the square to that image. */
  squares: 3,
} as const;
export const COVER_TEXELS = CoverTexel.squares + COVER_SIDE * COVER_SIDE;

/** A third table, which exists only for an application's own material. */
export const GroundTexel = {
  /** The longitude and latitude of the middle; the slot of the water mask (−1 for none); and the share of water. */
  facts: 0,
  /** Scale and offset, from u and v to the mask. */
  toMask: 1,
} as const;
export const GROUND_TEXELS = 2;
