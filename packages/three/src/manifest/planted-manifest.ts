import { GlobeTilesError } from '@globe-tiles/core';
import type { SceneManifest, View } from '@globe-tiles/core/internal';
import {
  ManifestStream,
  type Demand,
  type LocatedTileset,
  type ManifestStreamOptions,
} from '@globe-tiles/streaming/internal';
import { Matrix4, type Camera } from 'three';
import type { LayerStream } from '../layers/layer-host';
import { Footing, plantingMatrix } from '../tileset/planting';
import type { ManifestSettings } from './manifest-options';
import type { ManifestScene } from './manifest-scene';

/** Exactly a quarter turn about X, which takes a manifest's +Y to a planting's +Z. */
const Z_UP_FROM_Y_UP = /* @__PURE__ */ new Matrix4(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1);

/** A manifest's stream, joined to its scene: it follows the layer's settings, place and renderer. */
export class PlantedManifest extends ManifestStream implements LayerStream {
  private readonly footing: Footing;
  /** With no `at`, the scene has the axes that the layer had when it joined its globe. */
  private readonly unplanted: Matrix4;
  private isOpen = false;

  constructor(
    options: ManifestStreamOptions,
    private layerSettings: ManifestSettings,
    readonly scene: ManifestScene,
  ) {
    super(options, layerSettings, scene, scene.host.services);
    this.footing = new Footing(scene.host, this);
    this.unplanted = scene.host.frame.matrix.clone().invert();
  }

  configure(settings: ManifestSettings): void {
    this.layerSettings = settings;
    this.setRules(settings);
    this.plant();
  }

  plant(): void {
    if (!this.isOpen) return;
    const { host, root } = this.scene;
    const { at, heightOffset, clampToGround } = this.layerSettings;
    let matrix = new Matrix4().makeTranslation(0, heightOffset, 0).premultiply(this.unplanted);
    if (at && host.isGlobe) {
      const rise = heightOffset + (clampToGround ? this.footing.heightUnder(at) : 0);
      matrix = plantingMatrix(at, at, rise, this.services.context.ellipsoid).multiply(Z_UP_FROM_Y_UP);
    }
    if (matrix.equals(root.matrix)) return;
    root.matrix.copy(matrix);
    this.scene.updateWorldMatrices();
    this.onMoved();
  }

  onMoved(): void {
    const ecefFromScene = new Matrix4().multiplyMatrices(this.scene.host.ecefFromFrame, this.scene.root.matrix);
    this.place(ecefFromScene.elements, ecefFromScene.clone().invert().elements);
  }

  /** Materials and compressed textures are made for one renderer. */
  onRendererChanged(): void {
    this.unloadAll();
    this.scene.dropLoader();
  }

  beforeRender(camera: Camera): void {
    this.footing.follow();
    this.scene.beforeRender(camera);
  }

  override select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    // Height queries load content before there is any renderer.
    if (this.scene.renderer !== this.scene.host.renderer()) this.onRendererChanged();
    return super.select(views, errorScale, maxTiles);
  }

  override dispose(): void {
    this.isOpen = false;
    super.dispose();
    this.scene.dispose();
  }

  protected override onOpened({ skipped }: SceneManifest, { url, context }: LocatedTileset): void {
    this.scene.context = context;
    this.isOpen = true;
    this.plant();
    this.onMoved();
    if (skipped.length === 0) return;
    const others = skipped.length > 1 ? ` Tiles left out in all: ${skipped.length}.` : '';
    this.scene.host.reportError(new GlobeTilesError('invalid-data', skipped[0] + others, { url }));
  }
}
