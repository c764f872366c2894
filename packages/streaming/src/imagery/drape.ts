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
}

export function steadyDrape(covers: Covers): Drape {
  return { covers, previous: undefined, fadeStart: -Infinity };
}

/** From 0, where only `previous` shows, to 1. */
export function fadeProgress({ previous, fadeStart }: Drape, now: number, duration: number): number {
  return previous && duration > 0 ? Math.min(1, (now - fadeStart) / duration) : 1;
}

/** Moves a drape toward `covers`. A fade that is under way finishes first, so the picture never jumps. */
export function nextDrape(drape: Drape | undefined, covers: Covers, now: number, duration: number): Drape {
  if (!drape || !isInMemory(drape.covers)) return steadyDrape(covers);
  if (fadeProgress(drape, now, duration) < 1 && drape.previous && isInMemory(drape.previous)) return drape;
  if (duration > 0 && covers.some((cover, layer) => showsMore(cover, drape.covers[layer]))) {
    return { covers, previous: drape.covers, fadeStart: now };
  }
  const isSame = !drape.previous && covers.every((cover, layer) => cover === drape.covers[layer]);
  return isSame ? drape : steadyDrape(covers);
}

function showsMore(cover: Cover | undefined, than: Cover | undefined): boolean {
  return cover !== than && cover?.images.some((image) => image && !than?.images.includes(image)) === true;
}

function isInMemory(covers: Covers): boolean {
  return covers.every((cover) => !cover || cover.images.every((image) => image?.slot !== NO_SLOT));
}
