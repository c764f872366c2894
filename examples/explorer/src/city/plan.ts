// A made-up city, in metres from its middle: X east, Y north and Z up.

export type Use = 'homes' | 'shops' | 'offices' | 'industry' | 'civic';

export interface Box {
  x: number;
  y: number;
  width: number;
  depth: number;
  bottom: number;
  top: number;
}

export interface Building {
  properties: { address: string; use: Use; floors: number; height: number; built: number };
  boxes: Box[];
  /** Linear RGB. */
  color: number[];
}

/** One tile. */
export interface District {
  /** Streets, pavements and parks, which are not features. */
  ground: { box: Box; color: number[] }[];
  buildings: Building[];
}

export const FLOOR_HEIGHT = 3.5;
/** The ground is a slab, thick enough to reach a valley floor that is not quite level. */
const [SLAB_BOTTOM, STREET_TOP, BLOCK_TOP] = [-8, 2, 2.4];
const BLOCK = 80;
const STREET = 18;
const BLOCKS_ACROSS = 12;
const BLOCKS_IN_DISTRICT = 4;
const RADIUS = (BLOCK * BLOCKS_ACROSS) / 2;

const STREETS = 'Alder Birch Cedar Dogwood Elm Fir Grove Hazel Iris Juniper Kelp Larch'.split(' ');
const [ASPHALT, PAVEMENT, LAWN] = [
  [0.06, 0.06, 0.065],
  [0.3, 0.29, 0.27],
  [0.09, 0.19, 0.05],
];
const WALLS: Record<Use, number[]> = {
  homes: [0.5, 0.27, 0.17],
  shops: [0.58, 0.5, 0.38],
  offices: [0.36, 0.44, 0.52],
  industry: [0.3, 0.29, 0.27],
  civic: [0.68, 0.65, 0.58],
};

/** The same city every time. */
export function planCity(): District[] {
  let state = 1878;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const districts = new Map<string, District>();

  for (let row = 0; row < BLOCKS_ACROSS; row++) {
    for (let column = 0; column < BLOCKS_ACROSS; column++) {
      const [x, y] = [column, row].map((index) => (index + 0.5) * BLOCK - RADIUS);
      if (Math.hypot(x, y) > RADIUS) continue;
      const key = [column, row].map((index) => Math.floor(index / BLOCKS_IN_DISTRICT)).join();
      const district = districts.get(key) ?? { ground: [], buildings: [] };
      districts.set(key, district);

      const isPark = Math.hypot(x, y) > BLOCK && random() < 0.1;
      const side = BLOCK - STREET;
      district.ground.push(
        { box: { x, y, width: BLOCK, depth: BLOCK, bottom: SLAB_BOTTOM, top: STREET_TOP }, color: ASPHALT },
        {
          box: { x, y, width: side, depth: side, bottom: STREET_TOP, top: BLOCK_TOP },
          color: isPark ? LAWN : PAVEMENT,
        },
      );
      for (let lot = 0; lot < (isPark ? 0 : 4); lot++) {
        const [east, north] = [lot % 2, lot >> 1].map((half) => ((half - 0.5) * side) / 2);
        const address = `${100 * (column + 1) + lot} ${STREETS[row]} Street`;
        district.buildings.push(planBuilding(address, x + east, y + north, random));
      }
    }
  }
  return [...districts.values()];
}

function planBuilding(address: string, x: number, y: number, random: () => number): Building {
  const central = Math.max(0, 1 - Math.hypot(x, y) / RADIUS);
  const uses: Use[] = central > 0.55 ? ['offices', 'offices', 'shops'] : ['homes', 'homes', 'shops'];
  const use = random() < 0.05 ? 'civic' : x > 0 && y < -RADIUS / 2 ? 'industry' : uses[Math.floor(3 * random())];
  const floors = Math.round(2 + 2 * random() + central ** 2 * (use === 'offices' ? 20 + 40 * random() : 18 * random()));
  const height = floors * FLOOR_HEIGHT;
  const built = Math.round(floors > 15 ? 1965 + 60 * random() : 1880 + 100 * (1 - central) + 40 * random());

  const [width, depth] = [19 + 9 * random(), 19 + 9 * random()];
  const base = { x, y, width, depth, bottom: BLOCK_TOP, top: BLOCK_TOP + height };
  // A tower steps back two thirds of the way up.
  const step = BLOCK_TOP + Math.round((2 * floors) / 3) * FLOOR_HEIGHT;
  const crown = { ...base, width: 0.7 * width, depth: 0.7 * depth, bottom: step };
  const shade = 0.75 + 0.5 * random();
  return {
    properties: { address, use, floors, height, built },
    boxes: floors > 12 ? [{ ...base, top: step }, crown] : [base],
    color: WALLS[use].map((channel) => channel * shade),
  };
}
