import { distanceToBox, shareOf, WATER_MASK_BYTES, type Rectangle, type Vec3 } from '@globe-tiles/core/internal';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import { FloatTable } from './float-table';
import { GROUND_TEXELS, GroundTexel } from './table-layout';
import { WaterMasks } from './water-masks';

/** What only an application's own material reads: a row for each drawn tile, and the water masks. */
export class GroundTable {
  table = new FloatTable(GROUND_TEXELS, 1);
  readonly masks = new WaterMasks();
  /** The material reads water, so masks go to the GPU. */
  hasMasks = false;
  private wetTiles: DrawnTile[] = [];
  private readonly shares = new WeakMap<Uint8Array, number>();

  /** Of one copy. There is one on each side. */
  get bytes(): number {
    return this.table.bytes + this.masks.bytes;
  }

  /** Where `maxBytes` has no room for every mask, the coarsest tiles, which are the farthest, go without. */
  commit(entries: ReadonlyMap<DrawnTile, { row: number }>, rows: number, maxBytes: number): void {
    if (rows !== this.table.rows) {
      this.table.texture.dispose();
      this.table = new FloatTable(GROUND_TEXELS, rows);
    }
    this.wetTiles = [...entries.keys()].filter((drawn) => this.waterShare(drawn) > 0);
    const sources = new Map([...entries.keys()].map((drawn) => [drawn, this.hasMasks ? shoreOf(drawn) : undefined]));
    const shores = [...sources]
      .sort(([a], [b]) => b.tile.level - a.tile.level)
      .flatMap(([, shore]) => shore?.mask ?? []);
    this.masks.hold([...new Set(shores)], maxBytes - this.table.bytes);
    for (const [drawn, { row }] of entries) {
      const { west, south, east, north } = drawn.tile.rectangle;
      const shore = sources.get(drawn);
      const slot = this.masks.slotOf(shore?.mask);
      this.table.set(row, GroundTexel.facts, (west + east) / 2, (south + north) / 2, slot, this.waterShare(drawn));
      if (!shore) continue;
      const part = shareOf(shore.rectangle, drawn.tile.rectangle);
      this.table.set(row, GroundTexel.toMask, part.east - part.west, part.north - part.south, part.west, part.south);
    }
    this.table.flush();
  }

  hasWaterWithin(range: number, eye: Vec3): boolean {
    return this.wetTiles.some(({ tile }) => tile.bounds && distanceToBox(tile.bounds.box, eye) < range);
  }

  dispose(): void {
    this.table.texture.dispose();
    this.masks.texture.dispose();
  }

  private waterShare({ mesh: { waterMask } }: DrawnTile): number {
    if (!waterMask) return 0;
    let share = this.shares.get(waterMask);
    if (share !== undefined) return share;
    let sum = 0;
    for (let at = 0; at < waterMask.length; at++) sum += waterMask[at];
    this.shares.set(waterMask, (share = sum / (255 * waterMask.length)));
    return share;
  }
}

/** A tile that was cut from an ancestor reads that one's mask, which filters smoothly and is shared with its siblings. */
function shoreOf({ tile, mesh, lender }: DrawnTile): { mask: Uint8Array; rectangle: Rectangle } | undefined {
  const origin = lender?.origin;
  const [mask, rectangle] = origin?.mesh ? [origin.mesh.waterMask, origin.rectangle] : [mesh.waterMask, tile.rectangle];
  return mask?.length === WATER_MASK_BYTES ? { mask, rectangle } : undefined;
}
