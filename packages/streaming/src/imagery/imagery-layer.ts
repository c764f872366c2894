import { clamp, type Rectangle } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { openImagery, type ImageryProvider, type ImagerySource } from '../sources/imagery-source';
import { SourceLoad } from '../sources/source-load';
import { footprintOf, gridOf, type Footprint, type Grid } from './footprint';
import type { ImageAtlas } from './image-atlas';
import { scaleOfImage, type Sight } from './image-sight';
import { NO_SLOT, type ImageTile } from './image-tile';
import { ImageTree } from './image-tree';

/** What one layer shows on a terrain tile: for each square of a grid, that image or its nearest ancestor in memory. */
export interface Cover extends Grid {
  layer: ImageryLayer;
  provider: ImageryProvider;
  /** Row by row from the south-west. */
  images: readonly (ImageTile | undefined)[];
}

/** What views want of one layer on a terrain tile. */
export interface Choice {
  layer: ImageryLayer;
  grid: Grid;
  /** For each square of the grid: its own image, or an ancestor if that is fine enough there. */
  images: readonly ImageTile[];
  /** What must be in memory for the squares that are in sight. */
  needed: readonly ImageTile[];
}

/**
 * An imagery pixel counts as an error of √2 times its size. At the default target of 2, imagery pixels are then
 * from 0.71 to 1.41 screen pixels wide: the level that is nearest to one for one.
 */
const ERROR_PER_PIXEL = Math.SQRT2;

/** At this many levels above the finest, an early picture of a terrain tile is one to four images. */
const EARLY_LEVELS = 2;

const NO_LEVEL = -1;

/** The tiles under a terrain tile at one level. Each frame asks for them, so they are looked up once. */
interface Block {
  grid: Grid;
  tiles: ImageTile[];
  prunings: number;
}

interface Patch extends Footprint {
  /** By how many levels they lie above the finest. */
  blocks: (Block | undefined)[];
}

/** One imagery source, as the terrain's tiles use it. It shows nothing until its source has opened. */
export class ImageryLayer {
  readonly opening: SourceLoad<ImageryProvider>;
  opacity = 1;
  /** It has been replaced, and shows what it has until the new layers have loaded. */
  isLeaving = false;
  #tree: ImageTree | undefined;
  readonly #patches = new WeakMap<Rectangle, Patch | null>();
  readonly #atlas: ImageAtlas;
  readonly #services: Services;

  constructor(
    readonly source: ImagerySource,
    atlas: ImageAtlas,
    services: Services,
  ) {
    this.#atlas = atlas;
    this.#services = services;
    this.opening = new SourceLoad(source, (context, signal) => openImagery(source, context, signal), services);
  }

  get isWanted(): boolean {
    return this.opacity > 0 && !this.isLeaving;
  }

  get hasImages(): boolean {
    return this.#storedImages().length > 0;
  }

  /** The error in metres of the finest imagery that fits on a tile, or zero if there is none finer. */
  errorOver(tile: Rectangle): number {
    const footprint = this.#patchOf(tile);
    if (!footprint || footprint.finestLevel === this.opening.provider?.maxLevel) return 0;
    return errorAtLevel(footprint, footprint.finestLevel);
  }

  /** The most pixels of error that a cover shows where there is finer imagery. `scale` is the tile's own. */
  errorOnScreen(tile: Rectangle, { level, images, provider }: Cover, scale: number, sight: Sight): number {
    const patch = this.#patchOf(tile);
    let worst = 0;
    this.#blockOf(tile, level)?.tiles.forEach((square, at) => {
      const shown = images[at]?.level ?? Infinity;
      if (!patch || shown >= provider.maxLevel) return;
      worst = Math.max(worst, errorAtLevel(patch, shown) * Math.min(scale, scaleOfImage(square, sight)));
    });
    return worst;
  }

  /**
   * The coarsest images with no more than `maxError` pixels of error. `scale`, the pixels to a metre at the tile's
   * nearest point, gives the grid. Each square is then judged alone, as it may be further off, or out of sight.
   */
  choose(tile: Rectangle, scale: number, maxError: number, sight: Sight): Choice | undefined {
    const patch = this.#patchOf(tile);
    const level = patch ? Math.ceil(Math.log2((errorAtLevel(patch, 0) * scale) / maxError)) : NO_LEVEL;
    const block = patch && this.#blockOf(tile, this.#usableLevel(patch, level));
    const tree = this.#tree;
    if (!block || !tree) return undefined;
    const needed: ImageTile[] = [];
    const need = (image: ImageTile): number => needed.push(image);
    const scaleForParent = maxError / (2 * errorAtLevel(patch, block.grid.level));
    const images = block.tiles.map((square) => {
      const own = this.isLeaving ? 0 : scaleOfImage(square, sight);
      if (own === 0) return square;
      const { parent } = square;
      const isParentEnough =
        parent &&
        parent.level >= tree.provider.minLevel &&
        own <= scaleForParent &&
        scaleOfImage(parent, sight) <= scaleForParent;
      const image = isParentEnough ? parent : square;
      tree.forEachNeeded(image, need);
      return image;
    });
    return { layer: this, grid: block.grid, images, needed };
  }

  /** Calls `need` with the few coarse images that give a tile an early picture. */
  forEachEarly(tile: Rectangle, need: (image: ImageTile) => void): void {
    const patch = this.#patchOf(tile);
    if (!patch || this.isLeaving) return;
    // Small bounds fit at a fine level on any tile, but from far away that would be wasted.
    const byTileSize = Math.round(Math.log2(180 / (tile.east - tile.west)));
    const level = this.#usableLevel(patch, Math.min(patch.finestLevel - EARLY_LEVELS, byTileSize));
    for (const image of this.#blockOf(tile, level)?.tiles ?? []) this.#tree?.forEachNeeded(image, need);
  }

  /** The finest grid, with whatever is best in memory. With `shownIn`, only images drawn in that frame are used. */
  bestCover(tile: Rectangle, current?: Cover, shownIn?: number): Cover | undefined {
    const patch = this.#patchOf(tile);
    const block = patch && this.#blockOf(tile, this.#usableLevel(patch, Infinity));
    return block ? this.coverOf(block.grid, block.tiles, current, shownIn) : undefined;
  }

  /** Returns `current` if nothing has changed. */
  coverOf(grid: Grid, wanted: readonly ImageTile[], current?: Cover, shownIn = -Infinity): Cover {
    let isSame = current?.level === grid.level && current.x === grid.x && current.y === grid.y;
    isSame &&= current?.columns === grid.columns && current.rows === grid.rows;
    for (let at = 0; isSame && at < wanted.length; at++) {
      isSame = current?.images[at] === finestShown(wanted[at], shownIn);
    }
    if (current && isSame) return current;
    const images = wanted.map((image) => finestShown(image, shownIn));
    return { ...grid, layer: this, provider: wanted[0].owner.provider, images };
  }

  prune(): void {
    this.#tree?.prune();
  }

  dispose(): void {
    for (const image of this.#storedImages()) this.#atlas.cache.remove(image);
  }

  #storedImages(): ImageTile[] {
    return [...this.#atlas.cache.entries()].filter((image) => image.owner === this.#tree);
  }

  #patchOf(tile: Rectangle): Patch | null {
    const { provider } = this.opening;
    if (!provider || this.opacity === 0) return null;
    let patch = this.#patches.get(tile);
    if (patch === undefined) {
      const footprint = footprintOf(tile, provider, this.#services.context.ellipsoid);
      this.#patches.set(tile, (patch = footprint && { ...footprint, blocks: [] }));
    }
    return patch;
  }

  #usableLevel({ finestLevel }: Footprint, level: number): number {
    const minLevel = this.opening.provider?.minLevel ?? 0;
    return minLevel > finestLevel ? NO_LEVEL : clamp(level, minLevel, finestLevel);
  }

  #blockOf(tile: Rectangle, level: number): Block | undefined {
    const { provider } = this.opening;
    const patch = this.#patchOf(tile);
    if (!provider || !patch || level === NO_LEVEL) return undefined;
    const tree = (this.#tree ??= new ImageTree(provider, this.#atlas, this.#services));
    const known = patch.blocks[patch.finestLevel - level];
    if (known?.prunings === tree.prunings) return known;
    const grid = gridOf(patch, provider, level);
    return (patch.blocks[patch.finestLevel - level] = { grid, tiles: tree.tilesOf(grid), prunings: tree.prunings });
  }
}

/** The image or its nearest ancestor that is in memory. */
function finestShown(image: ImageTile | undefined, shownIn: number): ImageTile | undefined {
  while (image && (image.slot === NO_SLOT || image.shownIn < shownIn)) image = image.parent;
  return image;
}

function errorAtLevel({ rootPixel }: Footprint, level: number): number {
  return (ERROR_PER_PIXEL * rootPixel) / (1 << level);
}
