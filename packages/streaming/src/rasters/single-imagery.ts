import {
  clamp,
  DEEPEST_ZOOM,
  errorAt,
  GEOGRAPHIC,
  MERCATOR,
  type Rectangle,
  type Tiling,
} from '@globe-tiles/core/internal';
import { bitmapOf } from '../imagery/decode-image';
import { IMAGE_SIZE } from '../imagery/image-pixels';
import { absoluteUrl, requireUrl } from '../network/urls';
import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext, SourceOptions } from '../sources/source';
import type { JobInput } from '../workers/job';
import type { JobModule } from '../workers/job-module';
import { builtInSource } from './built-in-source';
import { asFinished } from './read-tile';
import { drawTile } from './tile-canvas';
import { checkPyramid } from './tile-options';

/** The options of `singleImagery`. */
export interface SingleImageryOptions extends SourceOptions {
  /** Degrees, at the image's outer edges. A `west` above `east` crosses the antimeridian. Default: the whole map. */
  bounds?: Rectangle;
  /** How the image's rows are spaced. Default: `'geographic'`, evenly in latitude. */
  projection?: 'mercator' | 'geographic';
}

const wholeImageJob: JobModule<JobInput, Uint8Array> = {
  name: 'wholeImage',
  script: () => JOB_SCRIPTS.wholeImage,
  load: () => import('./whole-image.job'),
};

/**
 * One image over a rectangle, north up.
 * @param image A URL, a file, or a bitmap or canvas, which is copied when a globe opens the source.
 */
export function singleImagery(
  image: string | URL | Blob | ImageBitmap | HTMLCanvasElement | OffscreenCanvas,
  options: SingleImageryOptions = {},
): ImagerySource {
  const isAtHand = image instanceof Object && ('width' in image || image instanceof Blob);
  const given = isAtHand ? image : requireUrl(image, 'singleImagery()');
  checkPyramid(options);
  const source = builtInSource(
    options,
    () => (typeof given === 'string' ? [given] : []),
    async (context, signal) => {
      const isFile = typeof given === 'string' || given instanceof Blob;
      const sizes = [await (isFile ? decodeFile(given, context, signal) : createImageBitmap(given))];
      try {
        await addHalvings(sizes, signal);
      } catch (error) {
        closeAll(sizes);
        throw error;
      }
      closeAtEnd(new WeakRef(sizes), context.lifetime);
      return tilesOf(sizes, options.projection === 'mercator' ? MERCATOR : GEOGRAPHIC, options.bounds);
    },
  );
  return withRecipe(source, singleImagery, image, options);
}

async function decodeFile(file: string | Blob, context: BuiltInContext, signal: AbortSignal): Promise<ImageBitmap> {
  const input = file instanceof Blob ? new Uint8Array(await file.arrayBuffer()) : { url: absoluteUrl(file).href };
  try {
    return await bitmapOf(await context.runModule(wholeImageJob, input, signal), Infinity);
  } catch (thrown) {
    throw errorAt('url' in input ? input.url : undefined, thrown);
  }
}

/** With these, no tile has to read more than a few times its own pixels. */
async function addHalvings(sizes: ImageBitmap[], signal: AbortSignal): Promise<void> {
  for (let [last] = sizes; Math.max(last.width, last.height) > IMAGE_SIZE && !signal.aborted;) {
    const [resizeWidth, resizeHeight] = [last.width, last.height].map((side) => Math.ceil(side / 2));
    sizes.push((last = await createImageBitmap(last, { resizeWidth, resizeHeight, resizeQuality: 'low' })));
  }
  signal.throwIfAborted();
}

function closeAll(sizes: ImageBitmap[] = []): void {
  for (const bitmap of sizes) bitmap.close();
}

/** The reference is weak, so that a layer that is removed does not live as long as its globe. */
function closeAtEnd(sizes: WeakRef<ImageBitmap[]>, lifetime: AbortSignal): void {
  lifetime.addEventListener('abort', () => closeAll(sizes.deref()));
}

function tilesOf(sizes: ImageBitmap[], tiling: Tiling, bounds: Rectangle | undefined): ImageryTiles {
  const { west, south, east, north } = bounds ?? { west: -180, south: -90, east: 180, north: 90 };
  // In pixels of zoom 0, from the map's north-west corner.
  const mapWidth = IMAGE_SIZE * tiling.rootColumns;
  const left = (west / 360 + 0.5) * mapWidth;
  const top = (1 - tiling.northing(north)) * IMAGE_SIZE;
  const width = ((east - west) / 360 + (west > east ? 1 : 0)) * mapWidth;
  const height = (tiling.northing(north) - tiling.northing(south)) * IMAGE_SIZE;
  const nativeZoom = Math.log2(Math.max(sizes[0].width / width, sizes[0].height / height));
  // An image of few pixels still gets sharp edges.
  const edgeZoom = Math.log2(IMAGE_SIZE / Math.max(width, height));
  return {
    projection: tiling.projection,
    maxZoom: clamp(Math.ceil(Math.max(nativeZoom, edgeZoom)), 0, DEEPEST_ZOOM),
    bounds,
    getTile({ z, x, y }) {
      const scale = 2 ** z;
      const image = sizes[clamp(Math.floor(nativeZoom - z), 0, sizes.length - 1)];
      const pixels = drawTile((canvas) => {
        for (const start of west > east ? [left, left - mapWidth] : [left]) {
          const [dx, dy] = [start * scale - x * IMAGE_SIZE, top * scale - y * IMAGE_SIZE];
          canvas.drawImage(image, dx, dy, width * scale, height * scale);
        }
      });
      return asFinished(pixels);
    },
  };
}
