// Where everything stands, in metres, with +Y up. The tower is at the origin and its door faces +Z.

/** From the middle of one street to the middle of the next. */
export const BLOCK = 40;
/** Blocks on each side of the tower's. */
export const REACH = 6;
export const KERB = 16.5;
export const TOWER = { half: 10, storey: 4, floors: 8, door: 1.6 };
/** One straight flight a storey along the north wall, which climbs toward +X. */
export const STAIRS = { from: -5, to: 4, back: -9.6, front: -7.2 };

export interface House {
  /** The middle of its front wall, which faces `turn` quarter turns from +Z. */
  x: number;
  z: number;
  turn: number;
  width: number;
  depth: number;
  floors: number;
  wall: string;
  roof: string;
  trim: string;
  isShop: boolean;
  /** Its left gable stands on the next street. */
  isCorner: boolean;
}

export interface Block {
  x: number;
  z: number;
  kind: 'square' | 'park' | 'houses';
  houses: House[];
  trees: { x: number; z: number; size: number; leaves: string }[];
}

const WALLS = ['#e9d8b4', '#e2a878', '#d9826b', '#f0e6d6', '#a9c2b4', '#e8c468', '#9fb4cc', '#c9907e'];
const ROOFS = ['#a8503a', '#96452f', '#b8653f', '#5b6270'];
const TRIMS = ['#2f6b5a', '#a83a3a', '#2f5586', '#d18a2a'];
const LEAVES = ['#5c9440', '#4a8440', '#7aa63f', '#d19a38'];

/** The same numbers for the same seeds, so that every form of a tile agrees. */
export function randomFor(first: number, second: number): () => number {
  let state = Math.imul(first + 101, 0x9e3779b1) ^ Math.imul(second + 211, 0x85ebca6b);
  return () => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5) | 0;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

export function planBlock(column: number, row: number): Block {
  const random = randomFor(column, row);
  const any = (choices: string[]): string => choices[Math.floor(random() * choices.length)];
  const [x, z] = [BLOCK * column, BLOCK * row];
  const ring = Math.hypot(column, row);
  const isSquare = column === 0 && (row === 0 || row === 1);
  const kind = isSquare ? 'square' : random() < (ring > REACH ? 0.8 : 0.12) ? 'park' : 'houses';
  const block: Block = { x, z, kind, houses: [], trees: [] };
  const plant = (east: number, south: number, size: number): number =>
    block.trees.push({ x: x + east, z: z + south, size, leaves: any(LEAVES) });

  if (kind === 'square')
    for (const south of [-13, -4.5, 4.5, 13]) for (const east of [-14, 14]) plant(east, south, 0.9);
  if (kind === 'park')
    for (let tree = 0; tree < 12; tree++) plant(26 * random() - 13, 26 * random() - 13, 1 + 0.7 * random());
  if (kind !== 'houses') return block;
  for (let turn = 0; turn < 4; turn++) {
    const [sin, cos] = [Math.sin((turn * Math.PI) / 2), Math.cos((turn * Math.PI) / 2)];
    // Each side leaves one corner to the next, so that four terraces close round a yard.
    for (const along of [-10.5, -3.5, 3.5]) {
      block.houses.push({
        x: x + along * cos + 14 * sin,
        z: z - along * sin + 14 * cos,
        turn,
        width: 7,
        depth: 7,
        floors: Math.max(1, Math.round(3.6 - 0.3 * ring + 1.6 * (random() - 0.5))),
        wall: any(WALLS),
        roof: any(ROOFS),
        trim: any(TRIMS),
        isShop: random() < 0.6 - 0.1 * ring,
        isCorner: along < -10,
      });
    }
  }
  plant(0, 0, 1.8);
  return block;
}
