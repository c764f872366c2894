/** Every tile of levels 0 to `maxLevel` of the geographic tiling. */
export interface TilePack {
  maxLevel: number;
  attribution: string;
  /** A fresh copy, safe to transfer. `x` counts from 180° W and `y` from the south. */
  tile(level: number, x: number, y: number): Uint8Array;
}

/** `levels[level]` holds base64 tiles in rows from the south. */
export function tilePack(levels: readonly (readonly string[])[], attribution: string): TilePack {
  const maxLevel = levels.length - 1;
  return {
    maxLevel,
    attribution,
    tile(level, x, y) {
      const columns = 2 << level;
      const exists = [x, y].every(Number.isInteger) && x >= 0 && x < columns;
      const base64 = exists ? levels[level]?.[y * columns + x] : undefined;
      if (base64 === undefined) {
        throw new RangeError(`The built-in Earth has no tile ${level}/${x}/${y}; its levels are 0 to ${maxLevel}.`);
      }
      const binary = atob(base64);
      const bytes = new Uint8Array(binary.length);
      for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
      return bytes;
    },
  };
}
