import type { TilesetTile, View } from '@globe-tiles/core/internal';
import {
  TilesetStream,
  type Demand,
  type BuiltInContext,
  type TilesetStreamOptions,
} from '@globe-tiles/streaming/internal';
import { Matrix4, type Camera } from 'three';
import type { LayerStream } from '../layers/layer-host';
import { Footing, footOf, plantingMatrix } from './planting';
import type { TilesetSettings } from './tileset-options';
import type { TilesetScene } from './tileset-scene';

/**
 * Batches live on spare memory, and never cost detail. They grow only while the budget holds the view twice over,
 * and are given up well before it would have to be coarsened.
 */
const [GROW_BATCHES_ABOVE, DROP_BATCHES_BELOW] = [2, 1.5];
/** Of the budget: in all, and more in one frame. */
const [BATCH_SHARE, BATCH_GROWTH_SHARE] = [1 / 4, 1 / 16];

/** A tileset's stream, joined to its scene: it follows the layer's settings, place and renderer. */
export class SceneStream extends TilesetStream implements LayerStream {
  private root: TilesetTile | undefined;
  private readonly footing: Footing;
  private hasBackdrops = false;

  constructor(
    options: TilesetStreamOptions,
    readonly scene: TilesetScene,
  ) {
    super(options, scene, scene.host.services);
    this.footing = new Footing(scene.host, this);
    this.maxScreenSpaceError = scene.settings.maxScreenSpaceError;
  }

  override get ownBytes(): number {
    return super.ownBytes + this.batchBytes;
  }

  override get gpuBytes(): number {
    return super.gpuBytes + (this.scene.batches?.extraGpuBytes ?? 0);
  }

  configure(settings: TilesetSettings, restyles: boolean): void {
    this.scene.settings = settings;
    if (restyles) this.scene.styleRevision++;
    this.maxScreenSpaceError = settings.maxScreenSpaceError;
    this.plant();
    this.services.invalidate();
  }

  onMoved(): void {
    const ecefFromTileset = new Matrix4().multiplyMatrices(this.scene.host.ecefFromFrame, this.scene.root.matrix);
    this.place(ecefFromTileset.elements, ecefFromTileset.clone().invert().elements);
  }

  /** Materials and compressed textures are made for one renderer. */
  onRendererChanged(): void {
    this.unloadContent();
    this.scene.dropLoader();
  }

  beforeRender(camera: Camera): void {
    this.footing.follow();
    this.scene.beforeRender(camera, this.hasBackdrops);
  }

  override select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    // Height queries load content before there is any renderer.
    if (this.scene.renderer !== this.scene.host.renderer()) this.onRendererChanged();
    const demand = super.select(views, errorScale, maxTiles);
    return demand && { ...demand, bytes: demand.bytes + this.batchBytes };
  }

  override resolve(allowance: Demand): void {
    super.resolve({ ...allowance, bytes: allowance.bytes - this.reserveForBatches(allowance.bytes) });
    this.hasBackdrops = false;
    for (const { isBackdrop } of this.scene.shown) this.hasBackdrops ||= isBackdrop;
  }

  override dispose(): void {
    super.dispose();
    this.scene.dispose();
    this.root = undefined;
  }

  protected override onOpened(root: TilesetTile, context: BuiltInContext): void {
    this.scene.context = context;
    this.root = root;
    this.plant();
    this.onMoved();
  }

  plant(): void {
    if (!this.root) return;
    const { settings, host, root: group } = this.scene;
    const { ellipsoid } = this.services.context;
    const at = host.isGlobe ? settings.at : undefined;
    const foot = footOf(this.root, at, ellipsoid);
    const isClamped = foot && settings.clampToGround && host.isGlobe;
    const rise = settings.heightOffset + (isClamped ? this.footing.heightUnder(foot) - foot.height : 0);
    const matrix = plantingMatrix(at, foot, rise, ellipsoid);
    if (matrix.equals(group.matrix)) return;
    group.matrix.copy(matrix);
    this.scene.updateWorldMatrices();
    this.onMoved();
  }

  private get batchBytes(): number {
    return this.scene.batches?.extraBytes ?? 0;
  }

  /** Returns what they hold, and may come to before the next frame. */
  private reserveForBatches(allowed: number): number {
    const { scene, plan, services } = this;
    const { memoryBudget } = services.settings;
    let held = this.batchBytes;
    if (held > 0 && allowed < DROP_BATCHES_BELOW * (plan.bytes + held)) {
      scene.batches?.clear();
      services.invalidate();
      held = 0;
    }
    const spare = allowed / GROW_BATCHES_ABOVE - plan.bytes - held;
    const room = Math.min(spare, BATCH_SHARE * memoryBudget - held, BATCH_GROWTH_SHARE * memoryBudget);
    scene.batchRoom.bytes = Math.max(0, room);
    return held + scene.batchRoom.bytes;
  }
}
