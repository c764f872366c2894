import type { Object3D } from 'three';
import type { Seat } from './batch';
import type { DrawFlags } from './passenger';

/** The tiles of one layer that have seats. */
export interface Roster {
  readonly tiles: Set<BatchedTile>;
  /** The sum of `gpuBytes` over those that are shown. */
  shownBytes: number;
}

/** A tile whose meshes all have seats in batches. */
export class BatchedTile {
  isShown = false;
  /** It has given up its seats, by choice or to make room. */
  isReleased = false;
  private from = 0;
  private to = 1;

  constructor(
    private readonly object: Object3D,
    private readonly seats: Seat[],
    /** What the tile counts for buffers and textures that it now has no use for. */
    readonly gpuBytes: number,
    private readonly roster: Roster,
  ) {
    roster.tiles.add(this);
  }

  /** Whether the batches still draw what its meshes would. */
  isUnchanged(flags: DrawFlags): boolean {
    const { object, seats } = this;
    if (!object.visible || object.children.length !== seats.length) return false;
    for (const { passenger } of seats) if (!passenger.isUnchanged(flags)) return false;
    return true;
  }

  show(from: number, to: number): void {
    if (this.isShown && from === this.from && to === this.to) return;
    this.setShown(true);
    this.from = from;
    this.to = to;
    for (const seat of this.seats) seat.batch.show(seat, from, to);
  }

  hide(): void {
    this.setShown(false);
    for (const seat of this.seats) seat.batch.hide(seat);
  }

  release(): void {
    this.isReleased = true;
    this.setShown(false);
    this.roster.tiles.delete(this);
    for (const seat of this.seats.splice(0)) seat.batch.vacate(seat);
  }

  private setShown(isShown: boolean): void {
    this.roster.shownBytes += (Number(isShown) - Number(this.isShown)) * this.gpuBytes;
    this.isShown = isShown;
  }
}
