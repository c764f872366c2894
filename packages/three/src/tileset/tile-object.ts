import { distanceToBox, type TilesetTile, type Vec3 } from '@globe-tiles/core/internal';
import type { Drawable, TileLook } from '@globe-tiles/streaming/internal';
import { Matrix4, Vector3, type Color, type Intersection, type Raycaster } from 'three';
import type { ContentPiece, FeatureStyle, TileContent } from '../content/tile-content';
import { levelColor } from '../debug/level-color';
import { ContentObject } from '../layers/content-object';
import { TileBatching } from './tile-batching';
import type { TilesetScene } from './tileset-scene';

/** Times its distance. From inside its bounds a backdrop would otherwise go past any far plane. */
const MAX_PUSH = 3;

const matrix = /* @__PURE__ */ new Matrix4();
const shift = /* @__PURE__ */ new Vector3();

/** One file of a tile, as three.js objects. It is in the scene graph only while it is drawn. */
export class TileObject extends ContentObject implements Drawable {
  isLeaving = false;
  isBackdrop = false;

  private readonly batching: TileBatching;
  private readonly fade = { from: 0, to: 1 };
  /** Every frame asks, and only a style changes the answer. */
  private knownBytes: number | undefined;
  private isPrepared = false;
  private isShown = false;
  private isPushedBack = false;
  /** The pieces of a large tile that have yet to go to the GPU, last first. */
  private toUpload: ContentPiece[] = [];
  /** What the content has been told. */
  private readonly applied = {
    styleRevision: -1,
    style: undefined as FeatureStyle | undefined,
    pointSize: 0,
    isLit: true,
    tint: undefined as Color | undefined,
  };

  constructor(
    content: TileContent,
    readonly tile: TilesetTile,
    url: string,
    private readonly scene: TilesetScene,
  ) {
    super(content, url);
    this.holder.matrix.fromArray(tile.description.transform);
    this.batching = new TileBatching(content, this.holder.matrix.clone(), scene);
  }

  override get bytes(): number {
    return (this.knownBytes ??= super.bytes);
  }

  get nextUploadBytes(): number {
    return this.toUpload.at(-1)?.uploadBytes ?? 0;
  }

  prepare(): void {
    const { scene, content } = this;
    const renderer = scene.host.renderer();
    this.isPrepared = true;
    this.followLayer();
    if (scene.hasLoadHook) this.batching.giveUp();
    scene.announce('tile-load', this);
    if (!renderer) return;
    const isLarge = content.pieces.length > 1 && content.gpuBytes > scene.host.services.settings.uploadBudget;
    if (isLarge) this.toUpload = [...content.pieces].reverse();
    else scene.guard(this, () => this.batching.join(false) || content.upload(renderer));
  }

  uploadNext(): void {
    const { scene, holder } = this;
    const [piece, renderer] = [this.toUpload.pop(), scene.host.renderer()];
    if (!piece || !renderer) return;
    this.followLayer();
    scene.guard(this, () => this.content.rehearse(piece, renderer));
    if (!holder.parent) scene.root.add(holder);
  }

  show({ from, to, isLeaving, isBackdrop }: TileLook): void {
    const { fade, applied, scene } = this;
    const isAsBefore = this.isShown && from === fade.from && to === fade.to && isBackdrop === this.isBackdrop;
    this.isLeaving = isLeaving;
    if (isAsBefore && this.batching.isBatched && applied.styleRevision === scene.styleRevision) return;
    this.toUpload.length = 0;
    this.isShown = true;
    this.isBackdrop = isBackdrop;
    fade.from = from;
    fade.to = to;
    if (!isBackdrop) this.restorePose();
    scene.shown.add(this);
    this.followLayer();
  }

  /** Call before each render that shows it. */
  checkBatching(wasTraversed: boolean): void {
    this.batching.isExposed ||= wasTraversed;
    if (this.batching.leaveIfStale()) this.draw();
  }

  hide(): void {
    this.isShown = false;
    this.scene.shown.delete(this);
    this.batching.hide();
    this.holder.removeFromParent();
    this.content.endRehearsal();
    this.restorePose();
  }

  /**
   * Moves a backdrop away along the lines of sight by its geometric error. It covers the same pixels, but no longer
   * pokes through the finer tiles. `eye` and `forward` are in the tileset's frame; `forward` is for parallel rays.
   */
  pushBack(eye: Vector3, forward: Vector3 | undefined): void {
    const { geometricError, bounds, description } = this.tile;
    if (forward) {
      matrix.makeTranslation(shift.copy(forward).multiplyScalar(Math.min(geometricError, bounds.radius)));
    } else {
      const scale = Math.min(MAX_PUSH, 1 + (geometricError / distanceToBox(bounds.box, eye) || 0));
      matrix.makeScale(scale, scale, scale).setPosition(shift.copy(eye).multiplyScalar(1 - scale));
    }
    this.holder.matrix.fromArray(description.transform).premultiply(matrix);
    this.holder.updateMatrixWorld(true);
    this.isPushedBack = true;
  }

  /** Rays meet a backdrop where it truly is. The next render pushes it back again. */
  override intersect(raycaster: Raycaster): Intersection[] {
    this.restorePose();
    const hits = super.intersect(raycaster);
    this.batching.isExposed ||= hits.length > 0;
    return hits;
  }

  override distanceAlong(origin: Vec3, direction: Vec3): number {
    if (!this.isShown) this.hide();
    return super.distanceAlong(origin, direction);
  }

  dispose(): void {
    this.hide();
    this.batching.leave();
    if (this.isPrepared) this.scene.announce('tile-unload', this);
    this.content.dispose();
  }

  /** Passes on only what has changed, so that what a load hook sets on a mesh stays. */
  followLayer(): void {
    const { applied, batching, content, scene } = this;
    const { settings, layer, styleRevision, host } = scene;
    const { isLit } = host;
    const tint = host.debug.levels ? levelColor(this.tile.level) : undefined;
    const restyles = applied.styleRevision !== styleRevision && (settings.style ?? applied.style) !== undefined;
    if (restyles || applied.isLit !== isLit || applied.tint !== tint) batching.leave();
    if (restyles) {
      scene.guard(this, () => content.setStyle(settings.style));
      this.knownBytes = undefined;
    }
    if (applied.pointSize !== settings.pointSize) content.setPointSize((applied.pointSize = settings.pointSize));
    applied.styleRevision = styleRevision;
    applied.style = settings.style;
    this.takeLook(layer, (applied.isLit = isLit), (applied.tint = tint));
    if (this.isShown) this.draw();
  }

  /** In the layer's batches, or else by itself. */
  private draw(): void {
    const { batching, holder, scene, fade } = this;
    // A backdrop moves in every frame.
    if (this.isBackdrop) batching.leave();
    else if (batching.isDueToTry()) scene.guard(this, () => batching.join(true));
    const parked = batching.show(fade.from, fade.to);
    if (!parked) this.content.setFade(fade.from, fade.to);
    const parent = parked ?? scene.root;
    if (holder.parent !== parent) holder.removeFromParent();
    this.attachTo(parent);
  }

  private restorePose(): void {
    if (!this.isPushedBack) return;
    this.isPushedBack = false;
    this.holder.matrix.fromArray(this.tile.description.transform);
    this.holder.updateMatrixWorld(true);
  }
}
