import { MAX_LEVEL, type TileAddress } from '../tiling/tiling';

/** Tiles of one level, both ends included. `y` counts from the south in every scheme. */
export interface AvailableRange {
  startX: number;
  startY: number;
  endX: number;
  endY: number;
}

interface LevelRange extends AvailableRange {
  level: number;
}

class IndexNode {
  /** Ranges that touch this node and are about its size. */
  ranges: LevelRange[] | undefined;
  children: (IndexNode | undefined)[] | undefined;
  /** The deepest level of any range in this node or under it. */
  deepest = -1;
}

/**
 * Which tiles a layer has. Ranges are filed in a quadtree by their size, so a query looks only at those near the
 * path down to its tile, however many there are elsewhere.
 */
export class Availability {
  /** One level above the root tiles, so that a single node holds both. */
  readonly #top = new IndexNode();
  readonly #known = new Set<string>();

  /** How many different ranges are held. */
  get size(): number {
    return this.#known.size;
  }

  /** `levels[i]` describes level `firstLevel + i`. */
  add(firstLevel: number, levels: AvailableRange[][]): void {
    for (let level = firstLevel; level < firstLevel + levels.length && level <= MAX_LEVEL; level++) {
      for (const range of levels[level - firstLevel]) {
        const startX = Math.max(range.startX, 0);
        const startY = Math.max(range.startY, 0);
        const endX = Math.min(range.endX, 2 ** (level + 1) - 1);
        const endY = Math.min(range.endY, 2 ** level - 1);
        const key = `${level} ${startX} ${startY} ${endX} ${endY}`;
        if (startX > endX || startY > endY || this.#known.has(key)) continue;
        this.#known.add(key);
        this.#file({ level, startX, startY, endX, endY });
      }
    }
  }

  has(tile: TileAddress): boolean {
    return this.#lists(tile, false);
  }

  /** Whether any descendant is listed, even if the levels between are empty. */
  hasBelow(tile: TileAddress): boolean {
    return this.#lists(tile, true);
  }

  /** Files a range under the smallest nodes that are as wide as it is. It touches four of them at most. */
  #file(range: LevelRange): void {
    const { level, startX, startY, endX, endY } = range;
    const shift = 32 - Math.clz32(Math.max(endX - startX, endY - startY));
    for (let y = startY >> shift; y <= endY >> shift; y++) {
      for (let x = startX >> shift; x <= endX >> shift; x++) {
        let node = this.#top;
        for (let bit = level - shift; ; bit--) {
          node.deepest = Math.max(node.deepest, level);
          if (bit < 0) break;
          node = (node.children ??= [undefined, undefined, undefined, undefined])[quadrant(x, y, bit)] ??=
            new IndexNode();
        }
        (node.ranges ??= []).push(range);
      }
    }
  }

  #lists({ level, x, y }: TileAddress, below: boolean): boolean {
    const shallowest = below ? level + 1 : level;
    let node: IndexNode | undefined = this.#top;
    for (let bit = level; node && node.deepest >= shallowest; bit--) {
      // The tile's own node: whatever is filed from here down touches the tile.
      if (below && bit < 0) return true;
      if (node.ranges) {
        for (const range of node.ranges) {
          const shift = range.level - level;
          if (below ? shift <= 0 : shift !== 0) continue;
          const { startX, startY, endX, endY } = range;
          if (startX >> shift <= x && x <= endX >> shift && startY >> shift <= y && y <= endY >> shift) return true;
        }
      }
      node = bit < 0 ? undefined : node.children?.[quadrant(x, y, bit)];
    }
    return false;
  }
}

function quadrant(x: number, y: number, bit: number): number {
  return ((x >> bit) & 1) | (((y >> bit) & 1) << 1);
}
