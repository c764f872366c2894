import type { Ellipsoid, Geodetic, Place, Vec3 } from '@globe-tiles/core';
import type { Attribution, GlobeStats, Ground, HeightOptions, TerrainSource } from '@globe-tiles/streaming';
import {
  checkedPlace,
  heightInMemory,
  leaseWorkers,
  sampleHeights,
  Streamer,
  systemClock,
} from '@globe-tiles/streaming/internal';
import { Group, Matrix4, Vector3, type Camera, type Intersection, type Raycaster } from 'three';
import type { GlobeView } from './controls/view';
import { preload, type PreloadOptions } from './frame/destination';
import { FrameDriver } from './frame/frame-driver';
import { Announcer, type GlobeTilesEventMap } from './globe/announcer';
import { createDebugView, type DebugView } from './globe/debug-view';
import { globeParts, type GlobeParts } from './globe/globe-parts';
import { defineLiveSettings } from './globe/live-settings';
import { localFromEcef, type Origin } from './globe/local-frame';
import {
  checkImagery,
  checkOptions,
  checkShading,
  checkTerrain,
  type GlobeTilesOptions,
  type Imagery,
  type ImageryEntry,
  type Shading,
} from './globe/options';
import type { Renderer } from './gpu/renderer';
import { OriginMover, type ReanchorOptions } from './origin/origin-mover';
import { checkTerrainMaterial, type TerrainMaterial } from './materials/terrain-material';
import { SurfaceRaycaster } from './surface/surface-raycaster';

const matrix = /* @__PURE__ */ new Matrix4();
const point = /* @__PURE__ */ new Vector3();

/** A planet that streams in as the camera moves. Add it to a scene: it updates itself in the render that shows it. */
export class GlobeTiles extends Group<GlobeTilesEventMap> {
  readonly isGlobeTiles = true;
  readonly ellipsoid: Ellipsoid;
  /** Set to false to steer detail only through `update`, or to freeze it. */
  autoUpdate = true;
  readonly debug: DebugView;

  /** CSS pixels. Lower is sharper, and loads more. */
  declare maxScreenSpaceError: number;
  /** A ceiling in bytes on CPU and GPU copies together. A lower one holds from the next frame. */
  declare memoryBudget: number;
  /** The most tiles to draw. */
  declare maxTiles: number;
  /** The most triangles to draw. */
  declare maxTriangles: number;
  /** Seconds for a cross-fade between levels. */
  declare fadeDuration: number;
  /** Bytes of new tiles that one frame takes in. */
  declare uploadBudget: number;
  /** Loads at once. */
  declare maxRequests: number;
  /** Loads at once from one host. */
  declare maxRequestsPerHost: number;
  /** Loads where a moving camera will be in half a second. */
  declare lookAhead: boolean;
  /** Loads a ring round the view. */
  declare preloadRing: boolean;

  readonly #options: GlobeTilesOptions;
  readonly #localFromEcef: Matrix4;
  readonly #workers = leaseWorkers();
  readonly #streamer: Streamer;
  readonly #announcer: Announcer;
  readonly #parts: GlobeParts;
  readonly #driver: FrameDriver;
  readonly #originMover: OriginMover;
  readonly #raycaster: SurfaceRaycaster;
  #terrain: TerrainSource | null;
  #imagery: readonly Required<ImageryEntry>[];
  #shading: Shading;
  #terrainMaterial: TerrainMaterial | null;
  #isDisposed = false;

  constructor(options: GlobeTilesOptions = {}) {
    super();
    const checked = checkOptions(options);
    this.ellipsoid = checked.ellipsoid;
    this.#options = { ...options };
    this.#terrain = checked.terrain;
    this.#imagery = checked.imagery;
    this.#shading = checkShading(options.shading ?? 'auto');
    this.#terrainMaterial = checkTerrainMaterial(options.terrainMaterial ?? null);
    this.#localFromEcef = localFromEcef(this.ellipsoid, options.origin);
    this.#announcer = new Announcer(this, () => this.settled);
    this.#streamer = new Streamer({
      ...checked,
      jobs: this.#workers,
      clock: systemClock,
      random: Math.random,
      onError: (error) => this.#announcer.reportError(error),
      onNeedsFrame: () => this.#announcer.askForRender(),
    });
    defineLiveSettings(this, this.#streamer);
    this.debug = createDebugView(() => this.#streamer.invalidate());
    this.#parts = { localFromEcef: this.#localFromEcef, streamer: this.#streamer, announcer: this.#announcer };
    globeParts.set(this, this.#parts);
    this.#driver = new FrameDriver(this, this.#parts);
    this.#raycaster = new SurfaceRaycaster(this.ellipsoid, this.#streamer.budget);
    this.#originMover = new OriginMover(this, this.#parts, this.#driver);
    this.#originMover.note(options.origin);
    this.add(this.#driver.hook);
    this.addEventListener('added', this.#start);
    this.addEventListener('removed', this.#pause);
  }

  /** What is at the group's origin: the option, or what `reanchor` was last given. */
  get origin(): Readonly<Origin> | undefined {
    return this.#originMover.origin;
  }

  /** Set it to change the ground. The old terrain stays on screen until the new one has loaded the view. */
  get terrain(): TerrainSource | null {
    return this.#terrain;
  }

  set terrain(terrain: TerrainSource | null) {
    if (terrain !== this.#terrain) this.#streamer.setTerrain((this.#terrain = checkTerrain(terrain)));
  }

  /** Set it to add, remove, reorder, fade or hide layers. Sources that stay in the stack load nothing again. */
  get imagery(): readonly Readonly<Required<ImageryEntry>>[] {
    return this.#imagery;
  }

  set imagery(imagery: Imagery) {
    const entries = checkImagery(imagery);
    if (isSameStack(entries, this.#imagery)) return;
    this.#streamer.setImagery((this.#imagery = entries));
  }

  get shading(): Shading {
    return this.#shading;
  }

  set shading(shading: Shading) {
    if (shading === this.#shading) return;
    this.#shading = checkShading(shading);
    this.#announcer.askForRender();
  }

  get terrainMaterial(): TerrainMaterial | null {
    return this.#terrainMaterial;
  }

  set terrainMaterial(material: TerrainMaterial | null) {
    if (material === this.#terrainMaterial) return;
    this.#terrainMaterial = checkTerrainMaterial(material);
    this.#streamer.invalidate();
  }

  /** The last view rendered is shown in full. A tile that failed for good, or waits on a long retry, does not count. */
  get settled(): boolean {
    return this.#driver.isSettled;
  }

  /** One object, brought up to date each time that it is read from here. */
  get stats(): Readonly<GlobeStats> {
    return this.#streamer.stats;
  }

  /** The credits of what is on screen. `AttributionControl` shows them. */
  get attributions(): readonly Attribution[] {
    return this.#announcer.attributions;
  }

  /** Resolves when the globe is `settled`, or disposed of. Frames must be rendered for it to settle. */
  whenSettled(): Promise<void> {
    return this.#announcer.whenSettled();
  }

  /** Optional. Steers detail by this camera for the renders that follow in the same task, whatever camera they use. */
  update(camera: Camera, renderer: Renderer): void {
    this.#driver.updateByHand(camera, renderer);
  }

  /** Puts another place at the group's origin, with its layers and anchors. Call it between renders. No tile reloads. */
  reanchor(origin: Origin, options: ReanchorOptions = {}): void {
    this.#originMover.moveTo(origin, options);
  }

  /** Takes ECEF to world space, under the group's current transform. */
  getEcefToWorldMatrix(target: Matrix4): Matrix4 {
    this.updateWorldMatrix(true, false);
    return target.multiplyMatrices(this.matrixWorld, this.#localFromEcef);
  }

  ecefToWorld(ecef: Vec3, target: Vector3 = new Vector3()): Vector3 {
    return target.copy(ecef).applyMatrix4(this.getEcefToWorldMatrix(matrix));
  }

  worldToEcef(world: Vec3, target: Vector3 = new Vector3()): Vector3 {
    return target.copy(world).applyMatrix4(this.getEcefToWorldMatrix(matrix).invert());
  }

  geodeticToWorld(place: Place, target: Vector3 = new Vector3()): Vector3 {
    return this.ecefToWorld(this.ellipsoid.geodeticToEcef(place, target), target);
  }

  worldToGeodetic(world: Vec3, target?: Geodetic): Geodetic {
    return this.ellipsoid.ecefToGeodetic(this.worldToEcef(world, point), target);
  }

  /** Metres above the ellipsoid, at once, from the tiles in memory. `undefined` if there are none. */
  heightAt(lon: number, lat: number, options: HeightOptions = {}): number | undefined {
    if (options.layers) this.#parts.layers?.refresh();
    return heightInMemory(this.#streamer, { lon, lat }, options);
  }

  /** The terrain's `heightAt`, with how far off the answer may be. */
  groundAt(lon: number, lat: number): Ground | undefined {
    const place = checkedPlace({ lon, lat });
    return this.#streamer.surface?.groundAt(place);
  }

  /** Metres above the ellipsoid, from the most detailed tiles that there are. It needs no renderer. */
  sampleHeights(places: readonly Place[], options: HeightOptions = {}): Promise<number[]> {
    if (options.layers) this.#parts.layers?.refresh();
    return sampleHeights(this.#streamer, places, options);
  }

  /**
   * Loads a view ahead of time, behind what is on screen, and as far as the budget has room. It needs one frame to
   * have been rendered, to know the screen, and none after that.
   */
  preload(view: Camera | (GlobeView & { range: number }), options: PreloadOptions = {}): Promise<void> {
    const worldFromEcef = this.getEcefToWorldMatrix(matrix);
    return preload(view, options, { streamer: this.#streamer, cameras: this.#driver.cameras, worldFromEcef });
  }

  /** Gives a `Raycaster` its first hit on the ground that is drawn. */
  override raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    const tiles = this.#streamer.surface?.drawn.tiles ?? [];
    const hit = this.#raycaster.firstHit(tiles, raycaster, this.getEcefToWorldMatrix(matrix));
    if (!hit) return;
    const { distance } = hit;
    const normal = new Vector3().copy(hit.normal).transformDirection(this.#localFromEcef);
    const face = { a: 0, b: 0, c: 0, normal, materialIndex: 0 };
    intersections.push({ distance, point: raycaster.ray.at(distance, new Vector3()), normal, face, object: this });
  }

  /** Another globe with the same options and transform, which streams for itself. */
  override clone(recursive = true): this {
    const { terrain, imagery, origin, shading, terrainMaterial } = this;
    const changes = { ...this.#streamer.settings, terrain, imagery, origin, shading, terrainMaterial };
    const twin = new GlobeTiles({ ...this.#options, ...changes }).copy(this, false);
    twin.#localFromEcef.copy(this.#localFromEcef);
    for (const child of recursive ? this.children : []) if (child !== this.#driver.hook) twin.add(child.clone());
    return twin as this;
  }

  /** Frees everything, layers included, and ends every request. It is safe at any moment, and twice. */
  override dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.#pause();
    this.#announcer.close();
    this.#parts.layers?.dispose();
    this.#driver.dispose();
    this.#streamer.dispose();
    this.#raycaster.clear();
    this.#workers.release();
    super.dispose();
  }

  readonly #start = (): void => {
    if (this.#isDisposed) return;
    this.#streamer.surface?.warmUp();
    this.#announcer.noteRender();
    this.#announcer.askForRender();
    globalThis.addEventListener?.('online', this.#retry);
  };

  readonly #pause = (): void => {
    this.#driver.pause();
    globalThis.removeEventListener?.('online', this.#retry);
  };

  readonly #retry = (): void => this.#streamer.scheduler.retryNow();
}

function isSameStack(first: readonly ImageryEntry[], second: readonly ImageryEntry[]): boolean {
  const isSame = ({ source, opacity, visible }: ImageryEntry, order: number): boolean =>
    source === second[order].source && opacity === second[order].opacity && visible === second[order].visible;
  return first.length === second.length && first.every(isSame);
}
