/** The least width of a band, in metres. */
export const BAND_GAP = 4;

/** A tile's distances, in metres. */
export interface Radii {
  streaming: number;
  unload: number;
  /** As written, it is not positive where it is not given. */
  prefetch: number;
  /** Nearest first. */
  lods: number[];
  /** Not positive where there is no HLOD. */
  hlod: number;
}

/** Spaces a tile's distances so that every band has room, and drops the LOD levels that have none. It works in place. */
export function correctRadii(radii: Radii): Radii {
  const { streaming, prefetch, lods } = radii;
  const unload = (radii.unload = Math.max(radii.unload, streaming + BAND_GAP));
  if (radii.hlod > 0) radii.hlod = Math.max(streaming + BAND_GAP, Math.min(radii.hlod, unload - 1));
  const ceiling = (radii.hlod > 0 ? radii.hlod : unload) - BAND_GAP;
  let floor = Math.max(1, 0.35 * streaming);
  for (let level = 0; level < lods.length; level++) {
    lods[level] = Math.max(floor, Math.min(lods[level], ceiling - BAND_GAP * (lods.length - 1 - level)));
    floor = lods[level] + BAND_GAP;
  }
  while (lods.length > 0 && lods[lods.length - 1] > ceiling + 0.001) lods.pop();
  radii.prefetch = prefetch > 0 ? Math.max(streaming, Math.min(prefetch, unload)) : (streaming + unload) / 2;
  return radii;
}
