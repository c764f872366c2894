import { boundsOfSceneBox } from '@globe-tiles/core/internal';
import type { ManifestSource } from '@globe-tiles/streaming';
import { countManifest, layerDisposedError } from '@globe-tiles/streaming/internal';
import { Sphere, type Intersection, type Raycaster } from 'three';
import type { Feature } from '../content/tile-content';
import { createDebugView, type DebugView } from '../globe/debug-view';
import type { LayerHost, LayerStream } from '../layers/layer-host';
import { TileLayer } from '../layers/tile-layer';
import type { TilesetPick, TilesetStats } from '../tileset/tileset-layer';
import type { Planting } from '../tileset/tileset-options';
import type { ManifestLayerEventMap } from './manifest-events';
import { checkSettings, checkSource, type ManifestLayerOptions, type ManifestSettings } from './manifest-options';
import { ManifestScene } from './manifest-scene';
import { PlantedManifest } from './planted-manifest';

/** What a manifest layer draws now, and what it holds back. */
export interface ManifestStats extends TilesetStats {
  /** Tiles drawn in each form. */
  full: number;
  lod: number;
  hlod: number;
  /** Meshes of large tiles that are due, and wait their turn to go to the GPU. */
  pendingMeshes: number;
  /** Tiles in range that each gate keeps from loading, and those that a full budget coarsens or leaves out. */
  heldBack: { frustum: number; interior: number; floor: number; budget: number };
}

/** What a ray met in a manifest layer. */
export interface ManifestPick extends TilesetPick {
  /** The `tile_id` of the tile that was hit. */
  id: string;
}

/** A town, a campus or an interior, streamed by distance from a scene manifest. Add it to a globe, or to a scene. */
export class ManifestLayer extends TileLayer<ManifestLayerEventMap> {
  readonly isManifestLayer = true;
  /** `levels` colours full content, each LOD level and HLODs. The globe's own switches work too. */
  readonly debug: DebugView = createDebugView(() => this.#stream?.scene.host.services.invalidate());

  readonly #options: ManifestLayerOptions;
  #source: string | ManifestSource;
  #settings: ManifestSettings;
  #stream: PlantedManifest | undefined;

  constructor(source: string | URL | ManifestSource, options: ManifestLayerOptions = {}) {
    super();
    this.#source = checkSource(source);
    this.#settings = checkSettings(options);
    this.#options = { ...options };
  }

  /** A URL comes back absolute. Assigning another frees all of the old scene, even in mid-load. */
  get source(): string | ManifestSource {
    return this.#source;
  }

  set source(source: string | URL | ManifestSource) {
    const checked = checkSource(source);
    if (checked === this.#source) return;
    this.#source = checked;
    this.restart();
  }

  /** Of its manifest, made absolute. A source's is known once the layer has looked it up. */
  get url(): string | undefined {
    return typeof this.#source === 'string' ? this.#source : this.#stream?.url;
  }

  /** Where the scene is planted. Assign a whole new place to move it. */
  get at(): Readonly<Planting> | undefined {
    return this.#settings.at;
  }

  set at(at: Planting | undefined) {
    this.#change('at', at);
  }

  /** Metres. */
  get heightOffset(): number {
    return this.#settings.heightOffset;
  }

  set heightOffset(metres: number) {
    this.#change('heightOffset', metres);
  }

  get clampToGround(): boolean {
    return this.#settings.clampToGround;
  }

  set clampToGround(isClamped: boolean) {
    this.#change('clampToGround', isClamped);
  }

  /** Metres. */
  get queryRadius(): number {
    return this.#settings.queryRadius;
  }

  set queryRadius(metres: number) {
    this.#change('queryRadius', metres);
  }

  /** A share of a switch distance. */
  get hysteresis(): number {
    return this.#settings.hysteresis;
  }

  set hysteresis(share: number) {
    this.#change('hysteresis', share);
  }

  /** Seconds. */
  get minSwitchInterval(): number {
    return this.#settings.minSwitchInterval;
  }

  set minSwitchInterval(seconds: number) {
    this.#change('minSwitchInterval', seconds);
  }

  /** Seconds. */
  get gracePeriod(): number {
    return this.#settings.gracePeriod;
  }

  set gracePeriod(seconds: number) {
    this.#change('gracePeriod', seconds);
  }

  /** Seconds. */
  get minResidence(): number {
    return this.#settings.minResidence;
  }

  set minResidence(seconds: number) {
    this.#change('minResidence', seconds);
  }

  /** Metres. */
  get frustumPadding(): number {
    return this.#settings.frustumPadding;
  }

  set frustumPadding(metres: number) {
    this.#change('frustumPadding', metres);
  }

  /** Metres. */
  get floorRange(): number {
    return this.#settings.floorRange;
  }

  set floorRange(metres: number) {
    this.#change('floorRange', metres);
  }

  /** Metres. */
  get guardDistance(): number {
    return this.#settings.guardDistance;
  }

  set guardDistance(metres: number) {
    this.#change('guardDistance', metres);
  }

  /** Full tiles that load at once. */
  get maxLoads(): number {
    return this.#settings.maxLoads;
  }

  set maxLoads(count: number) {
    this.#change('maxLoads', count);
  }

  /** Changing it reloads what is drawn. */
  get batching(): boolean {
    return this.#settings.batching;
  }

  set batching(isOn: boolean) {
    this.#change('batching', isOn);
  }

  /** Counted afresh each time that it is read. */
  get stats(): Readonly<ManifestStats> {
    return this.#stream?.counts ?? countManifest(undefined);
  }

  /** Frees all content and ends its requests at once, past every grace. What is in range then loads again. */
  unloadAll(): void {
    this.#stream?.unloadAll();
  }

  /** The nearest of what is drawn that a ray meets, with its tile. */
  pick(raycaster: Raycaster): ManifestPick | undefined {
    const hits = this.#stream?.scene.hits(raycaster) ?? [];
    if (hits.length === 0) return undefined;
    const { hit, owner } = hits.reduce((nearest, each) => (each.hit.distance < nearest.hit.distance ? each : nearest));
    return { hit, feature: owner.content.featureAt(hit), url: owner.url, id: owner.id };
  }

  /** The feature at a hit that a `Raycaster` has just found on this layer, if its content has features. */
  featureAt(hit: Intersection): Feature | undefined {
    return this.#stream?.scene.featureAt(hit);
  }

  /** It needs no frames, and rejects if the manifest cannot be opened. */
  async getBoundingSphere(target: Sphere = new Sphere()): Promise<Sphere> {
    this.join(true);
    const stream = this.#stream;
    if (!stream) throw layerDisposedError();
    try {
      const { box, radius } = boundsOfSceneBox((await stream.whenPlaced()).bounds);
      return stream.scene.sphereInWorld(box.center, radius, target);
    } catch (thrown) {
      // It has moved to another globe meanwhile, or been given another source.
      if (this.#stream !== stream) return this.getBoundingSphere(target);
      throw thrown;
    }
  }

  /** Another layer with the same source, settings and transform, which streams for itself. */
  override clone(): this {
    return new ManifestLayer(this.#source, { ...this.#options, ...this.#settings }).copy(this, false) as this;
  }

  /** @internal */
  protected createStream(host: LayerHost): LayerStream {
    const options = { ...this.#options, source: this.#source };
    return (this.#stream = new PlantedManifest(options, this.#settings, new ManifestScene(this, host)));
  }

  #change<Name extends keyof ManifestSettings>(name: Name, value: ManifestLayerOptions[Name]): void {
    if (value === this.#settings[name]) return;
    this.#settings = checkSettings({ ...this.#settings, [name]: value });
    this.#stream?.configure(this.#settings);
  }
}
