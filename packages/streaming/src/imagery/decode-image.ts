import { describeWrongBody, GlobeTilesError, serviceExceptionIn } from '@globe-tiles/core/internal';
import { splitImage } from '../rasters/tile-canvas';
import { readImageHeader, type ImageHeader } from './image-header';
import { IMAGE_SIZE, type ImagePixels } from './image-pixels';
import { addMipmaps } from './mipmaps';
import { takePixels } from './spare-pixels';

/** Gives `side` × `side` tiles, row by row from the north-west. */
export async function decodeImage(bytes: Uint8Array, maxInflatedBytes: number, side: number): Promise<ImagePixels[]> {
  const header = checkedHeader(bytes, maxInflatedBytes);
  const isOneTile = side === 1 && header?.width === IMAGE_SIZE && header.height === IMAGE_SIZE;
  // Whatever WebCodecs lacks or refuses gets a second try, which also names the fault.
  const pixels = isOneTile && (await decodeByWebCodecs(bytes, header.type).catch(() => undefined));
  return pixels ? [pixels] : splitImage(await bitmapOf(bytes, maxInflatedBytes), side);
}

/** It takes a third of the time of a bitmap, which needs a blob from the browser's own process, and a canvas. */
async function decodeByWebCodecs(data: Uint8Array, type: string): Promise<ImagePixels | undefined> {
  const decoder = new ImageDecoder({ data, type });
  let frame: VideoFrame | undefined;
  try {
    frame = (await decoder.decode()).image;
    const pixels = takePixels();
    let isRgba = false;
    // A browser that never reads this option gives the file's own layout.
    await frame.copyTo(pixels, {
      get format(): VideoPixelFormat {
        isRgba = true;
        return 'RGBA';
      },
    });
    return isRgba ? addMipmaps(pixels) : undefined;
  } finally {
    frame?.close();
    decoder.close();
  }
}

/** Gives `undefined` for a format whose header is not read. */
export function checkedHeader(bytes: Uint8Array, maxInflatedBytes: number): ImageHeader | undefined {
  const header = readImageHeader(bytes);
  if (header && 4 * header.width * header.height > maxInflatedBytes) {
    const size = `${header.width} x ${header.height}`;
    const message = `An image of ${size} pixels is over the limit of ${maxInflatedBytes} bytes (maxInflatedBytes).`;
    throw new GlobeTilesError('too-large', message);
  }
  if (header?.isCutShort) throw new GlobeTilesError('invalid-data', `The image is cut short at ${bytes.length} bytes.`);
  return header;
}

export async function bitmapOf(bytes: Uint8Array, maxInflatedBytes: number): Promise<ImageBitmap> {
  checkedHeader(bytes, maxInflatedBytes);
  try {
    return await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  } catch (cause) {
    const found = describeWrongBody(bytes) ?? `${bytes.length} bytes that this browser cannot decode`;
    const message = `Expected an image, but got ${found}. Check the URL, and that it needs no sign-in.`;
    throw serviceExceptionIn(bytes) ?? new GlobeTilesError('invalid-data', message, { cause });
  }
}
