import type { Rectangle } from '../geodesy/coordinates';
import type { Path } from './antimeridian';
import { FILLED, RUN_LENGTH, type Shapes } from './shapes';

/** Calls `visit`, in the file's order, with each shape that may meet a window, and at which turns of 360°. */
export function forEachShapeIn(
  shapes: Shapes,
  window: Rectangle,
  visit: (shape: number, firstTurn: number, lastTurn: number) => void,
): void {
  const { boxes, kinds } = shapes;
  const { west, south, east, north } = window;
  for (let shape = 0, at = 0; shape < kinds.length; shape++, at += 4) {
    if (boxes[at + 1] > north || boxes[at + 3] < south) continue;
    const firstTurn = Math.ceil((west - boxes[at + 2]) / 360);
    const lastTurn = Math.floor((east - boxes[at]) / 360);
    if (firstTurn <= lastTurn) visit(shape, firstTurn, lastTurn);
  }
}

/**
 * A shape's paths, moved east by `turn` × 360°, simplified to `tolerance` degrees and clipped to a window. A canvas
 * cannot clip them itself, since it keeps only seven digits. What lies outside is moved onto the window's edge, so the
 * window must be wider than the picture by the reach of a stroke.
 */
export function traceShape(shapes: Shapes, shape: number, turn: number, window: Rectangle, tolerance: number): Path[] {
  const { points, significance, runBoxes, pathStarts, shapeStarts } = shapes;
  const { west, south, east, north } = window;
  const isRing = (shapes.kinds[shape] & FILLED) !== 0;
  const shift = 360 * turn;
  const isOutside = (at: number): boolean =>
    runBoxes[at] + shift > east ||
    runBoxes[at + 1] > north ||
    runBoxes[at + 2] + shift < west ||
    runBoxes[at + 3] < south;

  const paths: Path[] = [];
  for (let index = shapeStarts[shape]; index < shapeStarts[shape + 1]; index++) {
    let path: Path = [];
    let needsClipping = false;
    for (let i = pathStarts[index], end = pathStarts[index + 1]; i < end; i++) {
      const skipsRun = i % RUN_LENGTH === 0 && i + RUN_LENGTH <= end && isOutside((4 * i) / RUN_LENGTH);
      if (skipsRun) path.push(points[2 * i] + shift, points[2 * i + 1]);
      if (skipsRun) i += RUN_LENGTH - 1;
      else if (significance[i] <= tolerance) continue;
      const lon = points[2 * i] + shift;
      const lat = points[2 * i + 1];
      needsClipping ||= lon < west || lon > east || lat < south || lat > north;
      path.push(lon, lat);
    }
    if (needsClipping) {
      path = clipped(clipped(path, isRing, 0, west, 1), isRing, 0, east, -1);
      path = clipped(clipped(path, isRing, 1, south, 1), isRing, 1, north, -1);
    }
    if (path.length > 2) paths.push(path);
  }
  return paths;
}

/** Sutherland and Hodgman's method, for one edge. `inward` is the sign of the way from that edge into the window. */
function clipped(path: Path, isRing: boolean, axis: number, edge: number, inward: number): Path {
  const kept: Path = [];
  for (let at = 0; at < path.length; at += 2) {
    const from = at > 0 ? at - 2 : isRing ? path.length - 2 : 0;
    const before = (path[from + axis] - edge) * inward;
    const now = (path[at + axis] - edge) * inward;
    if (before < 0 !== now < 0) {
      const across = path[from + 1 - axis] + ((path[at + 1 - axis] - path[from + 1 - axis]) * before) / (before - now);
      kept.push(axis ? across : edge, axis ? edge : across);
    }
    if (now >= 0) kept.push(path[at], path[at + 1]);
  }
  return kept;
}
