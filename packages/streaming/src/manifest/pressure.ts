/** Up to this error scale only textures give way. */
const TEXTURES_ONLY = Math.SQRT2;
/** The same scale coarsens the terrain, so a little of it must go a long way here. */
const STEEPNESS = 4;

/** What the globe's error scale, which rises until a view fits its budgets, means for tiles that have no error. */
export class Pressure {
  /** Textures are shed beyond this many times a tile's guard distance, so the furthest go first. */
  readonly shedBeyond: number;
  /** A form gives way to a coarser one, or to none, if its bytes times its metres past the guard are more. */
  readonly maxBurden: number;

  constructor(errorScale: number, heaviestBurden: () => number) {
    this.shedBeyond = Math.max(1, Math.log(TEXTURES_ONLY) / Math.log(errorScale));
    const isGeometrySpared = errorScale <= TEXTURES_ONLY * 1.001;
    this.maxBurden = isGeometrySpared ? Infinity : heaviestBurden() * (TEXTURES_ONLY / errorScale) ** STEEPNESS;
  }
}
