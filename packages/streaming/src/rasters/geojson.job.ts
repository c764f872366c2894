import {
  parseJson,
  readGeoJson,
  simpleStyleOf,
  StyleTable,
  type GeoJsonFeature,
  type GeoJsonStyle,
  type Rectangle,
  type Shapes,
} from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import { systemClock } from '../scheduling/clock';
import type { JobInput } from '../workers/job';
import type { JobScope } from '../workers/job-module';
import { paintTile, type Drawing } from './geojson-painter';

export interface ReadOrder {
  file: JobInput;
  shortestWay: boolean;
  /** Properties can outweigh the shapes, so they are sent back only for a style function. */
  wantsFeatures: boolean;
}

export interface ReadResult {
  shapes: Shapes;
  /** The styles that the file states, and which of them each feature has. */
  styles: GeoJsonStyle[];
  styleNumbers: Uint32Array;
  features?: GeoJsonFeature[];
}

/** It is answered with `undefined` if it comes without its drawing, and this worker does not have that. */
export interface PaintOrder {
  id: string;
  tile: Rectangle;
  drawing?: Drawing;
}

/** Nothing tells a worker that a layer has gone, so it forgets a drawing that has not been used for this long. */
const IDLE_SECONDS = 30;

const drawings = new Map<string, { drawing: Drawing; stopTimer: () => void }>();

export default function runGeoJsonOrder(
  order: ReadOrder | PaintOrder,
  scope: JobScope,
): Promise<ReadResult> | ImagePixels | undefined {
  return 'file' in order ? readFile(order, scope) : paint(order);
}

function readFile({ file, shortestWay, wantsFeatures }: ReadOrder, { read, limits }: JobScope): Promise<ReadResult> {
  return read(file, (bytes) => {
    const { shapes, features } = readGeoJson(parseJson(bytes, limits), shortestWay);
    const table = new StyleTable<GeoJsonStyle>();
    const styleNumbers = Uint32Array.from(features, ({ properties }) => table.numberOf(simpleStyleOf(properties)));
    return { shapes, styles: table.styles, styleNumbers, features: wantsFeatures ? features : undefined };
  });
}

function paint({ id, tile, drawing = drawings.get(id)?.drawing }: PaintOrder): ImagePixels | undefined {
  if (!drawing) return undefined;
  drawings.get(id)?.stopTimer();
  drawings.set(id, { drawing, stopTimer: systemClock.after(IDLE_SECONDS, () => drawings.delete(id)) });
  return paintTile(drawing, tile);
}
