import { GlobeTilesError } from '@globe-tiles/core';
import {
  resolveUri,
  type FetchedContent,
  type TilesetTarget,
  type BuiltInContext,
} from '@globe-tiles/streaming/internal';
import { Group, Matrix4, Vector3, type Camera, type Intersection, type Object3D, type Raycaster } from 'three';
import type { ContentLoader } from '../content';
import { BoundsLines } from '../debug/bounds-lines';
import type { Renderer } from '../gpu/renderer';
import type { LayerHost } from '../layers/layer-host';
import { TileObject } from './tile-object';
import type { TilesetSettings } from './tileset-options';

/** One file of a tile, as the load hooks get it. */
export interface TileEvent {
  /** Its meshes and points. */
  object: Object3D;
  url: string;
  /** 0 for the root. */
  level: number;
}

export interface TileHit {
  hit: Intersection;
  owner: TileObject;
}

const tilesetFromWorld = /* @__PURE__ */ new Matrix4();
const eye = /* @__PURE__ */ new Vector3();
const forward = /* @__PURE__ */ new Vector3();

/** The three.js side of one tileset: it makes the objects, and holds those that are drawn. */
export class TilesetScene implements TilesetTarget {
  /** Its frame is the tileset's own. */
  readonly root = new Group();
  readonly shown = new Set<TileObject>();
  styleRevision = 0;
  /** What the content so far was made for. */
  renderer: Renderer | undefined;
  /** Reads the files that content refers to. */
  context: BuiltInContext;

  private loader: ContentLoader | undefined;
  private boundsLines: BoundsLines | undefined;
  private readonly reportedFaults = new Set<string>();
  private layerFlags = NaN;

  constructor(
    readonly layer: Object3D,
    public settings: TilesetSettings,
    readonly host: LayerHost,
  ) {
    this.context = host.services.context;
    this.renderer = host.renderer();
    this.root.matrixAutoUpdate = false;
    this.root.layers.enableAll();
    // Returning false keeps three.js from going on to the children, of which some are only fading out.
    this.root.raycast = (raycaster, intersections) => {
      for (const { hit } of this.hits(raycaster)) intersections.push(hit);
      return false;
    };
    host.frame.add(this.root);
    // This runs alongside the fetch of the tileset. If it fails, the first tile tries again and reports it.
    importContent().catch(() => {});
  }

  get sharedBytes(): number {
    return this.loader?.sharedBytes ?? 0;
  }

  get sharedGpuBytes(): number {
    return this.loader?.sharedGpuBytes ?? 0;
  }

  async decode({ url, bytes, tile }: FetchedContent, signal: AbortSignal): Promise<TileObject> {
    const { ContentLoader } = await importContent();
    const { file, transform } = tile.description;
    const base = /^data:/i.test(url) ? file.url : url;
    const resolveUrl = (uri: string): string => resolveUri(uri, base);
    // The renderer can be replaced meanwhile, and the loader with it.
    for (;;) {
      signal.throwIfAborted();
      const loader = (this.loader ??= new ContentLoader({
        context: this.context,
        renderer: () => this.host.renderer(),
        ellipsoid: file.ellipsoid,
      }));
      const ecefFromTile = new Matrix4().fromArray(transform).premultiply(this.root.matrix);
      try {
        const content = await loader.load({ url, bytes, upAxis: file.header.upAxis, resolveUrl, ecefFromTile }, signal);
        if (loader === this.loader) return new TileObject(content, tile, url, this);
        content.dispose();
      } catch (thrown) {
        if (loader === this.loader) throw thrown;
      }
    }
  }

  /** For use between renders. Objects with fixed matrices do not notice by themselves that a parent has moved. */
  updateWorldMatrices(): void {
    this.host.frame.parent?.updateWorldMatrix(true, false, true);
    this.host.frame.updateMatrixWorld(true);
  }

  /** What a ray meets of the tiles that are drawn, in no order. A backdrop counts only where no finer tile is hit. */
  hits(raycaster: Raycaster): TileHit[] {
    const hits: TileHit[] = [];
    for (const isBackdrop of [false, true]) {
      for (const owner of this.shown) {
        if (owner.isLeaving || owner.isBackdrop !== isBackdrop) continue;
        for (const hit of owner.intersect(raycaster)) hits.push({ hit, owner });
      }
      if (hits.length > 0) break;
    }
    return hits;
  }

  beforeRender(camera: Camera, hasBackdrops: boolean): void {
    const { layer, shown, host, root } = this;
    const layerFlags =
      8 * layer.layers.mask + 4 * Number(host.isLit) + 2 * Number(layer.castShadow) + Number(layer.receiveShadow);
    if (layerFlags !== this.layerFlags) for (const owner of shown) owner.followLayer();
    this.layerFlags = layerFlags;
    if (!hasBackdrops && !host.debug.bounds && !this.boundsLines) return;

    tilesetFromWorld.copy(root.matrixWorld).invert();
    eye.setFromMatrixPosition(camera.matrixWorld).applyMatrix4(tilesetFromWorld);
    forward.setFromMatrixColumn(camera.matrixWorld, 2).negate().transformDirection(tilesetFromWorld);
    const isParallel = camera.projectionMatrix.elements[11] === 0;
    for (const owner of shown) if (owner.isBackdrop) owner.pushBack(eye, isParallel ? forward : undefined);
    if (host.debug.bounds) this.showBounds();
    else this.hideBounds();
  }

  announce(type: 'tile-load' | 'tile-unload', owner: TileObject): void {
    const event = { type, object: owner.content.object, url: owner.url, level: owner.tile.level };
    this.guard(owner, () => this.layer.dispatchEvent(event as never));
  }

  /** Runs the application's code in the midst of a frame, which must go on. Each fault is reported once. */
  guard({ url }: TileObject, run: () => void): void {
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

  private showBounds(): void {
    const lines = (this.boundsLines ??= new BoundsLines());
    lines.show([...this.shown], eye);
    lines.position.copy(eye);
    lines.layers.mask = this.layer.layers.mask;
    if (!lines.parent) this.root.add(lines);
    lines.updateMatrixWorld(true);
  }

  private hideBounds(): void {
    this.boundsLines?.dispose();
    this.boundsLines = undefined;
  }
}

async function importContent(): Promise<{ ContentLoader: typeof ContentLoader }> {
  try {
    return await import('../content');
  } catch (cause) {
    throw new GlobeTilesError('network', 'The code that reads tile content could not be loaded.', { cause });
  }
}
