import { Pruner } from '../frame/prune';
import type { Services } from '../frame/services';
import type { ImageryProvider } from '../sources/imagery-source';
import type { Grid } from './footprint';
import type { ImageAtlas } from './image-atlas';
import { ImageTile, NO_SLOT, type ImageOwner } from './image-tile';

/** The quadtree of one open imagery source. */
export class ImageTree implements ImageOwner {
  hasReportedGap = false;
  /** Rises when tiles may have been taken out of the tree. */
  prunings = 0;
  readonly #roots: ImageTile[];
  readonly #pruner = new Pruner();
  readonly #services: Services;

  constructor(
    readonly provider: ImageryProvider,
    readonly atlas: ImageAtlas,
    services: Services,
  ) {
    this.#services = services;
    this.#roots = Array.from(
      { length: provider.tiling.rootColumns },
      (_, x) => new ImageTile(this, undefined, 0, x, 0),
    );
  }

  /** Row by row from the south-west. */
  tilesOf({ level, x, y, columns, rows }: Grid): ImageTile[] {
    const tiles: ImageTile[] = [];
    for (let row = y; row < y + rows; row++) {
      for (let column = x; column < x + columns; column++) tiles.push(this.#tileAt(level, column, row));
    }
    return tiles;
  }

  /** An image that is missing or overdue is stood in for by its parent. Below a gap in the imagery nothing is asked. */
  forEachNeeded(wanted: ImageTile, need: (image: ImageTile) => void): void {
    if (wanted.slot !== NO_SLOT) return need(wanted);
    let best: ImageTile | undefined;
    let overdue: ImageTile | undefined;
    for (let image: ImageTile | undefined = wanted; image; image = image.parent) {
      image.visitedIn = this.#services.frame;
      if (image.state === 'unavailable') {
        if (hasImageAbove(image)) best = overdue = undefined;
      } else if (!best && image.isOverdue) {
        overdue ??= image;
      } else if (image.level >= this.provider.minLevel) {
        best ??= image;
      }
    }
    if (best) need(best);
    if (overdue) need(overdue);
  }

  prune(): void {
    if (this.#pruner.pruneIfDue(this.#roots, this.#services.frame)) this.prunings++;
  }

  #tileAt(level: number, x: number, y: number): ImageTile {
    let tile = this.#roots[x >> level];
    for (let steps = level - 1; steps >= 0; steps--) {
      const children = (tile.children ??= [undefined, undefined, undefined, undefined]);
      const quadrant = ((x >> steps) & 1) + 2 * ((y >> steps) & 1);
      if (!children[quadrant]) this.#pruner.noteGrowth(1);
      tile = children[quadrant] ??= new ImageTile(this, tile, level - steps, x >> steps, y >> steps);
    }
    return tile;
  }
}

function hasImageAbove({ parent }: ImageTile): boolean {
  return parent !== undefined && ((parent.isKnownToExist && !parent.isOverdue) || hasImageAbove(parent));
}
