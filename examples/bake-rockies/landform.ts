// What the shape of the ground says about each place, which is all that the colours have to go on.
import type { Grid } from '../../packages/earth/bake/grid';
import { LONGITUDE_SCALE, METRES_PER_DEGREE } from './elevation';

export interface Landform {
  height: Grid;
  /** Rise over run, going east and going north. */
  eastward: Grid;
  northward: Grid;
  /** Metres below the ground within about 200 m: positive in a gully, negative on a rib. */
  hollow: Grid;
  /** The mean slope within about a kilometre. */
  ruggedness: Grid;
  /** The share of the sky in view. */
  sky: Grid;
}

const NORTH_SPACING = METRES_PER_DEGREE / 1200;
const EAST_SPACING = NORTH_SPACING * LONGITUDE_SCALE;

const DIRECTIONS = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => ({ dx, dy }))).filter(({ dx, dy }) => dx || dy);
const HORIZON_STEPS = [1, 2, 4, 7, 12, 20];

export function landformOf(height: Grid): Landform {
  const eastward = height.map((x, y) => (height.at(x + 1, y) - height.at(x - 1, y)) / (2 * EAST_SPACING));
  const northward = height.map((x, y) => (height.at(x, y + 1) - height.at(x, y - 1)) / (2 * NORTH_SPACING));
  const surroundings = height.blurred(2).blurred(1);
  const slope = height.map((x, y) => Math.hypot(eastward.at(x, y), northward.at(x, y)));
  return {
    height,
    eastward,
    northward,
    hollow: height.map((x, y) => surroundings.at(x, y) - height.at(x, y)),
    ruggedness: slope.blurred(6).blurred(6),
    sky: height.map((x, y) => skyInView(height, x, y)),
  };
}

function skyInView(height: Grid, x: number, y: number): number {
  const own = height.at(x, y);
  let hidden = 0;
  for (const { dx, dy } of DIRECTIONS) {
    const run = Math.sqrt((dx * EAST_SPACING) ** 2 + (dy * NORTH_SPACING) ** 2);
    let horizon = 0;
    for (const step of HORIZON_STEPS) {
      horizon = Math.max(horizon, (height.at(x + step * dx, y + step * dy) - own) / (step * run));
    }
    hidden += horizon / Math.sqrt(1 + horizon * horizon);
  }
  return 1 - hidden / DIRECTIONS.length;
}
