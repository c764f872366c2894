import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import { grantOf } from '../network/access';
import { absoluteUrl } from '../network/urls';
import { systemClock } from '../scheduling/clock';
import { watched } from '../scheduling/watchdog';
import type { TileImage } from '../sources/imagery-source';
import type { BuiltInContext } from '../sources/source';
import type { JobInput } from '../workers/job';
import { splitImage } from './tile-canvas';

export interface TileReading {
  context: BuiltInContext;
  /** The tile is cut into this many parts each way. */
  side: number;
  level: number;
  /** What relative URLs are resolved against. */
  base: string | undefined;
}

const finishedTiles = /* @__PURE__ */ new WeakSet<object>();

/** Lets a source of 256-pixel tiles that draws in a worker give its pixels from `getTile`, as they are. */
export function asFinished(pixels: ImagePixels | undefined): TileImage {
  if (pixels) finishedTiles.add(pixels);
  return pixels;
}

export function isPending(image: TileImage | Promise<TileImage>): image is Promise<TileImage> {
  return image instanceof Object && 'then' in image;
}

/** A source that hangs or ignores its signal does not keep its slot, and what it gives too late is freed. */
export async function inTime(image: Promise<TileImage>, signal: AbortSignal): Promise<TileImage> {
  try {
    return await watched('getTile', { clock: systemClock, signal }, () => image);
  } catch (error) {
    image.then((late) => late instanceof Object && 'close' in late && late.close()).catch(() => {});
    throw error;
  }
}

/** Turns whatever `getTile` gave into pixels: a list of parts, which is empty if there is no tile. */
export async function readTile(image: TileImage, reading: TileReading, signal: AbortSignal): Promise<ImagePixels[]> {
  const { context, side, level, base } = reading;
  if (!image) return [];
  let file: JobInput;
  if (typeof image === 'string' || image instanceof URL) file = { url: absoluteUrl(String(image), base).href, level };
  else if (finishedTiles.has(image)) return [image as ImagePixels];
  else if (image instanceof Uint8Array) file = image;
  else if (image instanceof ArrayBuffer) file = new Uint8Array(image);
  else if (image instanceof Blob) file = new Uint8Array(await image.arrayBuffer());
  else if (typeof image !== 'object') throw notAnImage();
  else if ('width' in image) return splitImage(image, side);
  else if ((typeof image.url !== 'string' && !(image.url instanceof URL)) || image instanceof Response)
    throw notAnImage();
  else {
    const headers = image.headers && grantOf({ headers: image.headers }, []).headers;
    file = { url: absoluteUrl(String(image.url), base).href, headers, cacheKey: image.cacheKey, level };
  }
  return context.run({ kind: 'image', input: file, side }, signal);
}

function notAnImage(): GlobeTilesError {
  const message = 'getTile must give a URL, { url, headers }, bytes, an ImageBitmap, a canvas or nothing.';
  return new GlobeTilesError('invalid-argument', message);
}
