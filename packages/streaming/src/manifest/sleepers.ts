import { squaredDistanceToSceneBox } from '@globe-tiles/core/internal';
import { noDemand, type Demand } from '../frame/tile-stream';
import type { BandedTile } from './banded-tile';
import type { Survey } from './survey';

/** Where each number is in a tile's row, which starts with its box. Distances are squared. */
const [NEAREST, FURTHEST, SIGHT, BYTES, TRIANGLES, TILES, ROW_LENGTH] = [6, 7, 8, 9, 10, 11, 12];
const [UNSEEN, SEEN, EITHER] = [0, 1, 2];

/**
 * Most tiles have nothing to do until a camera crosses one of their boundaries, or they enter or leave the view. All that
 * a frame needs of them is kept here in one array, which is far quicker to go through than their objects.
 */
export class Sleepers {
  /** What the tiles that the last `sift` left asleep take of the budgets. */
  demand: Demand = noDemand();
  private rows = new Float64Array(256 * ROW_LENGTH);
  private readonly tiles: BandedTile[] = [];
  /** Each row's box in turn. Fractions keep its fields from being laid out for whole numbers. */
  private readonly box = { minX: 0.5, minY: 0.5, minZ: 0.5, maxX: 0.5, maxY: 0.5, maxZ: 0.5 };

  /** Gives a tile its slot. It starts awake. */
  add(tile: BandedTile): void {
    tile.slot = this.tiles.push(tile) - 1;
    const at = ROW_LENGTH * tile.slot;
    if (at === this.rows.length) {
      const old = this.rows;
      (this.rows = new Float64Array(2 * at)).set(old);
    }
    const { minX, minY, minZ, maxX, maxY, maxZ } = tile.tile.box;
    this.rows.set([minX, minY, minZ, maxX, maxY, maxZ], at);
  }

  put(tile: BandedTile, survey: Survey): void {
    const { rows } = this;
    const { target, gate } = tile;
    const at = ROW_LENGTH * tile.slot;
    const [nearest, furthest] = tile.boundariesAround(survey);
    rows[at + NEAREST] = nearest < 0 ? -1 : nearest ** 2;
    rows[at + FURTHEST] = furthest ** 2;
    rows[at + SIGHT] = !tile.isInRange ? EITHER : gate ? UNSEEN : SEEN;
    rows[at + BYTES] = target?.expectedCost.bytes ?? 0;
    rows[at + TRIANGLES] = target && !gate ? target.expectedCost.triangles : 0;
    rows[at + TILES] = target && !gate ? 1 : 0;
  }

  wake(slot: number): void {
    this.rows[ROW_LENGTH * slot + FURTHEST] = 0;
  }

  wakeAll(): void {
    for (let slot = 0; slot < this.tiles.length; slot++) this.wake(slot);
  }

  /** Gives those of the tiles in `slots` that are awake, or that this moment wakes. */
  sift(slots: readonly number[], { eyes, gates, settings }: Survey): BandedTile[] {
    const { rows, box } = this;
    const { frustumPadding } = settings;
    const awake: BandedTile[] = [];
    let bytes = 0;
    let triangles = 0;
    let tiles = 0;
    for (let index = 0; index < slots.length; index++) {
      const at = ROW_LENGTH * slots[index];
      box.minX = rows[at];
      box.minY = rows[at + 1];
      box.minZ = rows[at + 2];
      box.maxX = rows[at + 3];
      box.maxY = rows[at + 4];
      box.maxZ = rows[at + 5];
      const squared = squaredDistanceToSceneBox(box, eyes);
      let isAsleep = squared > rows[at + NEAREST] && squared < rows[at + FURTHEST];
      if (isAsleep && rows[at + SIGHT] !== EITHER) {
        isAsleep = gates.isInSight(box, frustumPadding) === (rows[at + SIGHT] === SEEN);
      }
      if (isAsleep) {
        bytes += rows[at + BYTES];
        triangles += rows[at + TRIANGLES];
        tiles += rows[at + TILES];
      } else {
        this.wake(slots[index]);
        awake.push(this.tiles[slots[index]]);
      }
    }
    this.demand = { ...noDemand(), tiles, bytes, triangles };
    return awake;
  }
}
