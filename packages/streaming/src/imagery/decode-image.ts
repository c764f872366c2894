import { describeWrongBody, GlobeTilesError, serviceExceptionIn } from '@globe-tiles/core/internal';
import { splitImage } from '../rasters/tile-canvas';
import { readImageHeader, type ImageHeader } from './image-header';
import type { ImagePixels } from './image-pixels';

export async function decodeImage(bytes: Uint8Array, maxInflatedBytes: number): Promise<ImagePixels> {
  return splitImage(await bitmapOf(bytes, maxInflatedBytes), 1)[0];
}

/** Gives `undefined` for a format whose header is not read. */
export function checkedHeader(bytes: Uint8Array, maxInflatedBytes: number): ImageHeader | undefined {
  const header = readImageHeader(bytes);
  if (header && 4 * header.width * header.height > maxInflatedBytes) {
    const size = `${header.width} × ${header.height}`;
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
