import { describeWrongBody, GlobeTilesError } from '@globe-tiles/core/internal';
import { readImageHeader } from '../imagery/image-header';

/** The largest texture that every WebGPU device takes. */
const MAX_TEXTURE_SIDE = 8192;

export function checkImageSize(width: number, height: number, maxBytes: number): void {
  if (4 * width * height <= maxBytes) return;
  const message = `An image of ${width} x ${height} pixels is over the limit of ${maxBytes} bytes (maxInflatedBytes).`;
  throw new GlobeTilesError('too-large', message);
}

/** Gives an image's stored values, as glTF asks. The browser does the work off the thread that calls this. */
export async function decodeBitmap(bytes: Uint8Array, maxBytes: number): Promise<ImageBitmap> {
  const { width = 0, height = 0, isCutShort = false } = readImageHeader(bytes) ?? {};
  checkImageSize(width, height, maxBytes);
  if (isCutShort) throw new GlobeTilesError('invalid-data', `An image is cut short at ${bytes.length} bytes.`);
  const options: ImageBitmapOptions = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' };
  if (Math.max(width, height) > MAX_TEXTURE_SIDE) {
    options.resizeWidth = Math.min(width, MAX_TEXTURE_SIDE);
    options.resizeHeight = Math.min(height, MAX_TEXTURE_SIDE);
  }
  try {
    return await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]), options);
  } catch (cause) {
    const found = describeWrongBody(bytes) ?? `${bytes.length} bytes that this browser cannot decode`;
    throw new GlobeTilesError('invalid-data', `Expected an image, but got ${found}.`, { cause });
  }
}
