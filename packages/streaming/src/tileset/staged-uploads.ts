import type { TilesetTile } from '@globe-tiles/core/internal';
import type { ContentStore } from './content-store';
import type { Drawable } from './tileset-target';

/** Keeps a large tile off screen for the few frames in which it goes to the GPU. What it replaces stays meanwhile. */
export class StagedUploads {
  private readonly busy: Drawable[] = [];

  constructor(private readonly store: ContentStore) {}

  /**
   * Gives `tiles` less those that are not on the GPU yet, plus those of `onScreen` that stand in for them, or
   * `undefined` if all are ready.
   */
  withStandIns(tiles: TilesetTile[], onScreen: () => Set<TilesetTile>): TilesetTile[] | undefined {
    if (!tiles.some(this.isWaiting)) return undefined;
    const waiting = new Set(tiles.filter(this.isWaiting));
    const above = new Set([...waiting].flatMap(ancestorsOf));
    const shown = onScreen();
    const standIns = [...shown].filter((tile) =>
      above.has(tile) ? !tile.keepsContent : ancestorsOf(tile).some((one) => waiting.has(one) && !one.keepsContent),
    );
    // The children of a tile take its place together.
    const parents = new Set(standIns.filter((tile) => above.has(tile) && !tiles.includes(tile)));
    const isHeld = (tile: TilesetTile): boolean =>
      waiting.has(tile) || (!shown.has(tile) && ancestorsOf(tile).some((one) => parents.has(one)));
    return [...new Set([...tiles.filter((tile) => !isHeld(tile)), ...standIns])];
  }

  /** Spends one frame's budget on those of `tiles` that wait. A piece that is over it gets a frame to itself. */
  advance(tiles: TilesetTile[]): void {
    const { services } = this.store;
    const { uploadBudget } = services.settings;
    let spent = 0;
    for (const load of tiles.flatMap((tile) => this.store.loadsOf(tile))) {
      const { drawable } = load;
      if (!drawable?.nextUploadBytes) continue;
      load.use();
      const before = spent;
      while (drawable.nextUploadBytes && (spent === 0 || spent + drawable.nextUploadBytes <= uploadBudget)) {
        spent += drawable.nextUploadBytes;
        drawable.uploadNext?.();
      }
      if (spent > before) this.busy.push(drawable);
    }
    services.invalidate();
  }

  /** Takes the last frame's pieces out of the scene. */
  rest(): void {
    for (const drawable of this.busy.splice(0)) drawable.hide();
  }

  private readonly isWaiting = (tile: TilesetTile): boolean =>
    this.store.loadsOf(tile).some(({ drawable }) => drawable?.nextUploadBytes);
}

function ancestorsOf(tile: TilesetTile): TilesetTile[] {
  const ancestors: TilesetTile[] = [];
  for (let above = tile.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}
