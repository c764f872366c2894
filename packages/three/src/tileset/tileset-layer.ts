import type { TilesetSource } from '@globe-tiles/streaming';
import { layerDisposedError } from '@globe-tiles/streaming/internal';
import { Sphere, type Intersection, type Raycaster } from 'three';
import type { Feature, FeatureStyle } from '../content/tile-content';
import type { GlobeTilesEventMap } from '../globe/announcer';
import type { LayerHost, LayerStream } from '../layers/layer-host';
import { TileLayer } from '../layers/tile-layer';
import { SceneStream } from './scene-stream';
import {
  checkSettings,
  checkSource,
  type Planting,
  type TilesetLayerOptions,
  type TilesetSettings,
} from './tileset-options';
import { TilesetScene, type TileEvent, type TileHit } from './tileset-scene';

/** The events of a `TilesetLayer`. It fires those of a globe only in a scene that has none. */
export interface TilesetLayerEventMap extends GlobeTilesEventMap {
  /** Before a tile is first drawn. Swap its materials here. */
  'tile-load': TileEvent;
  /** Before a tile is freed. Dispose of what you gave it here. */
  'tile-unload': TileEvent;
}

/** What a layer draws now. */
export interface TilesetStats {
  tiles: number;
  /** Instances multiplied. */
  triangles: number;
  points: number;
}

/** What `TilesetLayer.pick` finds. */
export interface TilesetPick {
  hit: Intersection;
  /** Left out where the content has no features. */
  feature: Feature | undefined;
  /** The file that was hit. */
  url: string;
}

/** A 3D Tiles tileset. Add it to a globe, or to a scene that has none. */
export class TilesetLayer extends TileLayer<TilesetLayerEventMap> {
  readonly isTilesetLayer = true;

  readonly #options: TilesetLayerOptions;
  readonly #stats: TilesetStats = { tiles: 0, triangles: 0, points: 0 };
  #source: string | TilesetSource;
  #settings: TilesetSettings;
  #stream: SceneStream | undefined;

  constructor(source: string | URL | TilesetSource, options: TilesetLayerOptions = {}) {
    super();
    this.#source = checkSource(source);
    this.#settings = checkSettings(options);
    this.#options = { ...options };
  }

  /** A URL comes back absolute. Assigning another frees all of the old tileset, even in mid-load. */
  get source(): string | TilesetSource {
    return this.#source;
  }

  set source(source: string | URL | TilesetSource) {
    const checked = checkSource(source);
    if (checked === this.#source) return;
    this.#source = checked;
    this.restart();
  }

  /** Of its `tileset.json`, made absolute. A provider's is known once the layer has looked it up. */
  get url(): string | undefined {
    return typeof this.#source === 'string' ? this.#source : this.#stream?.url;
  }

  /** CSS pixels. Lower is sharper, and loads more. */
  get maxScreenSpaceError(): number {
    return this.#settings.maxScreenSpaceError;
  }

  set maxScreenSpaceError(pixels: number) {
    this.#change('maxScreenSpaceError', pixels);
  }

  /** Where a tileset with local coordinates is planted. Assign a whole new place to move it. */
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

  /** Colours and hides features, with no reloading. Assign the same function again when its answers change. */
  get style(): FeatureStyle | undefined {
    return this.#settings.style;
  }

  set style(style: FeatureStyle | undefined) {
    this.#change('style', style);
  }

  /** CSS pixels. */
  get pointSize(): number {
    return this.#settings.pointSize;
  }

  set pointSize(pixels: number) {
    this.#change('pointSize', pixels);
  }

  /** One object, brought up to date each time that it is read from here. */
  get stats(): Readonly<TilesetStats> {
    const stats = Object.assign(this.#stats, { tiles: this.#stream?.drawn.shown.size ?? 0, triangles: 0, points: 0 });
    this.#stream?.forEachDrawn(({ triangles, points }) => {
      stats.triangles += triangles;
      stats.points += points;
    });
    return stats;
  }

  /** The nearest of what is drawn that a ray meets, with its feature. */
  pick(raycaster: Raycaster): TilesetPick | undefined {
    let nearest: TileHit | undefined;
    for (const each of this.#stream?.scene.hits(raycaster) ?? []) {
      if (!nearest || each.hit.distance < nearest.hit.distance) nearest = each;
    }
    return (
      nearest && { hit: nearest.hit, feature: nearest.owner.content.featureAt(nearest.hit), url: nearest.owner.url }
    );
  }

  /** The feature at a hit that a `Raycaster` has just found on this layer, if its content has features. */
  featureAt(hit: Intersection): Feature | undefined {
    return this.#stream?.scene.featureAt(hit);
  }

  /** It needs no frames, and rejects if the tileset cannot be opened. */
  async getBoundingSphere(target: Sphere = new Sphere()): Promise<Sphere> {
    this.join(true);
    const stream = this.#stream;
    if (!stream) throw layerDisposedError();
    let bounds;
    try {
      ({ bounds } = await stream.whenPlaced());
    } catch (thrown) {
      // It was asked before it was added to its globe, or has moved to another.
      if (this.#stream !== stream) return this.getBoundingSphere(target);
      throw thrown;
    }
    return stream.scene.sphereInWorld(bounds.box.center, bounds.radius, target);
  }

  /** Another layer with the same source, settings and transform, which streams for itself. */
  override clone(): this {
    return new TilesetLayer(this.#source, { ...this.#options, ...this.#settings }).copy(this, false) as this;
  }

  /** @internal */
  protected createStream(host: LayerHost): LayerStream {
    const options = { ...this.#options, source: this.#source };
    return (this.#stream = new SceneStream(options, new TilesetScene(this, this.#settings, host)));
  }

  #change<Name extends keyof TilesetSettings>(name: Name, value: TilesetLayerOptions[Name]): void {
    if (value === this.#settings[name] && (name !== 'style' || !value)) return;
    this.#settings = checkSettings({ ...this.#settings, [name]: value });
    this.#stream?.configure(this.#settings, name === 'style');
  }
}
