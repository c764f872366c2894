// What tiles keep beyond their targets: stand-ins, content in its grace, and full content behind a coarser form.
import type { BandedTile } from './banded-tile';
import type { FormLoad } from './form-load';

interface Extra {
  tile: BandedTile;
  form: FormLoad;
}

/** Gives up extras until the rest fit in `room`, and returns their bytes. What is not on screen goes first. */
export function fitExtraBytes(tiles: readonly BandedTile[], room: number): number {
  const extras: Extra[] = [];
  for (const tile of tiles) {
    const { next, target } = tile;
    const [full] = tile.forms;
    if (next && next !== target) extras.push({ tile, form: next });
    if (tile.keepsFull && full !== next && full !== target) extras.push({ tile, form: full });
  }
  const bytesOf = (form: FormLoad): number => form.payload?.bytes ?? 0;
  const total = extras.reduce((sum, { form }) => sum + bytesOf(form), 0);
  return total - giveUp(extras, total - room, bytesOf);
}

/** Takes stand-ins off the screen until `excess` of some measure has gone. */
export function thinStandIns(tiles: readonly BandedTile[], excess: number, sizeOf: (form: FormLoad) => number): void {
  if (excess <= 0) return;
  const isStandIn = ({ next, target, gate }: BandedTile): boolean => next !== target && gate !== 'frustum';
  const extras = tiles.flatMap((tile) => (tile.next && isStandIn(tile) ? { tile, form: tile.next } : []));
  giveUp(extras, excess, sizeOf);
}

function giveUp(extras: Extra[], excess: number, sizeOf: (form: FormLoad) => number): number {
  if (excess <= 0) return 0;
  const isSeen = ({ tile, form }: Extra): number => Number(form === tile.next && tile.gate !== 'frustum');
  extras.sort((a, b) => isSeen(a) - isSeen(b) || b.tile.burdenOf(b.form) - a.tile.burdenOf(a.form));
  let freed = 0;
  for (const { tile, form } of extras) {
    if (freed >= excess) break;
    if (tile.distance <= tile.guard) continue;
    freed += sizeOf(form);
    // A target that is in memory need not wait out a dwell, if the alternative is a hole.
    if (form === tile.next) tile.next = tile.target?.payload && tile.target;
    if (form.level === 0) tile.keepsFull = false;
  }
  return freed;
}
