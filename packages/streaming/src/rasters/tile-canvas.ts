import { GlobeTilesError } from '@globe-tiles/core/internal';
import { IMAGE_SIZE, type ImagePixels } from '../imagery/image-pixels';
import { withMipmaps } from '../imagery/mipmaps';

export type Drawn = ImageBitmap | HTMLCanvasElement | OffscreenCanvas;

let canvas: OffscreenCanvasRenderingContext2D | undefined;

export function createCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (context) return context;
  throw new GlobeTilesError('unsupported', 'Imagery needs a 2D OffscreenCanvas, which this browser lacks.');
}

/** Gives `draw` a clear canvas of one tile. */
export function drawTile(draw: (canvas: OffscreenCanvasRenderingContext2D) => void): ImagePixels {
  const context = canvas ?? createCanvas(IMAGE_SIZE, IMAGE_SIZE);
  // An image from another origin spoils a canvas for good, so one that throws is not kept.
  canvas = undefined;
  context.clearRect(0, 0, IMAGE_SIZE, IMAGE_SIZE);
  context.save();
  draw(context);
  context.restore();
  const { data } = context.getImageData(0, 0, IMAGE_SIZE, IMAGE_SIZE);
  canvas = context;
  return withMipmaps(data);
}

/** Cuts an image into `side` × `side` tiles, row by row from the north-west, and closes it if it is a bitmap. */
export function splitImage(image: Drawn, side: number): ImagePixels[] {
  const size = side * IMAGE_SIZE;
  try {
    return Array.from({ length: side * side }, (_, part) =>
      drawTile((context) => {
        context.drawImage(image, -(part % side) * IMAGE_SIZE, -Math.floor(part / side) * IMAGE_SIZE, size, size);
      }),
    );
  } finally {
    if ('close' in image) image.close();
  }
}
