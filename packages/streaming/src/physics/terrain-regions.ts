import {
  chordSag,
  clamp,
  levelError,
  meshBytes,
  wrapLongitude,
  type Ellipsoid,
  type Place,
  type Rectangle,
  type TerrainMesh,
  type Vec3,
} from '@globe-tiles/core/internal';
import type { Streamer } from '../frame/streamer';
import { meshOver, partsOf } from '../queries/mesh-over';
import { hidesWhatIsBelow } from '../terrain/detailed-heights';
import { requestMesh } from '../terrain/mesh-load';
import type { TerrainTile } from '../terrain/terrain-tile';
import { DEEPEST_LEVEL, type TerrainTree } from '../terrain/terrain-tree';
import { terrainShape, type ColliderShape } from './collider-shape';
import type { RegionPlan } from './region-plan';
import type { Requests } from './requests';

/** Metres. Past the end of the data, tiles are cut until they follow the body's curve this well: 1.2 km on Earth. */
const MAX_SAG = 0.1;
/** Metres. A region with no radius still reaches the tile that it is on. */
const ROUNDING = 1e-3;
const WHOLE_BODY: Rectangle = { west: -180, south: -90, east: 180, north: 90 };

/** A region's trace on the ellipsoid. Height plays no part, as a body may be far from ground that is still coarse. */
interface Footprint {
  place: Place;
  point: Vec3;
  radius: number;
}

/** Finds and loads the terrain under regions. */
export class TerrainRegions {
  private tree: TerrainTree | undefined;
  /** Counts the trees, whose tiles may have the same addresses. */
  private treeNumber = 0;
  private visited: TerrainTile[] = [];
  /** Held from their arrival to the next update, since the cache may not keep them so long. */
  private readonly arrived = new Map<TerrainTile, TerrainMesh>();

  constructor(
    private readonly streamer: Streamer,
    private readonly requests: Requests,
  ) {}

  /** Memory that the cache no longer counts. */
  get ownBytes(): number {
    let bytes = 0;
    for (const [tile, mesh] of this.arrived) if (tile.mesh !== mesh) bytes += meshBytes(mesh);
    return bytes;
  }

  plan(plan: RegionPlan): void {
    const { surface, context } = this.streamer;
    const tree = surface?.terrain.opened;
    if (tree !== this.tree) this.treeNumber++;
    this.tree = tree;
    if (!surface || plan.regions.length === 0) return;
    if (!tree) return plan.add({ key: surface, site: { rectangle: WHOLE_BODY }, build: () => this.open() }, 0);
    const footprints = plan.regions.map(({ center, radius }) => {
      const { lon, lat } = context.ellipsoid.ecefToGeodetic(center);
      return { place: { lon, lat }, point: context.ellipsoid.geodeticToEcef({ lon, lat }), radius };
    });
    for (const root of tree.roots) this.visit(tree, root, footprints, plan);
  }

  beginUpdate(): void {
    this.visited = [];
  }

  endUpdate(): void {
    this.arrived.clear();
    this.hold();
    this.tree?.prune();
  }

  /** Keeps frames from pruning the branches that the plans went down, and what they have learnt. */
  hold(): void {
    for (const tile of this.visited) tile.visitedIn = this.streamer.frame;
  }

  private visit(tree: TerrainTree, tile: TerrainTile, all: Footprint[], plan: RegionPlan): void {
    const { ellipsoid } = this.streamer.context;
    const { rectangle, level } = tile;
    const { near, distance } = footprintsOn(rectangle, all, ellipsoid);
    if (near.length === 0 || !plan.fits) return;
    this.visited.push(tile);

    const isTooCoarse = levelError(ellipsoid, tile.provider.tiling, level) > plan.allowedError(distance);
    if (!isTooCoarse || !tile.hasFinerData || level >= DEEPEST_LEVEL) {
      let { origin } = tile;
      for (; origin?.load?.isOverdue; origin = origin.parent?.origin) this.request(origin);
      this.cutUp(rectangle, origin, near, plan);
    } else if (hidesWhatIsBelow(tile) && !tile.load?.isOverdue) {
      plan.add({ key: tile, site: { rectangle }, build: () => void this.request(tile) }, 0);
    } else {
      for (const child of tree.split(tile)) this.visit(tree, child, near, plan);
    }
  }

  private cutUp(rectangle: Rectangle, origin: TerrainTile | undefined, all: Footprint[], plan: RegionPlan): void {
    const { ellipsoid } = this.streamer.context;
    const { near, distance } = footprintsOn(rectangle, all, ellipsoid);
    if (near.length === 0 || !plan.fits) return;
    if (chordSag(ellipsoid, rectangle) > Math.max(plan.allowedError(distance), MAX_SAG)) {
      for (const part of partsOf(rectangle, origin?.rectangle)) this.cutUp(part, origin, near, plan);
      return;
    }
    const { west, south, east, north } = rectangle;
    const key = [this.treeNumber, origin?.level, west, south, east, north].join();
    // By its length and not its area, which allows for detail that is uneven.
    const share = origin ? (north - south) / (origin.rectangle.north - origin.rectangle.south) : 0;
    const triangles = share * (origin?.expectedCost.triangles ?? 0);
    plan.add({ key, site: { rectangle }, build: () => this.build(rectangle, origin) }, triangles);
  }

  private build(rectangle: Rectangle, origin: TerrainTile | undefined): ColliderShape | undefined {
    const { ellipsoid } = this.streamer.context;
    const source = origin && (origin.mesh ?? this.arrived.get(origin));
    if (origin && !source) return void this.request(origin);
    const mesh = meshOver(rectangle, source && { mesh: source, rectangle: origin.rectangle }, ellipsoid);
    return terrainShape({ mesh, rectangle, ellipsoid }, origin?.level ?? 0);
  }

  private request(tile: TerrainTile): void {
    const load = async (): Promise<void> => {
      const mesh = await requestMesh(tile, this.streamer);
      if (mesh) this.arrived.set(tile, mesh);
    };
    this.requests.start(tile, load, tile.load?.isOverdue);
  }

  private open(): undefined {
    const { requests } = this;
    const { surface } = this.streamer;
    if (!surface) return;
    const { opening } = surface.terrain;
    if (!opening.isPending) requests.noteFailure(opening.error);
    if (opening.state !== 'unavailable') requests.start(opening, () => surface.whenOpen(), opening.isOverdue);
  }
}

/** Those that reach a rectangle, and how far from it the nearest is. */
function footprintsOn(
  rectangle: Rectangle,
  all: Footprint[],
  ellipsoid: Ellipsoid,
): { near: Footprint[]; distance: number } {
  let distance = Infinity;
  const near = all.filter((footprint) => {
    const metres = distanceTo(rectangle, footprint, ellipsoid);
    distance = Math.min(distance, metres);
    return metres <= footprint.radius + ROUNDING;
  });
  return { near, distance };
}

function distanceTo(
  { west, south, east, north }: Rectangle,
  { place, point }: Footprint,
  ellipsoid: Ellipsoid,
): number {
  const [middle, halfWidth] = [(west + east) / 2, (east - west) / 2];
  const lon = middle + clamp(wrapLongitude(place.lon - middle), -halfWidth, halfWidth);
  const to = (lat: number): number => {
    const { x, y, z } = ellipsoid.geodeticToEcef({ lon, lat });
    return Math.sqrt((x - point.x) ** 2 + (y - point.y) ** 2 + (z - point.z) ** 2);
  };
  const level = to(clamp(place.lat, south, north));
  // Near a pole, the shortest way to another meridian leads toward that pole.
  return Math.abs(place.lat) < 80 ? level : Math.min(level, to(place.lat > 0 ? north : south));
}
