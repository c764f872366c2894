import type { Attribution } from '@globe-tiles/streaming';
import { Group, LOD, Object3D, type Object3DEventMap, type Sphere } from 'three';
import { GlobeTiles } from '../globe-tiles';
import type { GlobeTilesEventMap } from '../globe/announcer';
import { errorLogger, hasErrorListener } from '../globe/unheard-errors';
import type { LayerHost, LayerStream } from './layer-host';
import { layerSetOf, type LayerSet, type Member } from './layer-set';

const GLOBE_EVENTS = ['error', 'needs-render', 'progress', 'settled', 'attribution'] as const;

/**
 * Streamed content. In a globe it shares that globe's scheduler, budget and events. In a scene with no globe it has
 * its own, and fires those events itself.
 */
export abstract class TileLayer<Events extends Object3DEventMap = GlobeTilesEventMap> extends Object3D<Events> {
  readonly isTileLayer = true;

  readonly #member: Member;
  /** Comes before the content, so that a globe of the layer's own updates before that is gathered. */
  readonly #ownGlobeSlot = new Group();
  #set: LayerSet | undefined;
  #ownGlobe: GlobeTiles | undefined;
  #isDisposed = false;

  constructor() {
    super();
    const frame = Object.assign(new Group(), { matrixAutoUpdate: false });
    const onDropped = (): void => void (this.#set = undefined);
    this.#member = { layer: this, frame, createStream: (host) => this.createStream(host), onDropped };

    // A group that holds the layer can move to another parent with no event, so each render checks too.
    const watcher = Object.assign(new LOD(), { matrixAutoUpdate: false, update: () => this.join(true) });
    watcher.layers.enableAll();
    this.add(watcher, this.#ownGlobeSlot, frame);
    const events = this as Object3D;
    events.addEventListener('added', () => this.join(false));
    events.addEventListener('removed', () => this.#leave());
  }

  /** As `GlobeTiles.settled`, for the globe that the layer is in, or for the layer alone. */
  get settled(): boolean {
    return (this.#set?.globe as GlobeTiles | undefined)?.settled ?? false;
  }

  /** The credits of what is on screen, for the globe that the layer is in, or for the layer alone. */
  get attributions(): readonly Attribution[] {
    return (this.#set?.globe as GlobeTiles | undefined)?.attributions ?? [];
  }

  /** A sphere in world space round all of the layer, once its root has loaded. */
  abstract getBoundingSphere(target?: Sphere): Promise<Sphere>;

  /** Frees everything and ends every request. It is safe at any moment, and twice. */
  override dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.#leave();
    super.dispose();
  }

  /**
   * Called each time that the layer joins a globe. The stream is disposed of when it leaves.
   * @internal
   */
  protected abstract createStream(host: LayerHost): LayerStream;

  /**
   * Makes sure of a stream: with the nearest globe above or, if `evenAlone`, with one of the layer's own.
   * @internal
   */
  protected join(evenAlone: boolean): void {
    if (this.#isDisposed) return;
    let set: LayerSet | undefined;
    for (let above = this.parent; above && !set; above = above.parent) set = layerSetOf(above);
    if (set ? set === this.#set : this.#ownGlobe || !evenAlone) return;
    this.#leave();
    this.#set = set ?? this.#startAlone();
    this.#set.add(this.#member, set !== undefined);
  }

  /**
   * Disposes of the stream, and makes another in the same globe.
   * @internal
   */
  protected restart(): void {
    const set = this.#set;
    if (!set) return;
    set.remove(this.#member);
    // A listener may have disposed of the layer as its tiles went.
    if (this.#isDisposed) return;
    this.#set = set;
    set.add(this.#member, set.globe !== this.#ownGlobe);
  }

  #startAlone(): LayerSet {
    const globe = (this.#ownGlobe = new GlobeTiles({ terrain: null, imagery: null }));
    // Content is Z-up, and this stands it on a Y-up scene with east along +X.
    globe.rotation.y = Math.PI / 2;
    globe.updateMatrix();
    this.#ownGlobeSlot.add(globe);
    globe.updateWorldMatrix(true, true);
    const events = this as unknown as Object3D<GlobeTilesEventMap>;
    for (const type of GLOBE_EVENTS) globe.addEventListener(type, (event) => events.dispatchEvent({ ...event }));
    const log = errorLogger();
    globe.addEventListener('error', ({ error }) => hasErrorListener(events) || log(error));
    return layerSetOf(globe) as LayerSet;
  }

  #leave(): void {
    this.#set?.remove(this.#member);
    this.#ownGlobe?.removeFromParent().dispose();
    this.#ownGlobe = undefined;
  }
}
