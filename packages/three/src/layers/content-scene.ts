import { GlobeTilesError, type Vec3 } from '@globe-tiles/core';
import type { BuiltInContext } from '@globe-tiles/streaming/internal';
import { Group, type Intersection, type Object3D, type Raycaster, type Sphere, type Vector3 } from 'three';
import type { ContentLoader } from '../content';
import type { Feature, TileContent } from '../content/tile-content';
import { BoundsLines } from '../debug/bounds-lines';
import type { Renderer } from '../gpu/renderer';
import type { ContentObject } from './content-object';
import type { LayerHost } from './layer-host';

export interface ContentHit<Owner> {
  hit: Intersection;
  owner: Owner;
}

/** The three.js side of a layer's tree, of whatever kind: it holds the objects that are drawn, and their loader. */
export abstract class ContentScene<Owner extends ContentObject, Loader extends ContentLoader> {
  /** Its frame is the tree's own. */
  readonly root = new Group();
  readonly shown = new Set<Owner>();
  /** What the content so far was made for. */
  renderer: Renderer | undefined;
  /** Reads the files that content refers to. */
  context: BuiltInContext;

  private loader: Loader | undefined;
  private boundsLines: BoundsLines | undefined;
  private readonly reportedFaults = new Set<string>();
  private layerFlags = NaN;

  constructor(
    readonly layer: Object3D,
    readonly host: LayerHost,
  ) {
    this.context = host.services.context;
    this.renderer = host.renderer();
    this.root.matrixAutoUpdate = false;
    this.root.layers.enableAll();
    // Returning false keeps three.js from going on to the children, of which some are only coming or going.
    this.root.raycast = (raycaster, intersections) => {
      for (const { hit } of this.hits(raycaster)) intersections.push(hit);
      return false;
    };
    host.frame.add(this.root);
  }

  get sharedBytes(): number {
    return this.loader?.sharedBytes ?? 0;
  }

  get sharedGpuBytes(): number {
    return this.loader?.sharedGpuBytes ?? 0;
  }

  /** What a ray meets of the tiles that are drawn, in no order. */
  abstract hits(raycaster: Raycaster): ContentHit<Owner>[];

  featureAt(hit: Intersection): Feature | undefined {
    for (const { content } of this.shown) {
      const feature = content.featureAt(hit);
      if (feature) return feature;
    }
    return undefined;
  }

  /** For use between renders. Objects with fixed matrices do not notice by themselves that a parent has moved. */
  updateWorldMatrices(): void {
    this.host.frame.parent?.updateWorldMatrix(true, false, true);
    this.host.frame.updateMatrixWorld(true);
  }

  sphereInWorld(center: Vec3, radius: number, target: Sphere): Sphere {
    this.updateWorldMatrices();
    target.center.copy(center);
    target.radius = radius;
    return target.applyMatrix4(this.root.matrixWorld);
  }

  /** Runs the application's code in the midst of a frame, which must go on. Each fault is reported once. */
  guard({ url }: ContentObject, run: () => void): void {
    try {
      run();
    } catch (cause) {
      const message = `A style or a tile listener threw: ${String(cause)}`;
      if (this.reportedFaults.has(message) || this.reportedFaults.size >= 16) return;
      this.reportedFaults.add(message);
      this.host.reportError(new GlobeTilesError('invalid-argument', message, { url, cause }));
    }
  }

  /** Call once all its content is disposed of. */
  dropLoader(): void {
    this.loader?.dispose();
    this.loader = undefined;
    this.renderer = this.host.renderer();
  }

  dispose(): void {
    this.dropLoader();
    this.hideBounds();
    this.root.removeFromParent();
  }

  /** The renderer can be replaced while content loads, and the loader with it. */
  protected async loadContent(
    create: () => Loader,
    load: (loader: Loader) => Promise<TileContent>,
    signal: AbortSignal,
  ): Promise<TileContent> {
    for (;;) {
      signal.throwIfAborted();
      const loader = (this.loader ??= create());
      try {
        const content = await load(loader);
        if (loader === this.loader) return content;
        content.dispose();
      } catch (thrown) {
        if (loader === this.loader) throw thrown;
      }
    }
  }

  /** Tells the drawn tiles if the layer's shadows, render layers or light have changed, or `isTinted` has. */
  protected followLayer(isTinted: boolean): void {
    const { layer, host } = this;
    const looks = 8 * Number(isTinted) + 4 * Number(host.isLit) + 2 * Number(layer.castShadow);
    const layerFlags = 16 * layer.layers.mask + looks + Number(layer.receiveShadow);
    if (layerFlags !== this.layerFlags) for (const owner of this.shown) owner.followLayer();
    this.layerFlags = layerFlags;
  }

  /** `eye` is in the root's frame. */
  protected showBounds(tiles: Parameters<BoundsLines['show']>[0], eye: Vector3): void {
    const lines = (this.boundsLines ??= new BoundsLines());
    lines.show(tiles, eye);
    lines.position.copy(eye);
    lines.layers.mask = this.layer.layers.mask;
    if (!lines.parent) this.root.add(lines);
    lines.updateMatrixWorld(true);
  }

  protected hideBounds(): void {
    this.boundsLines?.dispose();
    this.boundsLines = undefined;
  }
}

/**
 * The code that reads content is fetched on first use, and that can fail as any download can. A success is kept, since
 * a bundler may search the page for its preloads at each `import()`.
 */
export function readerImport<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let module: Promise<Module> | undefined;
  return () =>
    (module ??= load().catch((cause: unknown) => {
      module = undefined;
      throw new GlobeTilesError('network', 'The code that reads tile content could not be loaded.', { cause });
    }));
}
