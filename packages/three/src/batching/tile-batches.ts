import { MathUtils, type Matrix4, type Object3D } from 'three';
import { gpuBytesOf } from '../content/textures';
import type { TileContent } from '../content/tile-content';
import type { Renderer } from '../gpu/renderer';
import { mostCells } from './atlas';
import { Batch, batchBytes, type BatchSize, type Seat } from './batch';
import { BatchedTile, type Roster } from './batched-tile';
import { ParkedGroup } from './parked-group';
import { Passenger, type DrawFlags } from './passenger';

/** Indices have 16 bits, and the last of them means "restart". */
const MAX_VERTICES = 65_535;
const [FEWEST_SEATS, MOST_SEATS] = [8, 256];
/** Meshes differ in size, and gaps open between them. */
const SLACK = 1.25;

interface Kind {
  batches: Batch[];
  /** Sums over every mesh that has asked for a seat. */
  seen: { meshes: number; vertices: number; indices: number };
}

/**
 * Draws the small meshes of a layer's tiles in a few large draws, since a renderer's cost is by the object.
 * The tiles keep their own meshes, for rays and for the application, and can go back to them at any time.
 */
export class TileBatches {
  /** Where a batched tile's own objects go while it is shown. */
  readonly parked = new ParkedGroup();

  private readonly kinds = new Map<string, Kind>();
  private readonly roster: Roster = { tiles: new Set(), shownBytes: 0 };
  private readonly held = { cpu: 0, gpu: 0 };

  constructor(
    private readonly root: Object3D,
    private readonly flags: DrawFlags,
    /** New batches take what they need from this. */
    private readonly room: { bytes: number },
  ) {
    root.add(this.parked);
    this.parked.updateMatrixWorld();
  }

  /**
   * Memory on top of what tiles count. A hidden tile's is counted here too, since the cache may evict it and would
   * then expect that much to be free.
   */
  get extraBytes(): number {
    return Math.max(0, this.held.cpu + this.held.gpu - this.roster.shownBytes);
  }

  get extraGpuBytes(): number {
    let bytes = this.held.gpu;
    for (const tile of this.roster.tiles) bytes -= tile.gpuBytes;
    return bytes;
  }

  /** Takes all of a tile's meshes or none. One that `isUrgent` may take the seats of those that are hidden. */
  add(content: TileContent, tilesetFromTile: Matrix4, renderer: Renderer, isUrgent: boolean): BatchedTile | undefined {
    const { object, gpuBytes } = content;
    const parentMatrix = tilesetFromTile.clone().multiply(object.matrix);
    const passengers: Passenger[] = [];
    for (const child of object.children) {
      const passenger = Passenger.of(child, parentMatrix, this.flags);
      if (!passenger) return undefined;
      passengers.push(passenger);
    }
    // An image that the tile does not count is shared with others, and would be copied for each.
    if (passengers.reduce((sum, { image }) => sum + (image ? gpuBytesOf(image) : 0), 0) > gpuBytes) return undefined;

    const seats: Seat[] = [];
    for (const passenger of passengers) {
      const seat =
        this.seat(passenger, renderer) ??
        (isUrgent && this.releaseHidden() ? this.seat(passenger, renderer) : undefined);
      if (!seat) break;
      seats.push(seat);
    }
    const tile = new BatchedTile(object, seats, gpuBytes, this.roster);
    if (seats.length === passengers.length) return tile;
    tile.release();
    return undefined;
  }

  /** Call before a render. Batches are freed only here, so that tiles that are being restyled find theirs again. */
  sync(): void {
    this.parked.wasTraversed = false;
    for (const [name, kind] of this.kinds) {
      for (const batch of kind.batches) {
        if (batch.seatCount > 0) batch.sync(this.flags);
        else this.free(batch);
      }
      kind.batches = kind.batches.filter((batch) => batch.seatCount > 0);
      if (kind.batches.length === 0) this.kinds.delete(name);
    }
  }

  /** Frees every batch. */
  clear(): void {
    for (const tile of this.roster.tiles) tile.release();
    this.sync();
  }

  dispose(): void {
    this.clear();
    this.parked.removeFromParent();
  }

  private seat(passenger: Passenger, renderer: Renderer): Seat | undefined {
    const kind = this.kinds.get(passenger.kind) ?? { batches: [], seen: { meshes: 0, vertices: 0, indices: 0 } };
    this.kinds.set(passenger.kind, kind);
    kind.seen.meshes++;
    kind.seen.vertices += passenger.vertexCount;
    kind.seen.indices += passenger.indexCount;
    for (const batch of kind.batches) {
      const seat = batch.seat(passenger, renderer);
      if (seat) return seat;
    }

    const size = nextSize(kind, passenger);
    const { cpu, gpu } = batchBytes(passenger, size);
    if (cpu + gpu > this.room.bytes) return undefined;
    this.room.bytes -= cpu + gpu;
    this.held.cpu += cpu;
    this.held.gpu += gpu;
    const batch = new Batch(passenger, size);
    kind.batches.push(batch);
    this.root.add(...batch.meshes);
    for (const mesh of batch.meshes) mesh.updateMatrixWorld(true);
    return batch.seat(passenger, renderer);
  }

  /** Returns whether any tile was hidden. */
  private releaseHidden(): boolean {
    const { size } = this.roster.tiles;
    for (const tile of this.roster.tiles) if (!tile.isShown) tile.release();
    return this.roster.tiles.size < size;
  }

  private free(batch: Batch): void {
    this.held.cpu -= batch.bytes.cpu;
    this.held.gpu -= batch.bytes.gpu;
    batch.dispose();
  }
}

/** Each batch has as many seats as are taken in those before it, so a rare kind of mesh wastes little. */
function nextSize({ batches, seen }: Kind, { vertexCount, indexCount, image }: Passenger): BatchSize {
  const taken = batches.reduce((sum, batch) => sum + batch.seatCount, 0);
  const [vertices, indices] = [seen.vertices / seen.meshes, seen.indices / seen.meshes];
  const most = Math.min(MOST_SEATS, MAX_VERTICES / vertices, image ? mostCells(image) : Infinity);
  const seats = Math.min(most, Math.max(FEWEST_SEATS, taken));
  return {
    vertices: Math.min(MAX_VERTICES, Math.ceil(Math.max(vertexCount, SLACK * seats * vertices))),
    indices: Math.ceil(Math.max(indexCount, SLACK * seats * indices)),
    cells: MathUtils.ceilPowerOfTwo(seats),
  };
}
