import { describeWrongBody, GlobeTilesError } from '@globe-tiles/core/internal';
import { readImageHeader } from './image-header';
import { IMAGE_SIZE, withMipmaps, type ImagePixels } from './image-pixels';

let canvas: OffscreenCanvasRenderingContext2D | undefined;

export async function decodeImage(bytes: Uint8Array, maxInflatedBytes: number): Promise<ImagePixels> {
  const header = readImageHeader(bytes);
  if (header && 4 * header.width * header.height > maxInflatedBytes) {
    const size = `${header.width} × ${header.height}`;
    const message = `An image of ${size} pixels is over the limit of ${maxInflatedBytes} bytes (maxInflatedBytes).`;
    throw new GlobeTilesError('too-large', message);
  }
  if (header?.isCutShort) throw new GlobeTilesError('invalid-data', `The image is cut short at ${bytes.length} bytes.`);

  let bitmap: ImageBitmap;
  try {
    bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  } catch (cause) {
    const found = describeWrongBody(bytes) ?? `${bytes.length} bytes that this browser cannot decode`;
    throw new GlobeTilesError('invalid-data', `Expected an image, but got ${found}.`, { cause });
  }
  try {
    canvas ??= createCanvas();
    canvas.drawImage(bitmap, 0, 0, IMAGE_SIZE, IMAGE_SIZE);
    return withMipmaps(canvas.getImageData(0, 0, IMAGE_SIZE, IMAGE_SIZE).data);
  } finally {
    bitmap.close();
  }
}

function createCanvas(): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(IMAGE_SIZE, IMAGE_SIZE).getContext('2d', { willReadFrequently: true });
  if (!context)
    throw new GlobeTilesError('unsupported', 'Imagery needs a 2D OffscreenCanvas, which this browser lacks.');
  context.globalCompositeOperation = 'copy';
  return context;
}
