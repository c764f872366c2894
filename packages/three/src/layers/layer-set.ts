import { sampleHeights, type Streamer } from '@globe-tiles/streaming/internal';
import { Matrix4, type Camera, type Object3D } from 'three';
import type { Announcer } from '../globe/announcer';
import type { DebugView } from '../globe/debug-view';
import { globeParts, type GlobeParts } from '../globe/globe-parts';
import type { Renderer } from '../gpu/renderer';
import type { LayerHost, LayerStream } from './layer-host';

/** A layer, as its globe sees it. */
export interface Member {
  layer: Object3D;
  frame: Object3D;
  createStream: (host: LayerHost) => LayerStream;
  /** It is no longer in the globe, and its stream is disposed of. */
  onDropped: () => void;
}

/** Something that keeps step with a globe and streams nothing, such as an anchor. */
export interface Rider {
  /** Called before each render that steers. `hasChanged` is false if the views and tiles are those of the last one. */
  beforeRender(renderer: Renderer, hasChanged: boolean): void;
  /** The globe's frame has moved. The `reanchor` event follows. */
  onReanchor?(): void;
}

interface Membership {
  /**
   * Takes ECEF to the frame in which the layer's own transform is read: the globe's, as it was when the layer was last
   * in its true place. So a layer that was nudged stays where it is when the origin moves.
   */
  axes: Matrix4;
  host: LayerHost & { isVisible: boolean; isLit: boolean };
  stream: LayerStream;
}

const transform = /* @__PURE__ */ new Matrix4();
const inverse = /* @__PURE__ */ new Matrix4();
const placement = /* @__PURE__ */ new Matrix4();
const IDENTITY = /* @__PURE__ */ new Matrix4();

/** There is none for any other object, or for a globe that is disposed of. */
export function layerSetOf(globe: Object3D): LayerSet | undefined {
  const parts = globeParts.get(globe);
  if (!parts || parts.streamer.context.lifetime.aborted) return undefined;
  return (parts.layers ??= new LayerSet(globe as LayerSet['globe'], parts));
}

/** The layers that stream with one globe. */
export class LayerSet {
  readonly localFromEcef: Matrix4;
  readonly announcer: Announcer;
  private readonly streamer: Streamer;
  readonly riders = new Set<Rider>();
  private readonly members = new Map<Member, Membership>();

  constructor(
    readonly globe: Object3D & { readonly debug: DebugView },
    private readonly parts: GlobeParts,
  ) {
    this.localFromEcef = parts.localFromEcef;
    this.announcer = parts.announcer;
    this.streamer = parts.streamer;
  }

  get renderer(): Renderer | undefined {
    return this.parts.renderer;
  }

  /** `isGlobe` is false if this globe is a layer's own, inside it. */
  add(member: Member, isGlobe: boolean): LayerStream {
    const { streamer, globe } = this;
    member.frame.matrix.copy(this.localFromEcef);
    if (!isGlobe) member.frame.matrix.premultiply(globe.matrix);
    member.frame.matrixWorldNeedsUpdate = true;
    const host: Membership['host'] = {
      services: streamer,
      isGlobe,
      frame: member.frame,
      ecefFromFrame: new Matrix4(),
      debug: globe.debug,
      isVisible: true,
      isLit: true,
      renderer: () => this.renderer,
      groundAt: (place) => streamer.surface?.groundAt(place),
      sampleGround: (places) => sampleHeights(streamer, places, {}),
      reportError: (error) => this.announcer.reportError(error),
    };
    const axes = this.localFromEcef.clone();
    if (isGlobe) this.follow(member, host, axes);
    const stream = member.createStream(host);
    this.members.set(member, { host, stream, axes });
    streamer.addStream(stream, () => host.isVisible);
    return stream;
  }

  remove(member: Member): void {
    const membership = this.members.get(member);
    if (!membership) return;
    this.members.delete(member);
    this.streamer.removeStream(membership.stream);
    member.onDropped();
  }

  /** Call before a frame is planned, or a layer is asked about heights. */
  refresh(): void {
    for (const [member, { host, stream, axes }] of this.members) {
      if (!host.isGlobe) continue;
      const change = this.follow(member, host, axes);
      if (change === 'left') this.remove(member);
      else if (change) this.streamer.invalidate();
      if (change === 'moved') stream.onMoved?.();
    }
  }

  beforeRender(camera: Camera, renderer: Renderer, isLit: boolean, hasChanged: boolean): void {
    for (const { host, stream } of this.members.values()) {
      host.isLit = isLit;
      stream.beforeRender?.(camera, renderer);
    }
    for (const rider of this.riders) rider.beforeRender(renderer, hasChanged);
  }

  /** Call when `localFromEcef` has changed. */
  noteReanchor(): void {
    this.refresh();
    for (const rider of this.riders) rider.onReanchor?.();
  }

  /** Call when the renderer, or its GPU context, is no longer the one that the layers have drawn with. */
  noteNewRenderer(): void {
    for (const { stream } of this.members.values()) stream.onRendererChanged?.();
  }

  dispose(): void {
    this.riders.clear();
    for (const member of this.members.keys()) {
      this.remove(member);
      member.layer.dispose();
    }
  }

  /** Through local matrices, so that moving the globe does not stir the last digits of a layer's place in it. */
  private follow(
    { layer, frame }: Member,
    host: Membership['host'],
    axes: Matrix4,
  ): 'left' | 'moved' | 'toggled' | undefined {
    transform.identity();
    let isVisible = true;
    for (let object: Object3D | null = layer; object !== this.globe; object = object.parent) {
      if (!object) return 'left';
      if (object.matrixAutoUpdate) object.updateMatrix();
      transform.premultiply(object.matrix);
      isVisible &&= object.visible;
    }
    placement.copy(this.localFromEcef);
    if (transform.equals(IDENTITY)) {
      axes.copy(this.localFromEcef);
    } else {
      placement.premultiply(inverse.copy(transform).invert());
      transform.premultiply(inverse.copy(axes).invert()).multiply(axes);
      if (axes.equals(this.localFromEcef)) placement.copy(axes);
      else placement.multiply(transform);
    }
    if (!placement.equals(frame.matrix)) {
      frame.matrix.copy(placement);
      frame.updateWorldMatrix(true, true, true);
    }
    const change = !transform.equals(host.ecefFromFrame)
      ? 'moved'
      : isVisible !== host.isVisible
        ? 'toggled'
        : undefined;
    host.ecefFromFrame.copy(transform);
    host.isVisible = isVisible;
    return change;
  }
}
