import { BLOCK, planBlock, REACH, STAIRS, TOWER } from './plan';

const STEP = 0.6;
const { half, storey, floors, door } = TOWER;

/** The height at which a visitor whose feet are at `y` would stand at a place, or `undefined` if the way is barred. */
export function footingAt(x: number, y: number, z: number): number | undefined {
  const fromTower = Math.max(Math.abs(x), Math.abs(z));
  if (fromTower > half + 0.4) return isInHouse(x, z) ? undefined : 0;
  if (fromTower > half - 0.9) return y < STEP && z > 0 && Math.abs(x) < door - 0.4 ? 0 : undefined;
  const isOnStairs = z < STAIRS.front && x > STAIRS.from && x < STAIRS.to;
  const climbed = isOnStairs ? (storey * (x - STAIRS.from)) / (STAIRS.to - STAIRS.from) : 0;
  const height = climbed + storey * Math.round((y - climbed) / storey);
  return Math.abs(height - y) < STEP && height >= 0 && height <= (floors - 1) * storey ? height : undefined;
}

function isInHouse(x: number, z: number): boolean {
  const [column, row] = [Math.round(x / BLOCK), Math.round(z / BLOCK)];
  if (Math.max(Math.abs(column), Math.abs(row)) > REACH) return false;
  const fromMiddle = Math.max(Math.abs(x - BLOCK * column), Math.abs(z - BLOCK * row));
  return fromMiddle < 14.5 && planBlock(column, row).kind === 'houses';
}
