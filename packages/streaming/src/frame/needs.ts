export interface Needed {
  /** Its priority in the last list that took it. */
  need: number;
  /** The number of that list. */
  neededBy: number;
}

export interface Need<Tile> {
  tile: Tile;
  priority: number;
}

let lists = 0;

/** Tiles, each once. Marks on the tiles stand in for a map, which would be filled afresh in each frame. */
export class Needs<Tile extends Needed> {
  readonly tiles: Tile[] = [];
  readonly #number = ++lists;

  /** Keeps a tile's highest priority. Returns whether it is new to the list. */
  add(tile: Tile, priority: number): boolean {
    const isNew = tile.neededBy !== this.#number;
    if (isNew) this.tiles.push(tile);
    if (isNew || priority > tile.need) tile.need = priority;
    tile.neededBy = this.#number;
    return isNew;
  }
}

/** A copy that later lists leave alone. */
export function mostUrgentFirst<Tile extends Needed>(tiles: readonly Tile[]): Need<Tile>[] {
  return tiles.map((tile) => ({ tile, priority: tile.need })).sort((a, b) => b.priority - a.priority);
}
