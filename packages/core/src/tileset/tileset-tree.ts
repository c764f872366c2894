import { distanceToBox } from '../culling/oriented-box';
import { isInSight, type Lookout, type TileBounds, type TileTree } from '../selection/select';
import { capOfBox, type TilesetPlacement } from './placement';
import type { TilesetTile } from './tile';

const MAX_NEARNESS = 1e5;

/** A tileset, as selection sees it. Everything here is in the frame of the root tile's transform. */
export class TilesetTree implements TileTree<TilesetTile> {
  readonly roots: readonly TilesetTile[];
  /** The error target, in pixels. */
  maxScreenSpaceError = 16;
  /** Those that are being selected for. */
  lookouts: readonly Lookout[] = [];
  placement: TilesetPlacement | undefined;
  /** How many more tiles may be made. Once it runs out, a tile whose children are not made yet is not refined. */
  tilesToMake = Infinity;

  private readonly errorOfNothing: number;

  /** `geometricError` is the tileset's own. `onVisit` hears of every tile that is looked at. */
  constructor(
    readonly root: TilesetTile,
    geometricError: number,
    private readonly onVisit: (tile: TilesetTile) => void = () => {},
  ) {
    this.roots = [root];
    // A tileset that states no error of its own is drawn from any distance.
    this.errorOfNothing = geometricError > 0 ? Math.max(geometricError, root.geometricError) : Infinity;
  }

  boundsOf(tile: TilesetTile): TileBounds {
    const { placement } = this;
    this.onVisit(tile);
    if (placement && tile.capRevision !== placement.revision) {
      tile.capRevision = placement.revision;
      tile.bounds.cap = capOfBox(tile.bounds.box, placement);
    }
    return tile.bounds;
  }

  isCalledFor(tile: TilesetTile, pixelsPerMetre: number, errorScale: number): boolean {
    if (!this.admitsAnyEye(tile)) return false;
    const { parent } = tile;
    const ratioPerMetre = pixelsPerMetre / this.maxScreenSpaceError;
    if (!parent) return this.errorOfNothing * ratioPerMetre > 1;
    const { role } = tile.description;
    if (role === 'root' || role === 'subtree-root') return true;
    const { isAdditive } = parent.description;
    if (isAdditive && parent.geometricError * ratioPerMetre <= 1) return false;
    if (errorScale === 1 || (!isAdditive && tile.hasContentAbove)) return true;

    // Short of memory, a far tile that replaces nothing can be left out too, whatever error its parent claims.
    let whole = parent;
    while (whole.parent && whole.description.role === 'group') whole = whole.parent;
    const ratio = Math.min(parent.geometricError, 2 * whole.bounds.radius) * ratioPerMetre;
    return ratio * (tile.hasContentAbove ? 1 : this.nearness(tile)) > errorScale;
  }

  errorRatio(tile: TilesetTile, pixelsPerMetre: number): number {
    if (tile.isSeeThrough || tile.hasLinkedRoot) return Infinity;
    // With no parent to stay in its place, its children serve. Theirs do not, or a dead server would be asked for all.
    if (!tile.hasContentAbove && tile.status === 'failed') return Infinity;
    const ratio = (tile.geometricError * pixelsPerMetre) / this.maxScreenSpaceError;
    return ratio > 1 && !tile.hasContentAbove && !tile.hasContent ? ratio * this.nearness(tile) : ratio;
  }

  childrenOf(tile: TilesetTile): readonly TilesetTile[] {
    if (!tile.children && this.tilesToMake <= 0) return [];
    if (!tile.children) this.tilesToMake -= tile.expand().length;
    const children = tile.expand();
    if (tile.keepsContent || !tile.hasContent) return children;
    // A child that may not be seen from here would leave a hole in what replaces the tile.
    for (const child of children) if (!this.admitsAnyEye(child)) return [];
    return children;
  }

  isTileInSight(tile: TilesetTile): boolean {
    return this.admitsAnyEye(tile) && this.sees(this.boundsOf(tile));
  }

  /** For a tile that is in sight, whose content may fill only a part of it. */
  isContentInSight({ contentBounds }: TilesetTile): boolean {
    return !contentBounds || contentBounds.some((bounds) => this.sees(bounds));
  }

  /**
   * From afar all tiles are about as far off, so a budget would keep all or none of those that have nothing coarser
   * to show. This ranks them by how far they lie beyond the tileset's nearest point. It is 1 for a camera inside.
   */
  private nearness({ bounds }: TilesetTile): number {
    let nearness = 1;
    for (const { view } of this.lookouts) {
      const distance = distanceToBox(bounds.box, view.eye);
      const beyond = distance - distanceToBox(this.root.bounds.box, view.eye);
      nearness = Math.max(nearness, distance / Math.max(beyond, distance / MAX_NEARNESS) || 1);
    }
    return nearness;
  }

  private sees(bounds: TileBounds): boolean {
    for (const lookout of this.lookouts) if (isInSight(bounds, lookout)) return true;
    return false;
  }

  private admitsAnyEye({ admitsEye }: TilesetTile): boolean {
    return !admitsEye || this.lookouts.some(({ view }) => admitsEye(view.eye));
  }
}
