import { distanceToBox, WATER_MASK_BYTES, type Vec3 } from '@globe-tiles/core/internal';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import { FloatTable } from './float-table';
import { WaterMasks } from './water-masks';

/**
 * What only an application's own material reads. Each drawn tile has one texel: the longitude and latitude of its
 * middle, the slot of its water mask (−1 for none), and the share of it that is water.
 */
export class GroundTable {
  table = new FloatTable(1, 1);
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
      this.table = new FloatTable(1, rows);
    }
    this.wetTiles = [...entries.keys()].filter((drawn) => this.waterShare(drawn) > 0);
    const shores = this.hasMasks ? this.wetTiles.filter((drawn) => this.waterShare(drawn) < 1) : [];
    const masks = shores.sort((a, b) => b.tile.level - a.tile.level).flatMap(({ mesh }) => mesh.waterMask ?? []);
    const whole = masks.filter(({ length }) => length === WATER_MASK_BYTES);
    this.masks.hold(whole, maxBytes - this.table.bytes);
    for (const [drawn, { row }] of entries) {
      const { west, south, east, north } = drawn.tile.rectangle;
      const slot = this.masks.slotOf(drawn.mesh.waterMask);
      this.table.set(row, 0, (west + east) / 2, (south + north) / 2, slot, this.waterShare(drawn));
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
