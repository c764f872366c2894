import {
  FILLED,
  forEachShapeIn,
  RADIANS_PER_DEGREE,
  STROKED,
  traceShape,
  widestCosine,
  type GeoJsonStyle,
  type Rectangle,
  type Shapes,
} from '@globe-tiles/core/internal';
import { IMAGE_SIZE, type ImagePixels } from '../imagery/image-pixels';
import { drawTile } from './tile-canvas';

export type Style = Required<GeoJsonStyle>;

/** All that a worker needs to draw any tile of one source. */
export interface Drawing {
  shapes: Shapes;
  styles: Style[];
  /** By feature. */
  styleNumbers: Uint32Array;
  /** How many pixels the widest stroke reaches from its path. */
  reach: number;
}

/** Pixels that simplifying may move a path by. */
const TOLERANCE = 0.15;
/** Past 83°, strokes that run north and south grow thinner. */
const MAX_STRETCH = 8;
const STRIPS = 16;

/** How much wider than on the ground things are on a geographic tile. */
export function stretchAt(lat: number): number {
  return Math.min(MAX_STRETCH, 1 / Math.cos(Math.min(90, Math.abs(lat)) * RADIANS_PER_DEGREE));
}

/** Draws a geographic tile, on which GeoJSON's edges are straight and the poles have their place. */
export function paintTile(drawing: Drawing, tile: Rectangle): ImagePixels {
  // The pen is widened by the stretch. Where that changes much within a tile, the tile is drawn in strips.
  const mostStretch = stretchAt(Math.max(tile.north, -tile.south));
  const strips = mostStretch * widestCosine(tile) > 1.15 ? STRIPS : 1;
  const rows = IMAGE_SIZE / strips;
  return drawTile((canvas) => {
    canvas.lineCap = canvas.lineJoin = 'round';
    for (let top = 0; top < IMAGE_SIZE; top += rows) {
      canvas.save();
      canvas.beginPath();
      canvas.rect(0, top, IMAGE_SIZE, rows);
      canvas.clip();
      paintStrip(canvas, drawing, tile, { top, rows });
      canvas.restore();
    }
  });
}

function paintStrip(
  canvas: OffscreenCanvasRenderingContext2D,
  { shapes, styles, styleNumbers, reach }: Drawing,
  { west, south, east, north }: Rectangle,
  { top, rows }: { top: number; rows: number },
): void {
  const pixel = (north - south) / IMAGE_SIZE;
  const stretch = stretchAt(north - (top + rows / 2) * pixel);
  const window = {
    west: west - reach * stretch * pixel,
    south: north - (top + rows + reach) * pixel,
    east: east + reach * stretch * pixel,
    north: north - (top - reach) * pixel,
  };
  canvas.scale(stretch, 1);
  const xOf = (lon: number): number => (lon - west) / pixel / stretch;
  const yOf = (lat: number): number => (north - lat) / pixel;
  /** For each pixel of the window, the style of the last speck there, plus one. */
  let specks: Uint32Array | undefined;
  const columns = Math.ceil(xOf(window.east) - xOf(window.west)) + 3;
  let style: Style | undefined;

  forEachShapeIn(shapes, window, (shape, firstTurn, lastTurn) => {
    const number = styleNumbers[shapes.features[shape]];
    if (style !== styles[number]) usePen(canvas, (style = styles[number]));
    const fills = shapes.kinds[shape] & FILLED && style.fill !== null;
    const strokes = shapes.kinds[shape] & STROKED && style.stroke !== null && style.strokeWidth > 0;
    if (!fills && !strokes) return;

    const { boxes } = shapes;
    const [left, bottom] = [boxes[4 * shape], boxes[4 * shape + 1]];
    const size = Math.max((boxes[4 * shape + 2] - left) / stretch, boxes[4 * shape + 3] - bottom) / pixel;
    canvas.beginPath();
    for (let turn = firstTurn; turn <= lastTurn; turn++) {
      if (size < 1) {
        // From far away, thousands of shapes fall on one pixel, and one of each style in turn is enough.
        const [x, y] = [xOf(left + 360 * turn) + size / 2, yOf(bottom) - size / 2];
        const cell = Math.floor(y - yOf(window.north) + 1) * columns + Math.floor(x - xOf(window.west) + 1);
        specks ??= new Uint32Array(columns * Math.ceil(rows + 2 * reach + 3));
        if (specks[cell] === number + 1) return;
        specks[cell] = number + 1;
        const side = strokes ? size : Math.max(size, 0.5);
        canvas.rect(x - side / 2, y - side / 2, side + 0.01, side + 0.01);
        continue;
      }
      for (const path of traceShape(shapes, shape, turn, window, TOLERANCE * pixel)) {
        canvas.moveTo(xOf(path[0]), yOf(path[1]));
        for (let at = 2; at < path.length; at += 2) canvas.lineTo(xOf(path[at]), yOf(path[at + 1]));
        if (shapes.kinds[shape] & FILLED) canvas.lineTo(xOf(path[0]), yOf(path[1]));
      }
    }
    canvas.globalAlpha = style.fillOpacity;
    if (fills) canvas.fill('evenodd');
    canvas.globalAlpha = style.strokeOpacity;
    if (strokes) canvas.stroke();
  });
}

function usePen(canvas: OffscreenCanvasRenderingContext2D, { fill, stroke, strokeWidth }: Style): void {
  // A canvas ignores a colour that it cannot read, and would go on with the last feature's.
  canvas.fillStyle = canvas.strokeStyle = 'gray';
  if (fill) canvas.fillStyle = fill;
  if (stroke) canvas.strokeStyle = stroke;
  canvas.lineWidth = strokeWidth;
}
