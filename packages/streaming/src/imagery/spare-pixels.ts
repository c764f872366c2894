import { IMAGE_BYTES, type ImagePixels } from './image-pixels';

const MAX_SPARES = 24;
const IDLE_MILLISECONDS = 1000;

const spares: ImagePixels[] = [];
let idle: ReturnType<typeof setTimeout> | undefined;

/** It may hold an earlier image. Fresh memory costs as much as decoding, and brings on the collector. */
export function takePixels(): ImagePixels {
  return spares.pop() ?? new Uint8Array(IMAGE_BYTES);
}

/** Spares are kept for as long as more keep coming. */
export function keepSpare(pixels: ImagePixels): void {
  if (spares.length < MAX_SPARES) spares.push(pixels);
  clearTimeout(idle);
  idle = setTimeout(() => (spares.length = 0), IDLE_MILLISECONDS);
}
