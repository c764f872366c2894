import {
  boundsOfSceneBox,
  IDENTITY,
  viewInTileset,
  type Matrix,
  type Place,
  type SceneManifest,
  type TilesetPlacement,
  type TilesetTile,
  type View,
} from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import type { GlobeStats } from '../frame/stats';
import { noDemand, type Demand, type Prefetch, type TileStream } from '../frame/tile-stream';
import { Priority } from '../scheduling/load';
import type { Credit } from '../sources/source';
import { Interlude } from '../tileset/interlude';
import type { LocatedTileset } from '../tileset/locate-tileset';
import { plumbAt, type Plumb } from '../tileset/tileset-heights';
import { layerDisposedError } from '../tileset/tileset-stream';
import { Alarm } from './alarm';
import { FormStore } from './form-store';
import { drawnManifestHeight, mostDetailedManifestHeight } from './manifest-heights';
import { ManifestOpening, type ManifestStreamOptions } from './manifest-opening';
import { ManifestPlan } from './manifest-plan';
import { countManifest, measureManifest, type ManifestCounts } from './manifest-stats';
import type { BandSettings, ManifestTarget } from './manifest-target';
import { preload } from './preload';
import { Survey } from './survey';

/** A scene manifest, on the path of a frame. */
export class ManifestStream implements TileStream {
  private readonly opening: ManifestOpening;
  private readonly alarm: Alarm;
  /** Wishing for it keeps the globe from settling. */
  private readonly unfinished = new Interlude(new Promise(() => {}), () => {});
  private plan: ManifestPlan | undefined;
  private placement: TilesetPlacement = placementOf(IDENTITY, IDENTITY);
  private placing: Interlude | undefined;
  private surveyedIn = -1;

  constructor(
    options: ManifestStreamOptions,
    private settings: BandSettings,
    private readonly target: ManifestTarget,
    protected readonly services: Services,
  ) {
    this.alarm = new Alarm(services.clock, () => services.invalidate());
    this.opening = new ManifestOpening(options, services.context, (manifest, located) => {
      this.start(manifest, located);
      this.onOpened?.(manifest, located);
    });
  }

  /** Of its manifest, once that has been found. */
  get url(): string | undefined {
    return this.opening.located?.url;
  }

  get ownBytes(): number {
    return this.plan ? this.plan.store.manifestBytes + this.plan.store.ownBytes : 0;
  }

  get gpuBytes(): number {
    return this.plan?.store.gpuBytes ?? 0;
  }

  get isAnimating(): boolean {
    return this.plan?.meshes.isBusy ?? false;
  }

  get attributions(): readonly Credit[] {
    if (!this.plan?.nearby.tiles.some(({ shown }) => shown)) return [];
    const { store, nearby } = this.plan;
    const copyrights = store.hasCopyrights ? nearby.tiles.flatMap(({ shown }) => shown?.payload?.copyright ?? []) : [];
    return [...store.located.credits, ...[...new Set(copyrights)].sort()];
  }

  get counts(): ManifestCounts {
    return countManifest(this.plan);
  }

  setRules(settings: BandSettings): void {
    const rebatches = settings.batching !== this.settings.batching;
    this.settings = settings;
    if (this.plan) this.plan.store.settings = settings;
    if (rebatches) this.unloadAll();
    this.services.invalidate();
  }

  /** Resolves once the manifest is open and in its place. It needs no frames. */
  async whenPlaced(): Promise<SceneManifest> {
    await this.services.scheduler.request(this.opening);
    while (this.placing?.isPending) await this.placing.ended;
    if (this.plan) return this.plan.store.manifest;
    throw this.opening.lifetime.isOver ? layerDisposedError() : (this.opening.error as Error);
  }

  /** The two matrices are each other's inverse, and are kept. */
  place(ecefFromScene: Matrix, sceneFromEcef: Matrix): void {
    this.placement = placementOf(ecefFromScene, sceneFromEcef);
    this.services.invalidate();
  }

  /** The globe does not settle, and a scene that is not yet drawn loads nothing, until some work has found its place. */
  awaitPlace(work: Promise<unknown>): void {
    this.placing = new Interlude(work, () => this.services.invalidate());
    this.services.invalidate();
  }

  /** Frees every form and ends every load, at once. The manifest stays open. */
  unloadAll(): void {
    const store = this.plan?.store;
    if (!store) return;
    this.start(store.manifest, store.located);
    store.dispose();
    this.services.invalidate();
  }

  warmUp(): void {
    // Its error is reported as an event.
    this.services.scheduler.request(this.opening).catch(() => {});
  }

  select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    const { plan, services } = this;
    if (!plan) return noDemand();
    if (!plan.survey || this.surveyedIn !== services.frame) {
      const cameras = this.placing?.isPending && plan.store.heldBytes === 0 ? [] : views;
      const looksAhead = cameras.length > 0 && plan.store.located.allowPrefetch;
      plan.look(this.surveyOf(plan, cameras, looksAhead ? services.viewsAhead() : []));
      this.surveyedIn = services.frame;
    }
    const demand = plan.select(plan.survey as Survey, errorScale);
    if (demand.tiles > maxTiles) return undefined;
    return { ...demand, bytes: demand.bytes + plan.store.manifestBytes };
  }

  wish(room: Demand): void {
    const { plan } = this;
    const { scheduler } = this.services;
    scheduler.wish(this.opening, Priority.source);
    if (this.placing) scheduler.wish(this.placing, Priority.source);
    if (!plan?.survey) return;
    plan.wish(plan.survey, room);
    if (plan.isDwelling || plan.store.shedding > 0) scheduler.wish(this.unfinished, Priority.onScreen);
    this.setAlarm();
  }

  prefetch(prefetch: Prefetch): void {
    const { plan, opening, services } = this;
    // Looking ahead is a part of every distance, so only a destination or a ring is left to do.
    const hasMore = prefetch.priority === Priority.destination || services.settings.preloadRing;
    if (!hasMore || opening.located?.allowPrefetch === false) return;
    if (opening.isPending || this.placing?.isPending) prefetch.pending++;
    else if (plan) preload(plan, this.surveyOf(plan, prefetch.views, []), prefetch);
  }

  resolve(allowance: Demand): void {
    if (this.plan?.survey) this.plan.resolve(this.plan.survey, allowance);
    this.setAlarm();
  }

  measure(stats: GlobeStats): void {
    if (this.plan) measureManifest(this.plan, stats);
  }

  heightAt(place: Place): number | undefined {
    return this.plan && drawnManifestHeight(this.plan, this.plumbAt(this.plan, place));
  }

  /** A manifest that cannot be opened has reported its error, and has no heights. */
  async sampleHeights(places: readonly Place[]): Promise<(number | undefined)[]> {
    await this.whenPlaced().catch(() => {});
    const { plan } = this;
    if (!plan) return [];
    const heights = await Promise.all(
      places.map((place) => mostDetailedManifestHeight(plan, this.plumbAt(plan, place))),
    );
    // All was unloaded meanwhile.
    return plan === this.plan ? heights : this.sampleHeights(places);
  }

  dispose(): void {
    const store = this.plan?.store;
    this.plan = undefined;
    this.opening.lifetime.end();
    store?.dispose();
    this.setAlarm();
  }

  /** Called once the manifest is read, before anything is selected. */
  protected onOpened?(manifest: SceneManifest, located: LocatedTileset): void;

  private start(manifest: SceneManifest, located: LocatedTileset): void {
    this.plan = new ManifestPlan(new FormStore(manifest, located, this.services, this.target, this.settings));
  }

  private setAlarm(): void {
    this.alarm.set(this.plan?.wakeAt ?? Infinity);
  }

  private surveyOf({ store }: ManifestPlan, cameras: readonly View[], ahead: readonly View[]): Survey {
    const inScene = (view: View): View => viewInTileset(view, this.placement);
    return new Survey(
      cameras.map(inScene),
      ahead.map(inScene),
      this.services.clock.now(),
      this.settings,
      store.manifest,
    );
  }

  private plumbAt({ store }: ManifestPlan, place: Place): Plumb {
    const whole = { bounds: boundsOfSceneBox(store.manifest.bounds) } as TilesetTile;
    return plumbAt(place, whole, this.placement, this.services.context.ellipsoid);
  }
}

function placementOf(ecefFromTileset: Matrix, tilesetFromEcef: Matrix): TilesetPlacement {
  return { ecefFromTileset, tilesetFromEcef, occluder: undefined, revision: 1 };
}
