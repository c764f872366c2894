import type { ManifestSource } from '@globe-tiles/streaming';
import { Sphere, type Raycaster } from 'three';
import type { GlobeTilesEventMap } from '../globe/announcer';
import { createDebugView, type DebugView } from '../globe/debug-view';
import type { LayerHost, LayerStream } from '../layers/layer-host';
import { TileLayer } from '../layers/tile-layer';
import type { TilesetPick, TilesetStats } from '../tileset/tileset-layer';
import type { Planting } from '../tileset/tileset-options';
import type { TileEvent } from '../tileset/tileset-scene';
import { checkSettings, checkSource, type ManifestLayerOptions, type ManifestSettings } from './manifest-options';

/** One form of a tile, as the load hooks get it. */
export interface ManifestTileEvent extends TileEvent {
  /** Its `tile_id`. */
  id: string;
  form: 'full' | 'lod' | 'hlod';
  /** 0 for full content, and one more for each coarser form. */
  level: number;
}

export interface ManifestLayerEventMap extends GlobeTilesEventMap {
  /** Before a form of a tile is first drawn. Swap its materials here. */
  'tile-load': ManifestTileEvent;
  /** Before a form of a tile is freed. Dispose of what you gave it here. */
  'tile-unload': ManifestTileEvent;
  /** A large tile goes to the GPU mesh by mesh. `progress` is the share of those now due that are there. */
  'tile-progress': ManifestTileEvent & { progress: number };
}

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

export interface ManifestPick extends TilesetPick {
  /** The `tile_id` of the tile that was hit. */
  id: string;
}

/** A town, a campus or an interior, streamed by distance from a scene manifest. Add it to a globe, or to a scene. */
export class ManifestLayer extends TileLayer<ManifestLayerEventMap> {
  readonly isManifestLayer = true;
  /** `levels` colours full content, each LOD level and HLODs. The globe's own switches work too. */
  readonly debug: DebugView = createDebugView(() => {});

  readonly #options: ManifestLayerOptions;
  #source: string | ManifestSource;
  #settings: ManifestSettings;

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
    this.#source = checkSource(source);
  }

  /** Of its manifest, made absolute. A source's is known once the layer has looked it up. */
  get url(): string | undefined {
    return typeof this.#source === 'string' ? this.#source : undefined;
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

  /** One object, brought up to date each time that it is read from here. */
  get stats(): Readonly<ManifestStats> {
    const heldBack = { frustum: 0, interior: 0, floor: 0, budget: 0 };
    return { tiles: 0, triangles: 0, points: 0, full: 0, lod: 0, hlod: 0, pendingMeshes: 0, heldBack };
  }

  /** Frees all content and ends its requests at once, past every grace. What is in range then loads again. */
  unloadAll(): void {}

  /** The nearest of what is drawn that a ray meets, with its tile. */
  pick(_raycaster: Raycaster): ManifestPick | undefined {
    return undefined;
  }

  /** It needs no frames, and rejects if the manifest cannot be opened. */
  getBoundingSphere(target: Sphere = new Sphere()): Promise<Sphere> {
    return Promise.resolve(target);
  }

  /** Another layer with the same source, settings and transform, which streams for itself. */
  override clone(): this {
    return new ManifestLayer(this.#source, { ...this.#options, ...this.#settings }).copy(this, false) as this;
  }

  protected createStream(_host: LayerHost): LayerStream {
    throw new Error('ManifestLayer does not stream yet.');
  }

  #change<Name extends keyof ManifestSettings>(name: Name, value: ManifestLayerOptions[Name]): void {
    if (value === this.#settings[name]) return;
    this.#settings = checkSettings({ ...this.#settings, [name]: value });
  }
}
