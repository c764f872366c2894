import type { Geodetic } from '@globe-tiles/core';
import type { TilesetTile, View } from '@globe-tiles/core/internal';
import {
  TilesetStream,
  type Demand,
  type BuiltInContext,
  type TilesetStreamOptions,
} from '@globe-tiles/streaming/internal';
import { Matrix4, type Camera } from 'three';
import type { LayerStream } from '../layers/layer-host';
import { footOf, plantingMatrix } from './planting';
import type { TilesetSettings } from './tileset-options';
import type { TilesetScene } from './tileset-scene';

/** The terrain under a tileset's foot. */
interface Footing extends Geodetic {
  /** The most detailed terrain failed to load, so the height follows whatever is in memory. */
  isRough: boolean;
}

/** A tileset's stream, joined to its scene: it follows the layer's settings, place and renderer. */
export class SceneStream extends TilesetStream implements LayerStream {
  private root: TilesetTile | undefined;
  private ground: Footing | undefined;
  private hasBackdrops = false;

  constructor(
    options: TilesetStreamOptions,
    readonly scene: TilesetScene,
  ) {
    super(options, scene, scene.host.services);
    this.maxScreenSpaceError = scene.settings.maxScreenSpaceError;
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
    const { ground, scene } = this;
    const height = ground?.isRough ? scene.host.groundAt(ground)?.height : undefined;
    if (ground && height !== undefined && height !== ground.height) {
      ground.height = height;
      this.plant();
    }
    scene.beforeRender(camera, this.hasBackdrops);
  }

  override select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    // Height queries load content before there is any renderer.
    if (this.scene.renderer !== this.scene.host.renderer()) this.onRendererChanged();
    return super.select(views, errorScale, maxTiles);
  }

  override resolve(allowance: Demand): void {
    super.resolve(allowance);
    this.hasBackdrops = false;
    for (const { isBackdrop } of this.scene.shown) this.hasBackdrops ||= isBackdrop;
  }

  override dispose(): void {
    super.dispose();
    this.scene.dispose();
    this.root = this.ground = undefined;
  }

  protected override onOpened(root: TilesetTile, context: BuiltInContext): void {
    this.scene.context = context;
    this.root = root;
    this.plant();
    this.onMoved();
  }

  private plant(): void {
    if (!this.root) return;
    const { settings, host, root: group } = this.scene;
    const { ellipsoid } = this.services.context;
    const at = host.isGlobe ? settings.at : undefined;
    const foot = footOf(this.root, at, ellipsoid);
    const isClamped = foot && settings.clampToGround && host.isGlobe;
    const rise = settings.heightOffset + (isClamped ? this.groundUnder(foot) - foot.height : 0);
    const matrix = plantingMatrix(at, foot, rise, ellipsoid);
    if (matrix.equals(group.matrix)) return;
    group.matrix.copy(matrix);
    this.scene.updateWorldMatrices();
    this.onMoved();
  }

  /** Answers from the tiles in memory, and plants the tileset again when the most detailed ones have spoken. */
  private groundUnder({ lon, lat }: Geodetic): number {
    const { host } = this.scene;
    if (this.ground?.lon === lon && this.ground.lat === lat) return this.ground.height;
    const ground: Footing = { lon, lat, height: host.groundAt({ lon, lat })?.height ?? 0, isRough: false };
    this.ground = ground;
    const sampled = host.sampleGround([{ lon, lat }]).then(
      ([height]) => {
        ground.height = height;
        if (ground === this.ground) this.plant();
      },
      // The terrain reports its own errors.
      () => (ground.isRough = true),
    );
    this.awaitPlace(sampled);
    return ground.height;
  }
}
