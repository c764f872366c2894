import { NO_SLOT } from './image-tile';
import type { Cover } from './imagery-layer';

/** One cover for each layer, bottom first. */
export type Covers = readonly (Cover | undefined)[];

/** The imagery on a drawn tile, perhaps in the middle of a cross-fade. A change makes a new one. */
export interface Drape {
  readonly covers: Covers;
  /** What is fading out. */
  readonly previous: Covers | undefined;
  readonly fadeStart: number;
  /** How many times faster than usual it fades. */
  readonly pace: number;
}

const HURRIED = 4;

export function steadyDrape(covers: Covers): Drape {
  return { covers, previous: undefined, fadeStart: -Infinity, pace: 1 };
}

/** From 0, where only `previous` shows, to 1. */
export function fadeProgress({ previous, fadeStart, pace }: Drape, now: number, duration: number): number {
  return previous && duration > 0 ? Math.min(1, (pace * (now - fadeStart)) / duration) : 1;
}

/** Moves a drape toward `covers`. A fade that is under way finishes first, in a hurry, so nothing jumps. */
export function nextDrape(drape: Drape | undefined, covers: Covers, now: number, duration: number): Drape {
  if (drape?.covers === covers && !drape.previous) return drape;
  if (!drape || !isInMemory(drape.covers)) return steadyDrape(covers);
  const hasMore = covers.some((cover, layer) => showsMore(cover, drape.covers[layer]));
  if (fadeProgress(drape, now, duration) < 1 && drape.previous && isInMemory(drape.previous)) {
    if (!hasMore || drape.pace > 1) return drape;
    return { ...drape, fadeStart: now - (now - drape.fadeStart) / HURRIED, pace: HURRIED };
  }
  if (duration > 0 && hasMore) return { covers, previous: drape.covers, fadeStart: now, pace: 1 };
  const isSame = !drape.previous && covers.every((cover, layer) => cover === drape.covers[layer]);
  return isSame ? drape : steadyDrape(covers);
}

function showsMore(cover: Cover | undefined, than: Cover | undefined): boolean {
  return cover !== than && cover?.images.some((image) => image && !than?.images.includes(image)) === true;
}

function isInMemory(covers: Covers): boolean {
  return covers.every((cover) => !cover || cover.images.every((image) => image?.slot !== NO_SLOT));
}
