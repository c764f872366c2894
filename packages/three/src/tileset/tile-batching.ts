import type { Matrix4, Object3D } from 'three';
import type { BatchedTile } from '../batching/batched-tile';
import type { TileContent } from '../content/tile-content';
import type { TilesetScene } from './tileset-scene';

/** A tile that was refused may only have lacked room, so it tries again after this many frames that show it. */
const FRAMES_BETWEEN_TRIES = 64;

/** How often a tile is checked that the application is not known to have reached. */
const FRAMES_BETWEEN_CHECKS = 32;

/** Whether one tile is drawn in its layer's batches or by itself, and its moves between the two. */
export class TileBatching {
  /** A ray or a traversal has handed its meshes out, so they are checked for changes in every frame. */
  isExposed = false;

  private batched: BatchedTile | undefined;
  private framesToWait = 0;
  private frames: number;

  constructor(
    private readonly content: TileContent,
    private readonly tilesetFromTile: Matrix4,
    private readonly scene: TilesetScene,
  ) {
    // Tiles take turns.
    this.frames = content.object.id % (FRAMES_BETWEEN_CHECKS - 1);
  }

  get isBatched(): boolean {
    return this.batched?.isReleased === false;
  }

  /** Call once for each frame that shows the tile. */
  isDueToTry(): boolean {
    return !this.isBatched && this.framesToWait-- <= 0;
  }

  /** Returns whether the batches have taken the tile. */
  join(isUrgent: boolean): boolean {
    const { content, scene } = this;
    const renderer = scene.host.renderer();
    if (this.framesToWait === Infinity) return false;
    if (isUrgent) this.framesToWait = FRAMES_BETWEEN_TRIES;
    // Each tinted tile has materials of its own.
    if (!renderer || !content.hasOwnMaterials || scene.host.debug.levels) return false;
    // A batch takes a tile in one go.
    if (content.gpuBytes > scene.host.services.settings.uploadBudget) return false;
    content.setFade(0, 1);
    this.batched = scene.batches?.add(content, this.tilesetFromTile, renderer, isUrgent);
    if (this.batched) this.framesToWait = 0;
    return this.batched !== undefined;
  }

  /** Returns where the tile's own objects are to go, if the batches draw it. */
  show(from: number, to: number): Object3D | undefined {
    if (!this.isBatched) return undefined;
    this.batched?.show(from, to);
    return this.scene.batches?.parked;
  }

  hide(): void {
    this.batched?.hide();
  }

  leave(): void {
    this.batched?.release();
    this.batched = undefined;
  }

  /** For a tile that the application has a hand in. It stays as the application leaves it. */
  giveUp(): void {
    this.leave();
    this.framesToWait = Infinity;
  }

  /** Returns whether the batches have stopped drawing what the tile's own meshes would. */
  leaveIfStale(): boolean {
    const { batched } = this;
    if (!batched) return false;
    const isDue = this.isExposed || this.frames++ % FRAMES_BETWEEN_CHECKS === 0;
    if (batched.isReleased) this.leave();
    else if (isDue && !batched.isUnchanged(this.scene.layer)) this.giveUp();
    return !this.batched;
  }
}
