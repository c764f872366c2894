import type { Path } from './antimeridian';
import { rateVertices } from './significance';

/** Lines and polygons, packed so that they cost little to hand to a worker and to search. All angles are degrees. */
export interface Shapes {
  /** Longitude and latitude by turns. Longitudes run past ±180° where a shape crosses the antimeridian. */
  points: Float64Array;
  /** How far the drawing would move without each vertex. */
  significance: Float32Array;
  /** West, south, east and north of each run of `RUN_LENGTH` vertices. */
  runBoxes: Float64Array;
  /** Each path's first vertex, and then the count of them all. */
  pathStarts: Uint32Array;
  /** Each shape's first path, and then the count of them all. */
  shapeStarts: Uint32Array;
  /** West, south, east and north of each shape. */
  boxes: Float64Array;
  kinds: Uint8Array;
  /** The feature that each shape belongs to. */
  features: Uint32Array;
}

/** A polygon is both, unless its outline is a shape of its own. */
export const STROKED = 1;
export const FILLED = 2;

export const RUN_LENGTH = 64;

export interface Shape {
  paths: readonly Path[];
  kind: number;
  feature: number;
}

export function packShapes(shapes: readonly Shape[]): Shapes {
  const paths = shapes.flatMap((shape) => shape.paths);
  const pathStarts = startsOf(paths.map((path) => path.length / 2));
  const shapeStarts = startsOf(shapes.map((shape) => shape.paths.length));
  const count = pathStarts[paths.length];
  const points = new Float64Array(2 * count);
  const significance = new Float32Array(count);
  paths.forEach((path, i) => {
    points.set(path, 2 * pathStarts[i]);
    rateVertices(points, pathStarts[i], pathStarts[i + 1] - 1, significance);
  });
  return {
    points,
    significance,
    runBoxes: boxesOf(points, Math.ceil(count / RUN_LENGTH), (run) => Math.min(count, run * RUN_LENGTH)),
    pathStarts,
    shapeStarts,
    boxes: boxesOf(points, shapes.length, (shape) => pathStarts[shapeStarts[shape]]),
    kinds: Uint8Array.from(shapes, (shape) => shape.kind),
    features: Uint32Array.from(shapes, (shape) => shape.feature),
  };
}

function startsOf(lengths: readonly number[]): Uint32Array {
  const starts = new Uint32Array(lengths.length + 1);
  lengths.forEach((length, i) => (starts[i + 1] = starts[i] + length));
  return starts;
}

function boxesOf(points: Float64Array, count: number, firstVertexOf: (group: number) => number): Float64Array {
  const boxes = new Float64Array(4 * count);
  for (let group = 0, at = 0; group < count; group++, at += 4) {
    boxes.fill(Infinity, at, at + 2).fill(-Infinity, at + 2, at + 4);
    for (let i = 2 * firstVertexOf(group), end = 2 * firstVertexOf(group + 1); i < end; i++) {
      const side = at + (i & 1);
      boxes[side] = Math.min(boxes[side], points[i]);
      boxes[side + 2] = Math.max(boxes[side + 2], points[i]);
    }
  }
  return boxes;
}
