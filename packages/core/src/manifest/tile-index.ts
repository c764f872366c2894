// A packed tree of boxes, in Morton order over the ground. Each node knows from how far anything in it can be wanted.
import type { Vec3 } from '../geodesy/coordinates';
import { EMPTY_BOX, growBox, rayMeetsSceneBox, sceneBoxAt } from './scene-box';

const FAN_OUT = 16;
/** A box and a reach. */
const NODE_LENGTH = 7;
const GRID_SIDE = 1024;

type Visit = (tile: number) => void;

export interface TileIndex {
  /** Level by level from the leaves, which are the tiles, up to the root. */
  nodes: Float64Array;
  /** The first node of each level, and then the number of nodes. */
  levels: number[];
  /** The tile that each leaf is. */
  order: Uint32Array;
}

/** Each tile's box starts its row. A reach of `Infinity` is cut to the query's radius. */
export function indexTiles(rows: Float64Array, rowLength: number, reaches: readonly number[]): TileIndex {
  const order = mortonOrder(rows, rowLength, reaches.length);
  const levels = [0, order.length];
  for (let size = order.length; size > 1;) levels.push(levels[levels.length - 1] + (size = Math.ceil(size / FAN_OUT)));
  const nodes = new Float64Array(NODE_LENGTH * levels[levels.length - 1]);
  for (let leaf = 0; leaf < order.length; leaf++) {
    for (let part = 0; part < 6; part++) nodes[NODE_LENGTH * leaf + part] = rows[rowLength * order[leaf] + part];
    nodes[NODE_LENGTH * leaf + 6] = reaches[order[leaf]];
  }
  for (let level = 0; level + 2 < levels.length; level++) {
    for (let child = levels[level]; child < levels[level + 1]; child++) {
      const place = child - levels[level];
      const at = NODE_LENGTH * (levels[level + 1] + Math.floor(place / FAN_OUT));
      if (place % FAN_OUT === 0) nodes.set(EMPTY_BOX, at);
      growBox(nodes, at, nodes, NODE_LENGTH * child);
      nodes[at + 6] = Math.max(nodes[at + 6], nodes[NODE_LENGTH * child + 6]);
    }
  }
  return { nodes, levels, order };
}

/** Visits each tile that is within its reach and `radius` of a point, both lengthened by `margin`. */
export function forEachTileNear(index: TileIndex, point: Vec3, radius: number, margin: number, visit: Visit): void {
  const { nodes } = index;
  const { x, y, z } = point;
  function isNear(at: number): boolean {
    const dx = Math.max(nodes[at] - x, x - nodes[at + 3], 0);
    const dy = Math.max(nodes[at + 1] - y, y - nodes[at + 4], 0);
    const dz = Math.max(nodes[at + 2] - z, z - nodes[at + 5], 0);
    const reach = Math.min(nodes[at + 6], radius) + margin;
    return dx * dx + dy * dy + dz * dz <= reach * reach;
  }
  search(index, isNear, visit, index.levels.length - 2, 0);
}

/** Visits each tile whose box a ray meets. */
export function forEachTileAlong(index: TileIndex, origin: Vec3, direction: Vec3, visit: Visit): void {
  const isMet = (at: number): boolean => rayMeetsSceneBox(sceneBoxAt(index.nodes, at), origin, direction);
  search(index, isMet, visit, index.levels.length - 2, 0);
}

function search(index: TileIndex, accepts: (at: number) => boolean, visit: Visit, level: number, first: number): void {
  const start = index.levels[level];
  const end = Math.min(first + FAN_OUT, index.levels[level + 1] - start);
  for (let place = first; place < end; place++) {
    if (!accepts(NODE_LENGTH * (start + place))) continue;
    if (level === 0) visit(index.order[place]);
    else search(index, accepts, visit, level - 1, FAN_OUT * place);
  }
}

function mortonOrder(rows: Float64Array, rowLength: number, count: number): Uint32Array {
  const all = Float64Array.from(EMPTY_BOX);
  for (let tile = 0; tile < count; tile++) growBox(all, 0, rows, rowLength * tile);
  const scale = (GRID_SIDE - 1) / (Math.max(all[3] - all[0], all[5] - all[2]) || 1);
  // The tile's number rides in the low digits of its key, so that a plain numeric sort does it.
  const keys = new Float64Array(count);
  for (let tile = 0, at = 0; tile < count; tile++, at += rowLength) {
    const column = ((rows[at] + rows[at + 3]) / 2 - all[0]) * scale;
    const row = ((rows[at + 2] + rows[at + 5]) / 2 - all[2]) * scale;
    keys[tile] = (spreadBits(column) + 2 * spreadBits(row)) * count + tile;
  }
  keys.sort();
  const order = new Uint32Array(count);
  for (let leaf = 0; leaf < count; leaf++) order[leaf] = keys[leaf] - count * Math.floor(keys[leaf] / count);
  return order;
}

/** Puts a zero before each bit. */
function spreadBits(value: number): number {
  value = (value | (value << 8)) & 0x00ff00ff;
  value = (value | (value << 4)) & 0x0f0f0f0f;
  value = (value | (value << 2)) & 0x33333333;
  return (value | (value << 1)) & 0x55555555;
}
