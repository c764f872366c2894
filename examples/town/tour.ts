import { CurvePath, LineCurve3, Vector3 } from 'three';
import { STAIRS, TOWER } from './plan';

export const EYE_HEIGHT = 1.75;

/** Along the streets, over the square, in at the door, and up each flight and round each floor. */
function route(): Vector3[] {
  const points = [
    [100, 0, 180],
    [100, 0, 100],
    [20, 0, 100],
    [20, 0, 60],
    [8, 0, 57],
    [6, 0, 36],
    [0, 0, 24],
    [0, 0, -5],
  ];
  const lane = (STAIRS.back + STAIRS.front) / 2;
  for (let floor = 1; floor < TOWER.floors; floor++) {
    const [below, y] = [(floor - 1) * TOWER.storey, floor * TOWER.storey];
    points.push([-7.5, below, -5], [-7.5, below, lane], [STAIRS.from, below, lane], [STAIRS.to, y, lane]);
    points.push([7.5, y, lane], [7.5, y, 3.4], [0, y, 3.4], floor < TOWER.floors - 1 ? [0, y, -5] : [0, y, 8.8]);
  }
  return points.map(([x, y, z]) => new Vector3(x, y + EYE_HEIGHT, z));
}

const path = new CurvePath<Vector3>();
route().reduce((from, to) => (path.add(new LineCurve3(from, to)), to));

/** Metres. */
export const TOUR_LENGTH = path.getLength();

/** Where the eye is and what it looks at, some metres into the tour. */
export function tourAt(metres: number): { position: Vector3; target: Vector3 } {
  // Means over a stretch of the path round off its corners.
  function mean(from: number, to: number): Vector3 {
    const sum = new Vector3();
    for (let part = 0; part <= 16; part++) sum.add(pointAt(metres + from + ((to - from) * part) / 16));
    return sum.divideScalar(17);
  }
  const position = mean(-1, 1);
  const target = mean(1, 7);
  target.y = position.y + 0.3 * (target.y - position.y);
  return { position, target };
}

/** Past the end it goes on, out of the window, which gives the eye somewhere to look. */
function pointAt(metres: number): Vector3 {
  const point = path.getPoint(Math.min(Math.max(metres / TOUR_LENGTH, 0), 1 - 1e-9));
  return point.setZ(point.z + Math.max(0, metres - TOUR_LENGTH));
}
