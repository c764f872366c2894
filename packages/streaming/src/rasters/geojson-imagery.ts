import { statedBounds, type GeoJsonStyle, type Rectangle } from '@globe-tiles/core/internal';
import { IMAGE_SIZE, type ImagePixels } from '../imagery/image-pixels';
import { absoluteUrl, requireUrl } from '../network/urls';
import type { ImagerySource, ImageryTiles } from '../sources/imagery-source';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext } from '../sources/source';
import type { JobInput } from '../workers/job';
import type { JobModule } from '../workers/job-module';
import { builtInSource } from './built-in-source';
import { stretchAt, type Drawing } from './geojson-painter';
import { checkColours, checkStyle, styledDrawing, type GeoJsonStyler } from './geojson-styles';
import type { PaintOrder, ReadOrder, ReadResult } from './geojson.job';
import { asFinished } from './read-tile';
import { checkPyramid, overridden, type ImageryOptions } from './tile-options';

/** The options of `geoJsonImagery`. */
export interface GeoJsonImageryOptions extends ImageryOptions {
  /** One style for all features, or a function that is called once for each. It overrides simplestyle properties. */
  style?: GeoJsonStyle | GeoJsonStyler;
  /** By default an edge from 170° to −170° crosses the antimeridian. False sends it the long way, as RFC 7946 does. */
  shortestWay?: boolean;
}

/** A pixel is 2 cm on Earth. */
const MAX_ZOOM = 22;

const geoJsonJob: JobModule<ReadOrder | PaintOrder> = {
  name: 'geojson',
  script: () => JOB_SCRIPTS.geojson,
  load: () => import('./geojson.job'),
};

/**
 * GeoJSON lines and polygons, drawn afresh for each level so that they stay sharp. Points are left out.
 * @param data A URL, a file, or a GeoJSON object, which is read when a globe opens the source.
 */
export function geoJsonImagery(data: string | URL | Blob | object, options: GeoJsonImageryOptions = {}): ImagerySource {
  const isAtHand = typeof data === 'object' && data !== null && !(data instanceof URL);
  const given = isAtHand ? data : requireUrl(data, 'geoJsonImagery()');
  const { style, shortestWay = true } = options;
  checkPyramid(options);
  if (style && typeof style !== 'function') for (const check of [checkStyle, checkColours]) check(style);
  const source = builtInSource(
    options,
    () => (typeof given === 'string' && !isJsonText(given) ? [given] : []),
    async (context, signal) => {
      const order = { file: await fileOf(given), shortestWay, wantsFeatures: typeof style === 'function' };
      const drawing = styledDrawing((await context.runModule(geoJsonJob, order, signal)) as ReadResult, style ?? {});
      const pyramid = overridden({ projection: 'geographic', maxZoom: MAX_ZOOM, bounds: boundsOf(drawing) }, options);
      // Even an empty tile is drawn, since a missing one would show its ancestor's wider strokes.
      return { ...pyramid, getTile: drawing.shapes.kinds.length > 0 ? painterOf(drawing, context) : () => undefined };
    },
  );
  return withRecipe(source, geoJsonImagery, data, options);
}

const isJsonText = (text: string): boolean => /^[{[]/.test(text);

/** An object goes to the worker as text, which is quicker than cloning it, and which any object survives. */
async function fileOf(data: string | object): Promise<JobInput> {
  if (data instanceof Blob) return new Uint8Array(await data.arrayBuffer());
  if (data instanceof ArrayBuffer || data instanceof Uint8Array) return new Uint8Array(data);
  if (typeof data === 'string' && !isJsonText(data)) return { url: absoluteUrl(data).href };
  return new TextEncoder().encode(typeof data === 'string' ? data : JSON.stringify(data));
}

/** A worker keeps the drawing between tiles. It is sent when one turns out to lack it, and to one at a time. */
function painterOf(drawing: Drawing, context: BuiltInContext): ImageryTiles['getTile'] {
  const id = crypto.getRandomValues(new Uint32Array(3)).join();
  let sending: Promise<unknown> | undefined;
  let sent = 0;
  return async ({ bounds: tile }, signal) => {
    const paint = (order: PaintOrder): Promise<ImagePixels | undefined> =>
      context.runModule(geoJsonJob, order, signal) as Promise<ImagePixels | undefined>;
    for (;;) {
      const sentBefore = sent;
      const pixels = await paint({ id, tile });
      if (pixels) return asFinished(pixels);
      if (sending || sent > sentBefore) {
        await sending;
        continue;
      }
      const painted = paint({ id, tile, drawing });
      const end = (): void => {
        sending = undefined;
        sent++;
      };
      sending = painted.then(end, end);
      return asFinished(await painted);
    }
  };
}

/** Around all the shapes, with room for their strokes at the coarsest zoom. */
function boundsOf({ shapes: { boxes }, reach }: Drawing): Rectangle | undefined {
  // Shapes on both sides of the antimeridian lie close together once the western ones are moved on by a turn.
  const [[west, east], [movedWest, movedEast]] = [0, 360].map((turn) => {
    const ends = [Infinity, -Infinity];
    for (let at = 0; at < boxes.length; at += 4) {
      const shift = boxes[at] < 0 ? turn : 0;
      ends[0] = Math.min(ends[0], boxes[at] + shift);
      ends[1] = Math.max(ends[1], boxes[at + 2] + shift);
    }
    return ends;
  });
  let [south, north] = [90, -90];
  for (let at = 0; at < boxes.length; at += 4) {
    south = Math.min(south, boxes[at + 1]);
    north = Math.max(north, boxes[at + 3]);
  }
  const margin = (reach * 180) / IMAGE_SIZE;
  [south, north] = [Math.max(-90, south - margin), Math.min(90, north + margin)];
  const aside = margin * stretchAt(Math.max(-south, north));
  const [left, right] = movedEast - movedWest < east - west - 1 ? [movedWest, movedEast] : [west, east];
  return statedBounds([left - aside, south, right + aside, north]);
}
