import {
  ancestorAt,
  columnCount,
  hasHoles,
  isWellInside,
  longitudeSpan,
  meshTolerance,
  reachesBounds,
  rowCount,
  tileRectangle,
  type BlendedRegion,
  type TerrainMesh,
  type TileAddress,
  type Tiling,
} from '@globe-tiles/core/internal';
import type { Credit, BuiltInContext } from '../sources/source';
import type { RegionalProvider, TerrainProvider } from '../sources/terrain-source';
import { runElevationJob } from './elevation-job';
import { MeshFinder, type FoundMesh } from './mesh-finder';

/** A region smaller than this share of a tile falls between its samples. */
const SMALLEST_SHARE = 1 / 128;
/** In tiles. It settles whether a border that two tiles share counts as overlap. */
const NUDGE = 1e-6;

/**
 * Has the base's tiles. Those that reach the region are made afresh, from heights that depend on the place and the
 * level alone, so neighbours meet.
 */
export class OverlayProvider implements TerrainProvider {
  readonly tiling: Tiling;
  readonly host: string;
  private readonly baseMeshes: MeshFinder;
  private readonly regionalMeshes: MeshFinder;
  /** Added to a level, it gives the regional level whose tiles are as wide. */
  private readonly levelOffset: number;

  constructor(
    private readonly base: RegionalProvider,
    private readonly regional: RegionalProvider,
    private readonly region: BlendedRegion,
    private readonly context: BuiltInContext,
  ) {
    this.tiling = base.tiling;
    this.host = base.host || regional.host;
    this.levelOffset = Math.log2(base.tiling.rootColumns / regional.tiling.rootColumns);
    this.baseMeshes = new MeshFinder(base);
    this.regionalMeshes = new MeshFinder({
      tiling: regional.tiling,
      has: (tile) => regional.has(tile),
      load: (tile, signal) => (regional.loadWithHoles ?? regional.load).call(regional, tile, signal),
    });
  }

  get revision(): number {
    return this.base.revision + this.regional.revision;
  }

  get exaggeration(): number {
    return Math.max(this.base.exaggeration ?? 1, this.regional.exaggeration ?? 1);
  }

  get attributions(): readonly Credit[] {
    return this.base.attributions;
  }

  get allowPrefetch(): boolean {
    return this.base.allowPrefetch !== false && this.regional.allowPrefetch !== false;
  }

  creditsFor(tiles: readonly TileAddress[]): Credit[] {
    const { base, regional } = this;
    const shown = tiles.filter((tile) => this.shows(tile)).flatMap((tile) => this.regionalTiles(tile, -NUDGE));
    const regionalCredits = shown.length > 0 ? [...regional.attributions, ...(regional.creditsFor?.(shown) ?? [])] : [];
    return [...(base.creditsFor?.(tiles) ?? []), ...regionalCredits];
  }

  has(tile: TileAddress): boolean | undefined {
    const answers = [this.base.has(tile)];
    if (this.shows(tile)) {
      const touched = this.regionalTiles(tile, NUDGE);
      // Resampling into another projection blurs, so the last regional level is resampled once more, twice as finely.
      const parents =
        this.levelOffset === 0 ? [] : touched.map((each) => ancestorAt(each, Math.max(0, each.level - 1)));
      answers.push(...[...touched, ...parents].map((each) => this.regional.has(each)));
    } else if (tile.level > 0 && !this.reaches(tile)) {
      // Ground beside the region is cut from the base itself, and not from a parent that was resampled.
      const parent = ancestorAt(tile, tile.level - 1);
      if (this.shows(parent)) answers.push(this.has(parent));
    }
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  }

  hasBelow(tile: TileAddress): boolean {
    const { regional } = this;
    if (this.base.hasBelow(tile)) return true;
    const goesOn = (each: TileAddress): boolean =>
      regional.hasBelow(each) || (this.levelOffset !== 0 && regional.has(each) !== false);
    return this.reaches(tile) && this.regionalTiles(tile, NUDGE).some(goesOn);
  }

  describesBelow(tile: TileAddress): boolean {
    return this.base.describesBelow(tile);
  }

  async load(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined> {
    const { context, region, tiling } = this;
    const { ellipsoid } = context;
    const rectangle = tileRectangle(tiling, tile);
    const { top, isWhole } = await this.regionalGround(tile, signal);
    const isCovered = isWhole && isWellInside(region, rectangle);
    if (isCovered && this.levelOffset === 0 && top[0].tile.level === tile.level) return top[0].mesh;

    // A tile that lists its descendants must be read even if it is hidden.
    const base = isCovered && !this.describesBelow(tile) ? undefined : await this.baseMeshes.nearest(tile, signal);
    if (this.has(tile) === false) return undefined;
    if (top.length > 0) {
      const tolerance = meshTolerance(ellipsoid, tiling, tile.level);
      return runElevationJob(context, 'merge', { rectangle, top, base, region, tolerance }, signal);
    }
    if (!base) return context.run({ kind: 'smoothMesh', ellipsoid, rectangle }, signal);
    if (base.tile.level === tile.level) return base.mesh;
    return context.run({ kind: 'cutMesh', source: base.mesh, cut: { from: base.rectangle, to: rectangle } }, signal);
  }

  /** The regional meshes over a tile, finest first, and whether they cover it. */
  private async regionalGround(
    tile: TileAddress,
    signal: AbortSignal,
  ): Promise<{ top: FoundMesh[]; isWhole: boolean }> {
    if (!this.shows(tile)) return { top: [], isWhole: false };
    const find = (margin: number): Promise<(FoundMesh | undefined)[]> =>
      Promise.all(this.regionalTiles(tile, margin).map((each) => this.regionalMeshes.nearest(each, signal)));
    const within = await find(-NUDGE);
    const isWhole = within.length > 0 && within.every((found) => found && !hasHoles(found.mesh));
    // Where the data ends on the very border, this tile must rise to meet its neighbour.
    const found = [...within, ...(isWhole ? [] : await find(NUDGE))].filter((each) => each !== undefined);
    const distinct = new Map(found.map((each) => [each.mesh, each]));
    return { top: [...distinct.values()].sort((first, second) => second.tile.level - first.tile.level), isWhole };
  }

  private reaches(tile: TileAddress): boolean {
    return reachesBounds(tileRectangle(this.tiling, tile), this.region.bounds);
  }

  private shows(tile: TileAddress): boolean {
    const { bounds } = this.region;
    const size = Math.max(longitudeSpan(bounds), bounds.north - bounds.south);
    return size >= (SMALLEST_SHARE * 360) / columnCount(this.tiling, tile.level) && this.reaches(tile);
  }

  /** The regional tiles in the region that overlap a tile, once it is grown by `margin` of them. */
  private regionalTiles(tile: TileAddress, margin: number): TileAddress[] {
    const { tiling } = this.regional;
    const level = Math.max(0, tile.level + this.levelOffset);
    const { west, south, east, north } = tileRectangle(this.tiling, tile);
    const span = (from: number, to: number, count: number): number[] => [
      Math.max(0, Math.floor(from * count - margin)),
      Math.min(count - 1, Math.floor(to * count + margin)),
    ];
    const [left, right] = span(west / 360 + 0.5, east / 360 + 0.5, columnCount(tiling, level));
    const [bottom, top] = span(tiling.northing(south), tiling.northing(north), rowCount(level));
    const tiles: TileAddress[] = [];
    for (let y = bottom; y <= top; y++) for (let x = left; x <= right; x++) tiles.push({ level, x, y });
    return tiles.filter((each) => reachesBounds(tileRectangle(tiling, each), this.region.bounds));
  }
}
