import {
  tileRectangle,
  type HeightRange,
  type Place,
  type Rectangle,
  type Relief,
  type TerrainMesh,
  type TileAddress,
} from '@globe-tiles/core/internal';
import type { Needed } from '../frame/needs';
import type { Branch } from '../frame/prune';
import { TYPICAL_MESH_COST, type MeshCost } from './mesh-cost';
import type { Cached } from '../memory/tile-cache';
import type { TerrainProvider } from '../sources/terrain-source';
import type { DrawnTile } from './drawn-tile';
import type { MeshLoad } from './mesh-load';
import type { TerrainBounds } from './tile-bounds';

/** A descent stops every this many levels to learn the ground's height: one round trip, and not four. */
const SCOUT_PERIOD = 4;

/** A square of the terrain's quadtree. Where the source has no such tile, it is cut from an ancestor. */
export class TerrainTile implements TileAddress, Cached, Branch, Needed {
  readonly rectangle: Rectangle;
  children: TerrainTile[] | undefined;
  mesh: TerrainMesh | undefined;
  load: MeshLoad | undefined;
  bounds: TerrainBounds | undefined;
  /** How the last frame drew it. */
  drawn: DrawnTile | undefined;

  // What loading it taught. This outlasts the mesh, so that eviction does not change what a view wants.
  cost: MeshCost | undefined;
  /** Kept if the descendants' bounds come from it. */
  relief: Relief | undefined;
  /** Heights at or below this tile that lay outside their predicted bounds. */
  surprise: HeightRange | undefined;
  isUnavailable = false;

  lastUsed = 0;
  usedIn = -1;
  /** Long enough ago that a tile which only a height query has made is pruned, even if no frame ever comes. */
  visitedIn = -2;
  /** The last frame whose own views needed its mesh. */
  plannedIn = -1;
  need = 0;
  neededBy = 0;
  /** The last frame that drew its descendants. */
  refinedIn = -1;

  #checkedRevision = -1;
  #listing: boolean | undefined;
  #isListedBelow = false;
  #isIndex = false;
  /** The latitudes that a polar cap keeps to. */
  readonly #band;

  constructor(
    readonly provider: TerrainProvider,
    readonly parent: TerrainTile | undefined,
    readonly level: number,
    readonly x: number,
    readonly y: number,
    band = { south: -90, north: 90 },
  ) {
    this.#band = band;
    const rectangle = (this.rectangle = tileRectangle(provider.tiling, this));
    rectangle.south = Math.max(rectangle.south, band.south);
    rectangle.north = Math.min(rectangle.north, band.north);
  }

  /** Whether the source has this very tile; `undefined` if only asking can tell. */
  get isListed(): boolean | undefined {
    this.#refresh();
    return this.isUnavailable ? false : this.#listing;
  }

  get hasFinerData(): boolean {
    this.#refresh();
    return this.#isListedBelow;
  }

  /** Loading it tells which of its descendants exist. */
  get describesBelow(): boolean {
    this.#refresh();
    return this.#isIndex;
  }

  /** The tile whose data shapes this one: itself or an ancestor. There is none where the ellipsoid fills in. */
  get origin(): TerrainTile | undefined {
    return this.isListed === false ? this.parent?.origin : this;
  }

  /** A tile that a descent waits for, as its heights or its list of tiles decide what is wanted below. */
  get isScout(): boolean {
    if (!this.parent || this.level % SCOUT_PERIOD === 0 || this.describesBelow) return true;
    const isWhereDataStarts = this.isListed !== false && this.parent.isListed === false;
    return isWhereDataStarts;
  }

  /** How much more than the nominal error the heights of two levels may differ by. */
  get heightSpread(): number {
    return Math.max(1, this.provider.exaggeration ?? 1);
  }

  /** Tiles near each other tend to be alike in size. */
  get expectedCost(): MeshCost {
    return this.cost ?? this.parent?.expectedCost ?? TYPICAL_MESH_COST;
  }

  split(): TerrainTile[] {
    const { provider, level, x, y } = this;
    this.children = [0, 1, 2, 3]
      .map(
        (quadrant) =>
          new TerrainTile(provider, this, level + 1, 2 * x + (quadrant & 1), 2 * y + (quadrant >> 1), this.#band),
      )
      .filter(({ rectangle }) => rectangle.south < rectangle.north);
    return this.children;
  }

  contains({ lon, lat }: Place): boolean {
    const { west, south, east, north } = this.rectangle;
    return lon >= west && lon <= east && lat >= south && lat <= north;
  }

  evict(): void {
    this.mesh = undefined;
    this.load = undefined;
  }

  isWorthKeeping(frame: number): boolean {
    return this.visitedIn >= frame - 1 || this.mesh !== undefined || this.isUnavailable || this.load?.isBusy === true;
  }

  #refresh(): void {
    const { provider } = this;
    const { revision } = provider;
    if (this.#checkedRevision === revision) return;
    this.#checkedRevision = revision;
    this.#listing = provider.has(this);
    this.#isListedBelow = provider.hasBelow(this);
    this.#isIndex = provider.describesBelow(this);
  }
}
