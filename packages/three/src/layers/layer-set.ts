import { sampleHeights, type Streamer } from '@globe-tiles/streaming/internal';
import { Matrix4, type Camera, type Object3D } from 'three';
import type { Announcer } from '../globe/announcer';
import type { DebugView } from '../globe/debug-view';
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

interface Membership {
  host: LayerHost & { isVisible: boolean; isLit: boolean };
  stream: LayerStream;
}

const layerSets = /* @__PURE__ */ new WeakMap<Object3D, LayerSet>();
const transform = /* @__PURE__ */ new Matrix4();
const IDENTITY = /* @__PURE__ */ new Matrix4();

export function layerSetOf(globe: Object3D): LayerSet | undefined {
  return layerSets.get(globe);
}

/** The layers that stream with one globe. */
export class LayerSet {
  renderer: Renderer | undefined;
  private readonly members = new Map<Member, Membership>();
  private readonly ecefFromLocal: Matrix4;

  constructor(
    readonly globe: Object3D & { readonly debug: DebugView },
    private readonly localFromEcef: Matrix4,
    private readonly streamer: Streamer,
    private readonly announcer: Announcer,
  ) {
    this.ecefFromLocal = localFromEcef.clone().invert();
    layerSets.set(globe, this);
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
    if (isGlobe) this.follow(member, host);
    const stream = member.createStream(host);
    this.members.set(member, { host, stream });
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
    for (const [member, { host, stream }] of this.members) {
      if (!host.isGlobe) continue;
      const change = this.follow(member, host);
      if (change === 'left') this.remove(member);
      else if (change) this.streamer.invalidate();
      if (change === 'moved') stream.onMoved?.();
    }
  }

  beforeRender(camera: Camera, renderer: Renderer, isLit: boolean): void {
    for (const { host, stream } of this.members.values()) {
      host.isLit = isLit;
      stream.beforeRender?.(camera, renderer);
    }
  }

  noteRenderer(renderer: Renderer | undefined): void {
    const hadOne = this.renderer !== undefined;
    this.renderer = renderer;
    if (hadOne) for (const { stream } of this.members.values()) stream.onRendererChanged?.();
  }

  dispose(): void {
    layerSets.delete(this.globe);
    for (const member of this.members.keys()) {
      this.remove(member);
      member.layer.dispose();
    }
    this.renderer = undefined;
  }

  /** Through local matrices, so that moving the globe does not stir the last digits of a layer's place in it. */
  private follow({ layer }: Member, host: Membership['host']): 'left' | 'moved' | 'toggled' | undefined {
    transform.identity();
    let isVisible = true;
    for (let object: Object3D | null = layer; object !== this.globe; object = object.parent) {
      if (!object) return 'left';
      if (object.matrixAutoUpdate) object.updateMatrix();
      transform.premultiply(object.matrix);
      isVisible &&= object.visible;
    }
    if (!transform.equals(IDENTITY)) transform.premultiply(this.ecefFromLocal).multiply(this.localFromEcef);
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
