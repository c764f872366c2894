import { eastNorthUp, raycastMesh, vec3, type MeshHit, type Vec3 } from '@globe-tiles/core/internal';
import { fitBudget } from '../frame/fit-budget';
import type { Streamer } from '../frame/streamer';
import { noDemand, type Demand, type TileStream } from '../frame/tile-stream';
import { tilesetsOf } from '../queries/detailed-ray';
import type { TilesetStream } from '../tileset/tileset-stream';
import { ColliderSet } from './collider-set';
import type { ContentReader, Want } from './collider-shape';
import { drawnWants, plannedDrawnBytes } from './drawn-wants';
import { RegionPlan, type Region } from './region-plan';
import { Requests } from './requests';
import { TerrainRegions } from './terrain-regions';
import { TilesetRegions } from './tileset-regions';

/** The regions of all feeds together. While levels are swapped they may hold twice as much. */
const BUDGET_SHARE = 1 / 8;
/** Flat triangles reach a little past their tile, by less than this share of its width. */
const NEIGHBOUR_SHARE = 0.05;

export interface ColliderStreamOptions {
  /** Otherwise it follows what is drawn. */
  hasRegions: boolean;
  layers: boolean;
  read: ContentReader;
  /** A load has ended, so the next update may differ. */
  onNews: () => void;
  onDispose: () => void;
}

/** The colliders of one feed. They change only in `update`; a frame just leaves room for them in the budget. */
export class ColliderStream implements TileStream {
  readonly gpuBytes = 0;
  readonly isAnimating = false;
  readonly attributions = [];
  readonly set = new ColliderSet();
  readonly requests: Requests;
  /** Above 1 if the regions had to be coarsened to fit. */
  errorScale = 1;

  private readonly terrain: TerrainRegions;
  private readonly tilesetRegions = new Map<TilesetStream, TilesetRegions>();
  private plannedBytes = 0;

  constructor(
    private readonly streamer: Streamer,
    private readonly options: ColliderStreamOptions,
  ) {
    this.requests = new Requests(options.onNews);
    this.terrain = new TerrainRegions(streamer, this.requests);
  }

  get ownBytes(): number {
    return this.set.bytes + this.terrain.ownBytes;
  }

  update(regions: readonly Region[], maxError: number): void {
    const { streamer, options } = this;
    const { streams } = streamer;
    // Its demand is worked out from the plans of the layers, so it must be asked after them.
    if (streams.at(-1) !== this) streams.push(...streams.splice(streams.indexOf(this), 1));
    const [held, demanded] = [this.set.bytes, this.regionBytes];
    this.requests.failure = undefined;
    this.terrain.beginUpdate();
    const wants = options.hasRegions ? this.plan(regions, maxError) : drawnWants(streamer, this.tilesets, options.read);
    this.set.update(wants);
    this.terrain.endUpdate();
    if (this.set.bytes > held) streamer.trimCache();
    if (options.hasRegions && this.regionBytes !== demanded) streamer.invalidate();
  }

  /** The terrain collider straight above or below a point in ECEF. Its distance is negative if it is above. */
  groundAt(point: Vec3): (MeshHit & { down: Vec3 }) | undefined {
    const place = this.streamer.context.ellipsoid.ecefToGeodetic(point);
    const { up } = eastNorthUp(place);
    const down = vec3(-up.x, -up.y, -up.z);
    const ray = { origin: point, direction: down, near: -Infinity, far: Infinity };
    for (const { ground } of this.set.shapes) {
      if (!ground) continue;
      const { west, south, east, north } = ground.placed.rectangle;
      const slack = NEIGHBOUR_SHARE * (east - west);
      if (place.lon < west - slack || place.lon > east + slack) continue;
      const hit =
        place.lat >= south - slack && place.lat <= north + slack && raycastMesh(ground.placed, ground.index, ray);
      if (hit) return { ...hit, down };
    }
    return undefined;
  }

  select(): Demand {
    const { hasRegions } = this.options;
    return { ...noDemand(), bytes: hasRegions ? this.regionBytes : plannedDrawnBytes(this.streamer, this.tilesets) };
  }

  wish(): void {
    this.terrain.hold();
  }

  // It opens, prefetches and draws nothing of its own.
  warmUp(): void {}
  prefetch(): void {}
  resolve(): void {}
  measure(): void {}

  dispose(): void {
    for (const regions of this.tilesetRegions.values()) regions.dispose();
    this.tilesetRegions.clear();
    this.set.update([]);
    this.terrain.beginUpdate();
    this.terrain.endUpdate();
    this.options.onDispose();
    this.requests.wake();
  }

  private get tilesets(): TilesetStream[] {
    return this.options.layers ? tilesetsOf(this.streamer) : [];
  }

  private get regionBytes(): number {
    return Math.max(this.plannedBytes, this.set.bytes);
  }

  private plan(regions: readonly Region[], maxError: number): Want[] {
    const { streamer, tilesetRegions, tilesets } = this;
    for (const tileset of tilesetRegions.keys()) if (!tilesets.includes(tileset)) tilesetRegions.delete(tileset);
    for (const tileset of tilesets) {
      if (tilesetRegions.has(tileset)) continue;
      tilesetRegions.set(tileset, new TilesetRegions(tileset, this.requests, this.options.read));
    }
    const feeds = streamer.streams.filter((stream) => stream instanceof ColliderStream && stream.options.hasRegions);
    const maxBytes = (BUDGET_SHARE * streamer.budget.bytes) / feeds.length;
    let wants: Want[] = [];
    this.errorScale = fitBudget((errorScale) => {
      const plan = new RegionPlan(regions, maxError, errorScale, maxBytes);
      this.terrain.plan(plan);
      for (const each of tilesetRegions.values()) each.plan(plan);
      ({ wants, bytes: this.plannedBytes } = plan);
      return plan.fits;
    });
    for (const each of tilesetRegions.values()) each.pin();
    return wants;
  }
}
