import { distanceToBox, type TilesetTile, type Vec3 } from '@globe-tiles/core/internal';
import type { Drawable, TileLook } from '@globe-tiles/streaming/internal';
import { Matrix4, Vector3, type Intersection, type Raycaster } from 'three';
import type { ContentPiece, FeatureStyle, TileContent } from '../content/tile-content';
import { levelColor } from '../debug/level-color';
import { ContentObject } from '../layers/content-object';
import type { TilesetScene } from './tileset-scene';

const matrix = /* @__PURE__ */ new Matrix4();
const shift = /* @__PURE__ */ new Vector3();

/** One file of a tile, as three.js objects. It is in the scene graph only while it is drawn. */
export class TileObject extends ContentObject implements Drawable {
  isLeaving = false;
  isBackdrop = false;

  private isPrepared = false;
  private isPushedBack = false;
  /** The pieces of a large tile that have yet to go to the GPU, last first. */
  private toUpload: ContentPiece[] = [];
  /** What the content has been told. */
  private readonly applied = {
    styleRevision: -1,
    style: undefined as FeatureStyle | undefined,
    pointSize: 0,
    from: 0,
    to: 1,
  };

  constructor(
    content: TileContent,
    readonly tile: TilesetTile,
    url: string,
    private readonly scene: TilesetScene,
  ) {
    super(content, url);
    this.holder.matrix.fromArray(tile.description.transform);
  }

  get nextUploadBytes(): number {
    return this.toUpload.at(-1)?.uploadBytes ?? 0;
  }

  prepare(): void {
    const { scene, content } = this;
    const renderer = scene.host.renderer();
    this.isPrepared = true;
    this.followLayer();
    scene.announce('tile-load', this);
    if (!renderer) return;
    const isLarge = content.pieces.length > 1 && content.gpuBytes > scene.host.services.settings.uploadBudget;
    if (isLarge) this.toUpload = [...content.pieces].reverse();
    else scene.guard(this, () => content.upload(renderer));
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
    const { applied, scene } = this;
    this.toUpload.length = 0;
    this.isLeaving = isLeaving;
    this.isBackdrop = isBackdrop;
    this.followLayer();
    if (from !== applied.from || to !== applied.to) this.content.setFade((applied.from = from), (applied.to = to));
    if (!isBackdrop) this.restorePose();
    scene.shown.add(this);
    this.attachTo(scene.root);
  }

  hide(): void {
    this.scene.shown.delete(this);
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
      const scale = 1 + Math.min(1, geometricError / distanceToBox(bounds.box, eye) || 0);
      matrix.makeScale(scale, scale, scale).setPosition(shift.copy(eye).multiplyScalar(1 - scale));
    }
    this.holder.matrix.fromArray(description.transform).premultiply(matrix);
    this.holder.updateMatrixWorld(true);
    this.isPushedBack = true;
  }

  /** Rays meet a backdrop where it truly is. The next render pushes it back again. */
  override intersect(raycaster: Raycaster): Intersection[] {
    this.restorePose();
    return super.intersect(raycaster);
  }

  override distanceAlong(origin: Vec3, direction: Vec3): number {
    if (!this.scene.shown.has(this)) this.hide();
    return super.distanceAlong(origin, direction);
  }

  dispose(): void {
    this.hide();
    if (this.isPrepared) this.scene.announce('tile-unload', this);
    this.content.dispose();
  }

  /** Passes on only what has changed, so that what a load hook sets on a mesh stays. */
  followLayer(): void {
    const { applied, content, scene } = this;
    const { settings, layer, styleRevision, host } = scene;
    if (applied.styleRevision !== styleRevision) {
      if (settings.style ?? applied.style) scene.guard(this, () => content.setStyle(settings.style));
      applied.styleRevision = styleRevision;
      applied.style = settings.style;
    }
    if (applied.pointSize !== settings.pointSize) content.setPointSize((applied.pointSize = settings.pointSize));
    this.takeLook(layer, host.isLit, host.debug.levels ? levelColor(this.tile.level) : undefined);
  }

  private restorePose(): void {
    if (!this.isPushedBack) return;
    this.isPushedBack = false;
    this.holder.matrix.fromArray(this.tile.description.transform);
    this.holder.updateMatrixWorld(true);
  }
}
