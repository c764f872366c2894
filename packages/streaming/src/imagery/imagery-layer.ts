import { clamp, type Rectangle } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { openImagery, type ImageryProvider, type ImagerySource } from '../sources/imagery-source';
import { SourceLoad } from '../sources/source-load';
import { footprintOf, gridOf, type Footprint, type Grid } from './footprint';
import type { ImageAtlas } from './image-atlas';
import { NO_SLOT, type ImageTile } from './image-tile';
import { ImageTree } from './image-tree';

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

  /** The error in metres of what a cover shows, or zero if there is nothing finer. */
  errorOfCover(tile: Rectangle, cover: Cover): number {
    const footprint = this.#patchOf(tile);
    let coarsest = cover.provider.maxLevel;
    for (const image of cover.images) if (image) coarsest = Math.min(coarsest, image.level);
    return footprint && coarsest < cover.provider.maxLevel ? errorAtLevel(footprint, coarsest) : 0;
  }

  /** The coarsest level with no more than `maxError` metres of error, or `NO_LEVEL` if none fits on the tile. */
  levelFor(tile: Rectangle, maxError: number): number {
    const footprint = this.#patchOf(tile);
    return footprint
      ? this.#usableLevel(footprint, Math.ceil(Math.log2(errorAtLevel(footprint, 0) / maxError)))
      : NO_LEVEL;
  }

  finestLevel(tile: Rectangle): number {
    return this.levelFor(tile, 0);
  }

  earlyLevel(tile: Rectangle): number {
    const footprint = this.#patchOf(tile);
    if (!footprint) return NO_LEVEL;
    // Small bounds fit at a fine level on any tile, but from far away that would be wasted.
    const byTileSize = Math.round(Math.log2(180 / (tile.east - tile.west)));
    return this.#usableLevel(footprint, Math.min(footprint.finestLevel - EARLY_LEVELS, byTileSize));
  }

  /** Calls `need` with each image that a tile must have to be shown at a level. */
  forEachNeeded(tile: Rectangle, level: number, need: (image: ImageTile) => void): void {
    const block = this.isLeaving ? undefined : this.#blockOf(tile, level);
    if (block) for (const wanted of block.tiles) this.#tree?.forEachNeeded(wanted, need);
  }

  hasAllNeeded(tile: Rectangle, level: number): boolean {
    isAllResident = true;
    this.forEachNeeded(tile, level, noteResidence);
    return isAllResident;
  }

  /** Returns `current` if nothing has changed. With `shownIn`, only images drawn in that frame are used. */
  coverOf(tile: Rectangle, level: number, current?: Cover, shownIn = -Infinity): Cover | undefined {
    const block = this.#blockOf(tile, level);
    if (!block || !this.#tree) return undefined;
    const { grid, tiles } = block;
    let isSame = current?.level === level && current.x === grid.x && current.y === grid.y;
    isSame &&= current?.columns === grid.columns && current.rows === grid.rows;
    for (let at = 0; isSame && at < tiles.length; at++)
      isSame = current?.images[at] === finestShown(tiles[at], shownIn);
    if (isSame) return current;
    const images = tiles.map((wanted) => finestShown(wanted, shownIn));
    return { ...grid, layer: this, provider: this.#tree.provider, images };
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

let isAllResident = true;

function noteResidence({ state }: ImageTile): void {
  isAllResident &&= state === 'resident';
}

/** The image or its nearest ancestor that is in memory. */
function finestShown(image: ImageTile | undefined, shownIn: number): ImageTile | undefined {
  while (image && (image.slot === NO_SLOT || image.shownIn < shownIn)) image = image.parent;
  return image;
}

function errorAtLevel({ rootPixel }: Footprint, level: number): number {
  return (ERROR_PER_PIXEL * rootPixel) / (1 << level);
}
