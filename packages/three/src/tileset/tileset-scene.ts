import { resolveUri, type FetchedContent, type TilesetTarget } from '@globe-tiles/streaming/internal';
import { Matrix4, Vector3, type Camera, type Object3D, type Raycaster } from 'three';
import type { TileContent } from '../content/tile-content';
import { hasListener } from '../globe/unheard-errors';
import { ContentScene, readerImport, type ContentHit } from '../layers/content-scene';
import type { LayerHost } from '../layers/layer-host';
import type { ContentLoader, TileBatches } from './on-demand';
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

export type TileHit = ContentHit<TileObject>;

const importContent = /* @__PURE__ */ readerImport(() => import('./on-demand'));
const tilesetFromWorld = /* @__PURE__ */ new Matrix4();
const eye = /* @__PURE__ */ new Vector3();
const forward = /* @__PURE__ */ new Vector3();

/** The three.js side of one tileset: it makes the objects, and holds those that are drawn. */
export class TilesetScene extends ContentScene<TileObject, ContentLoader> implements TilesetTarget {
  styleRevision = 0;
  /** Made with the first content. */
  batches: TileBatches | undefined;
  /** What new batches may take of the memory budget. */
  readonly batchRoom = { bytes: 0 };

  constructor(
    layer: Object3D,
    public settings: TilesetSettings,
    host: LayerHost,
  ) {
    super(layer, host);
    // This runs alongside the fetch of the tileset. If it fails, the first tile tries again and reports it.
    const { context } = this;
    importContent()
      .then(({ warmUp }) => warmUp({ context, renderer: () => host.renderer(), ellipsoid: context.ellipsoid }))
      .catch(() => {});
  }

  get hasLoadHook(): boolean {
    return hasListener(this.layer, 'tile-load');
  }

  async decode({ url, bytes, tile }: FetchedContent, signal: AbortSignal): Promise<TileObject> {
    const { ContentLoader, TileBatches } = await importContent();
    const { file, transform } = tile.description;
    const base = /^data:/i.test(url) ? file.url : url;
    const resolveUrl = (uri: string): string => resolveUri(uri, base);
    const create = (): ContentLoader =>
      new ContentLoader({ context: this.context, renderer: () => this.host.renderer(), ellipsoid: file.ellipsoid });
    const load = (loader: ContentLoader): Promise<TileContent> => {
      this.batches ??= new TileBatches(this.root, this.layer, this.batchRoom);
      const ecefFromTile = new Matrix4().fromArray(transform).premultiply(this.root.matrix);
      return loader.load({ url, bytes, upAxis: file.header.upAxis, resolveUrl, ecefFromTile }, signal);
    };
    return new TileObject(await this.loadContent(create, load, signal), tile, url, this);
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
    const { shown, host, root, batches } = this;
    this.followLayer(host.debug.levels);
    const wasTraversed = batches?.parked.wasTraversed ?? false;
    for (const owner of shown) owner.checkBatching(wasTraversed);
    batches?.sync();
    if (!host.debug.bounds) this.hideBounds();
    if (!hasBackdrops && !host.debug.bounds) return;

    tilesetFromWorld.copy(root.matrixWorld).invert();
    eye.setFromMatrixPosition(camera.matrixWorld).applyMatrix4(tilesetFromWorld);
    forward.setFromMatrixColumn(camera.matrixWorld, 2).negate().transformDirection(tilesetFromWorld);
    const isParallel = camera.projectionMatrix.elements[11] === 0;
    for (const owner of shown) if (owner.isBackdrop) owner.pushBack(eye, isParallel ? forward : undefined);
    if (host.debug.bounds) this.showBounds([...shown], eye);
  }

  announce(type: 'tile-load' | 'tile-unload', owner: TileObject): void {
    const event = { type, object: owner.content.object, url: owner.url, level: owner.tile.level };
    this.guard(owner, () => this.layer.dispatchEvent(event as never));
  }

  override dropLoader(): void {
    this.batches?.dispose();
    this.batches = undefined;
    super.dropLoader();
  }
}
