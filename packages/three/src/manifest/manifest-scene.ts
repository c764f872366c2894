import type { FetchedPayload, ManifestTarget } from '@globe-tiles/streaming/internal';
import { Vector3, type Camera, type Object3D, type Raycaster } from 'three';
import type { PayloadLoader } from '../content/payload-loader';
import type { DebugView } from '../globe/debug-view';
import { ContentScene, readerImport, type ContentHit } from '../layers/content-scene';
import type { LayerHost } from '../layers/layer-host';
import { PayloadObject } from './payload-object';

const importPayloadLoader = /* @__PURE__ */ readerImport(() => import('../content/payload-loader'));
const eye = /* @__PURE__ */ new Vector3();

/** The three.js side of one manifest: it makes the objects, and holds those that are drawn. */
export class ManifestScene extends ContentScene<PayloadObject, PayloadLoader> implements ManifestTarget {
  private readonly debug: DebugView;

  constructor(layer: Object3D & { readonly debug: DebugView }, host: LayerHost) {
    super(layer, host);
    this.debug = layer.debug;
    // This runs alongside the fetch of the manifest. If it fails, the first tile tries again and reports it.
    importPayloadLoader().catch(() => {});
  }

  get isTinted(): boolean {
    return this.debug.levels || this.host.debug.levels;
  }

  async decode(payload: FetchedPayload, signal: AbortSignal): Promise<PayloadObject> {
    const { PayloadLoader } = await importPayloadLoader();
    const { host, context } = this;
    const { url, bytes, batchCell } = payload;
    const create = (): PayloadLoader =>
      new PayloadLoader({
        context,
        ellipsoid: context.ellipsoid,
        renderer: () => host.renderer(),
        reportError: (error) => host.reportError(error),
        invalidate: () => host.services.invalidate(),
      });
    const content = await this.loadContent(create, (loader) => loader.load({ url, bytes, batchCell }, signal), signal);
    return new PayloadObject(content, payload, this);
  }

  hits(raycaster: Raycaster): ContentHit<PayloadObject>[] {
    return [...this.shown].flatMap((owner) => owner.intersect(raycaster).map((hit) => ({ hit, owner })));
  }

  beforeRender(camera: Camera): void {
    this.followLayer(this.isTinted);
    if (!this.debug.bounds && !this.host.debug.bounds) return this.hideBounds();
    this.showBounds([...this.shown], this.root.worldToLocal(eye.setFromMatrixPosition(camera.matrixWorld)));
  }
}
