// The surface that one sees: ETOPO5, with the beds of seas and lakes replaced by their water.
import { readDebianFile } from './debian-file';
import { Grid } from './grid';
import { coverGrid, LAKE, LAND, SEA, WORLD, type Outlines } from './water';

const COLUMNS = 4320;
const ROWS = 2161;
/** Two rows near 81° S are scrambled, and cut a trench through the ice. Their neighbours stand in. */
const STAND_IN_ROWS: Partial<Record<number, number>> = { 105: 104, 106: 107 };

/** Natural Earth draws the Caspian as sea, but it is a lake below sea level. */
const CASPIAN = { lon: 51, lat: 42, level: -28 };
/** The shore of the Dead Sea. ETOPO5's lower values on land are errors. */
const LOWEST_LAND = -430;
/** The two sources put a shore up to this many nodes apart. */
const SHORE_NODES = 3;
/** A smaller lake is left lying on the relief. */
const LEAST_LAKE_NODES = 12;

export function earthRelief(outlines: Outlines): Grid {
  const raw = readEtopo5();
  const cover = coverGrid(outlines, WORLD, raw.columns, raw.rows);
  const nearSea = cover.map((column, row) => Number(cover.at(column, row) === SEA)).blurred(SHORE_NODES);
  const antarctica = raw.rowOf(-60);
  const relief = raw.map((column, row) => {
    if (cover.at(column, row) === SEA) return 0;
    // Under a coast or an ice shelf, a negative height is the sea floor. Inland it is a true depression.
    return Math.max(raw.at(column, row), nearSea.at(column, row) > 0 || row < antarctica ? 0 : LOWEST_LAND);
  });

  const seen = new Uint8Array(cover.values.length);
  const caspian = connectedNodes(cover, cover.rowOf(CASPIAN.lat) * cover.columns + cover.columnOf(CASPIAN.lon), seen);
  for (const node of [...caspian, ...shoreOf(cover, caspian, SHORE_NODES)]) {
    relief.values[node] = cover.values[node] === SEA ? CASPIAN.level : Math.max(raw.values[node], CASPIAN.level);
  }
  cover.values.forEach((kind, node) => {
    if (kind === LAKE && !seen[node]) levelLake(relief, cover, connectedNodes(cover, node, seen));
  });

  // 180° is one meridian, and each pole one point.
  return relief.map((column, row) => relief.at(row === 0 || row === ROWS - 1 ? 0 : column % COLUMNS, row));
}

/** NetCDF: big-endian floats in rows from the south pole, each eastward from Greenwich. */
function readEtopo5(): Grid {
  const bytes = readDebianFile({
    packageName: 'ferret-datasets',
    path: 'usr/share/ferret-vis/data/etopo5.cdf',
    sha256: '1455d5e5feebd183d0bef5538a750ca8a44801e1503f964df900831c224459ce',
  });
  return new Grid(WORLD, COLUMNS + 1, ROWS, (column, row) =>
    bytes.readFloatBE(52552 + 4 * ((STAND_IN_ROWS[row] ?? row) * COLUMNS + ((column + COLUMNS / 2) % COLUMNS))),
  );
}

/** ETOPO5 has the surface of some lakes and the bed of others. The water is no lower than the low part of its shore. */
function levelLake(relief: Grid, cover: Grid, lake: number[]): void {
  if (lake.length < LEAST_LAKE_NODES) return;
  const quantile = (nodes: number[], share: number): number =>
    nodes.map((node) => relief.values[node]).sort((a, b) => a - b)[Math.floor(share * nodes.length)];
  const shore = shoreOf(cover, lake, 2);
  const level = Math.max(quantile(lake, 0.3), quantile(shore, 0.15));
  for (const node of lake) relief.values[node] = level;
  for (const node of shore) relief.values[node] = Math.max(relief.values[node], level);
}

function connectedNodes(cover: Grid, start: number, seen: Uint8Array): number[] {
  const nodes = [start];
  seen[start] = 1;
  for (const node of nodes) {
    for (const next of around(cover, node, 1)) {
      if (seen[next] || cover.values[next] !== cover.values[start]) continue;
      seen[next] = 1;
      nodes.push(next);
    }
  }
  return nodes;
}

function shoreOf(cover: Grid, water: number[], reach: number): number[] {
  return [...new Set(water.flatMap((node) => around(cover, node, reach)))].filter(
    (node) => cover.values[node] === LAND,
  );
}

function around({ columns }: Grid, node: number, reach: number): number[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  return steps.flatMap((rows) => steps.map((across) => node + rows * columns + across));
}
