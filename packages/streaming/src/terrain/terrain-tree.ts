import {
  capOfParallelView,
  capOfPoint,
  chordSag,
  heightRangeIn,
  levelError,
  sliverFactor,
  type Lookout,
  type Occluder,
  type Place,
  type TileTree,
  type View,
} from '@globe-tiles/core/internal';
import { Pruner } from '../frame/prune';
import type { Services } from '../frame/services';
import type { ImageryLayer } from '../imagery/imagery-layer';
import { NO_TERRAIN } from '../sources/smooth-terrain';
import type { TerrainProvider } from '../sources/terrain-source';
import { nextLoadFor } from './mesh-load';
import { TerrainTile } from './terrain-tile';
import { boundsOfTile, type TerrainBounds } from './tile-bounds';

/** Tiles are 30 cm long here. */
export const DEEPEST_LEVEL = 26;
/** Basins too small for a root tile to show still lie above the occluder, as the Dead Sea does. */
const HIDDEN_DEPTH_PER_RADIUS = 8e-5;

/** The surface of a body, as selection sees it. */
export class TerrainTree implements TileTree<TerrainTile> {
  readonly roots: readonly TerrainTile[];
  readonly #pruner = new Pruner();
  #knownOccluder: Occluder | undefined;
  readonly #layers: readonly ImageryLayer[];
  readonly #services: Services;

  constructor(
    readonly provider: TerrainProvider,
    layers: readonly ImageryLayer[],
    services: Services,
  ) {
    this.#layers = layers;
    this.#services = services;
    const { rootColumns, maxLatitude } = provider.tiling;
    const roots = Array.from({ length: rootColumns }, (_, x) => new TerrainTile(provider, undefined, 0, x, 0));
    this.roots = maxLatitude < 90 ? [...roots, ...polarCaps(maxLatitude)] : roots;
  }

  /** Nothing is drawn before this, so the globe appears whole. */
  get hasRoots(): boolean {
    return this.roots.every((root) => !this.#isAwaited(root));
  }

  lookoutsOf(views: readonly View[]): Lookout[] {
    const { occluder } = this;
    return views.map((view) => {
      const { eye, forward, isParallel } = view;
      return { view, cap: isParallel ? capOfParallelView(occluder, eye, forward) : capOfPoint(occluder, eye) };
    });
  }

  boundsOf(tile: TerrainTile): TerrainBounds {
    tile.visitedIn = this.#services.frame;
    return boundsOfTile(tile, this.occluder);
  }

  errorRatio(tile: TerrainTile, pixelsPerMetre: number): number {
    if (tile.level >= DEEPEST_LEVEL) return 0;
    let metres = this.#shapeError(tile);
    for (const layer of this.#layers) metres = Math.max(metres, layer.errorOver(tile.rectangle));
    return (metres * sliverFactor(tile.rectangle) * pixelsPerMetre) / this.#services.settings.maxScreenSpaceError;
  }

  childrenOf(tile: TerrainTile): readonly TerrainTile[] {
    return tile.isScout && this.#isAwaited(tile) ? [] : this.split(tile);
  }

  split(tile: TerrainTile): readonly TerrainTile[] {
    if (!tile.children) this.#pruner.noteGrowth(4);
    return tile.children ?? tile.split();
  }

  rootAt(place: Place): TerrainTile {
    return tileContaining(this.roots, place);
  }

  prune(): void {
    this.#pruner.pruneIfDue(this.roots, this.#services.frame);
  }

  /** Frees the meshes of a tree that is no longer shown. */
  evictAll(tiles: readonly TerrainTile[] = this.roots): void {
    for (const tile of tiles) {
      this.#services.meshCache.remove(tile);
      if (tile.children) this.evictAll(tile.children);
    }
  }

  #isAwaited(tile: TerrainTile): boolean {
    return !tile.relief && !tile.mesh && nextLoadFor(tile, this.#services).isPending;
  }

  /** Past the end of the data, smaller tiles only follow the body's curve more closely. */
  #shapeError(tile: TerrainTile): number {
    const { ellipsoid } = this.#services.context;
    const error = levelError(ellipsoid, tile.provider.tiling, tile.level);
    return tile.hasFinerData ? error : Math.min(error, chordSag(ellipsoid, tile.rectangle));
  }

  get occluder(): Occluder {
    if (this.#knownOccluder) return this.#knownOccluder;
    const { ellipsoid } = this.#services.context;
    const lowest = Math.min(0, ...this.roots.map(({ relief }) => (relief ? heightRangeIn(relief).minHeight : 0)));
    const height = Math.max(lowest - HIDDEN_DEPTH_PER_RADIUS * ellipsoid.equatorialRadius, -ellipsoid.polarRadius / 2);
    return (this.#knownOccluder = { ellipsoid, height });
  }
}

/** Falls back on the last tile, for a place that rounding puts between two. */
export function tileContaining(tiles: readonly TerrainTile[], place: Place): TerrainTile {
  return tiles.findLast((tile) => tile.contains(place)) ?? tiles[tiles.length - 1];
}

/** Smooth geographic tiles, for the ground that Web Mercator leaves out. */
function polarCaps(maxLatitude: number): TerrainTile[] {
  return [0, 1, 2, 3].flatMap((x) => [
    new TerrainTile(NO_TERRAIN, undefined, 1, x, 0, { south: -90, north: -maxLatitude }),
    new TerrainTile(NO_TERRAIN, undefined, 1, x, 1, { south: maxLatitude, north: 90 }),
  ]);
}
