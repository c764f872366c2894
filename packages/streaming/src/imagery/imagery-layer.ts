import { clamp, type Rectangle } from '@globe-tiles/core/internal';
import { Pruner } from '../frame/prune';
import type { Services } from '../frame/services';
import { openImagery, type ImageryProvider, type ImagerySource } from '../sources/imagery-source';
import { SourceLoad } from '../sources/source-load';
import { emptyGrid, footprintOf, gridOf, type Footprint, type Grid } from './footprint';
import type { ImageAtlas } from './image-atlas';
import { ImageTile, NO_SLOT, type ImageOwner } from './image-tile';

/** What one layer shows on a terrain tile: for each square of a grid, that image or its nearest ancestor in memory. */
export interface Cover extends Grid {
  layer: ImageryLayer;
  provider: ImageryProvider;
  /** Row by row from the south-west. */
  images: readonly (ImageTile | undefined)[];
}

/**
 * An imagery pixel counts as an error of √2 times its size. At the default target of 2, imagery pixels are then
 * from 0.71 to 1.41 screen pixels wide: the level that is nearest to one for one.
 */
const ERROR_PER_PIXEL = Math.SQRT2;

/** At this many levels above the finest, an early picture of a terrain tile is one to four images. */
const EARLY_LEVELS = 2;

const NO_LEVEL = -1;

const grid = emptyGrid();
const images: (ImageTile | undefined)[] = [];

/** One imagery source, as the terrain's tiles use it. It shows nothing until its source has opened. */
export class ImageryLayer {
  readonly opening: SourceLoad<ImageryProvider>;
  opacity = 1;
  /** It has been replaced, and shows what it has until the new layers have loaded. */
  isLeaving = false;
  private tree: (ImageOwner & { roots: ImageTile[] }) | undefined;
  private readonly footprints = new WeakMap<Rectangle, Footprint | null>();
  private readonly pruner = new Pruner();

  constructor(
    readonly source: ImagerySource,
    private readonly atlas: ImageAtlas,
    private readonly services: Services,
  ) {
    this.opening = new SourceLoad(source, (context, signal) => openImagery(source, context, signal), services);
  }

  get isWanted(): boolean {
    return this.opacity > 0 && !this.isLeaving;
  }

  get hasImages(): boolean {
    return this.storedImages().length > 0;
  }

  /** The error in metres of the finest imagery that fits on a tile, or zero if there is none finer. */
  errorOver(tile: Rectangle): number {
    const footprint = this.footprintOf(tile);
    if (!footprint || footprint.finestLevel === this.opening.provider?.maxLevel) return 0;
    return errorAtLevel(footprint, footprint.finestLevel);
  }

  /** The error in metres of what a cover shows, or zero if there is nothing finer. */
  errorOfCover(tile: Rectangle, cover: Cover): number {
    const footprint = this.footprintOf(tile);
    let coarsest = cover.provider.maxLevel;
    for (const image of cover.images) if (image) coarsest = Math.min(coarsest, image.level);
    return footprint && coarsest < cover.provider.maxLevel ? errorAtLevel(footprint, coarsest) : 0;
  }

  /** The coarsest level with no more than `maxError` metres of error, or `NO_LEVEL` if none fits on the tile. */
  levelFor(tile: Rectangle, maxError: number): number {
    const footprint = this.footprintOf(tile);
    return footprint
      ? this.usableLevel(footprint, Math.ceil(Math.log2(errorAtLevel(footprint, 0) / maxError)))
      : NO_LEVEL;
  }

  finestLevel(tile: Rectangle): number {
    return this.levelFor(tile, 0);
  }

  earlyLevel(tile: Rectangle): number {
    const footprint = this.footprintOf(tile);
    if (!footprint) return NO_LEVEL;
    // Small bounds fit at a fine level on any tile, but from far away that would be wasted.
    const byTileSize = Math.round(Math.log2(180 / (tile.east - tile.west)));
    return this.usableLevel(footprint, Math.min(footprint.finestLevel - EARLY_LEVELS, byTileSize));
  }

  /** Calls `need` with each image that a tile must have to be shown at a level. */
  forEachNeeded(tile: Rectangle, level: number, need: (image: ImageTile) => void): void {
    if (this.isLeaving || !this.gridFor(tile, level)) return;
    for (let y = grid.y; y < grid.y + grid.rows; y++) {
      for (let x = grid.x; x < grid.x + grid.columns; x++) this.visitNeeded(level, x, y, need);
    }
  }

  /** Returns `current` if nothing has changed. With `shownIn`, only images drawn in that frame are used. */
  coverOf(tile: Rectangle, level: number, current?: Cover, shownIn?: number): Cover | undefined {
    const provider = this.gridFor(tile, level);
    if (!provider) return undefined;
    let isSame = current?.level === level && current.x === grid.x && current.y === grid.y;
    isSame &&= current?.columns === grid.columns && current.rows === grid.rows;
    let count = 0;
    for (let y = grid.y; y < grid.y + grid.rows; y++) {
      for (let x = grid.x; x < grid.x + grid.columns; x++, count++) {
        images[count] = this.finestInMemory(level, x, y, shownIn);
        isSame &&= current?.images[count] === images[count];
      }
    }
    const cover = isSame ? current : { ...grid, layer: this, provider, images: images.slice(0, count) };
    images.fill(undefined);
    return cover;
  }

  prune(): void {
    if (this.tree) this.pruner.pruneIfDue(this.tree.roots, this.services.frame);
  }

  dispose(): void {
    for (const image of this.storedImages()) this.atlas.cache.remove(image);
  }

  private storedImages(): ImageTile[] {
    return [...this.atlas.cache.entries()].filter((image) => image.owner === this.tree);
  }

  private footprintOf(tile: Rectangle): Footprint | null {
    const { provider } = this.opening;
    if (!provider || this.opacity === 0) return null;
    let footprint = this.footprints.get(tile);
    if (footprint === undefined) {
      this.footprints.set(tile, (footprint = footprintOf(tile, provider, this.services.context.ellipsoid)));
    }
    return footprint;
  }

  private usableLevel({ finestLevel }: Footprint, level: number): number {
    const minLevel = this.opening.provider?.minLevel ?? 0;
    return minLevel > finestLevel ? NO_LEVEL : clamp(level, minLevel, finestLevel);
  }

  /** Leaves the result in `grid`. */
  private gridFor(tile: Rectangle, level: number): ImageryProvider | undefined {
    const { provider } = this.opening;
    const footprint = this.footprintOf(tile);
    if (!provider || !footprint || level === NO_LEVEL) return undefined;
    gridOf(footprint, provider, level, grid);
    if (!this.tree) {
      const tree = (this.tree = { provider, atlas: this.atlas, hasReportedGap: false, roots: [] as ImageTile[] });
      for (let x = 0; x < provider.tiling.rootColumns; x++) tree.roots.push(new ImageTile(tree, 0, x, 0));
    }
    return provider;
  }

  /** An image that is missing or overdue is stood in for by its parent. Below a gap in the imagery nothing is asked. */
  private visitNeeded(level: number, x: number, y: number, need: (image: ImageTile) => void): void {
    const { tree } = this;
    if (!tree) return;
    let best: ImageTile | undefined;
    let overdue: ImageTile | undefined;
    let hasImageAbove = false;
    for (let image = tree.roots[x >> level]; ;) {
      image.visitedIn = this.services.frame;
      if (image.state === 'unavailable') {
        if (hasImageAbove) break;
      } else if (image.isOverdue) {
        overdue = image;
      } else if (image.level >= tree.provider.minLevel) {
        best = image;
        overdue = undefined;
        hasImageAbove ||= image.isKnownToExist;
      }
      if (image.level === level) break;
      const steps = level - image.level - 1;
      const children = (image.children ??= [undefined, undefined, undefined, undefined]);
      const quadrant = quadrantOf(x, y, steps);
      if (!children[quadrant]) this.pruner.noteGrowth(1);
      image = children[quadrant] ??= new ImageTile(tree, image.level + 1, x >> steps, y >> steps);
    }
    if (best) need(best);
    if (overdue) need(overdue);
  }

  private finestInMemory(level: number, x: number, y: number, shownIn: number | undefined): ImageTile | undefined {
    let finest: ImageTile | undefined;
    for (let image = this.tree?.roots[x >> level]; image;) {
      if (image.slot !== NO_SLOT && (shownIn === undefined || image.shownIn >= shownIn)) finest = image;
      image = image.level < level ? image.children?.[quadrantOf(x, y, level - image.level - 1)] : undefined;
    }
    return finest;
  }
}

function errorAtLevel({ rootPixel }: Footprint, level: number): number {
  return (ERROR_PER_PIXEL * rootPixel) / (1 << level);
}

function quadrantOf(x: number, y: number, steps: number): number {
  return ((x >> steps) & 1) + 2 * ((y >> steps) & 1);
}
