import { isOutsideFrustum } from '../culling/frustum';
import { isBeyondHorizon, type HorizonCap } from '../culling/horizon';
import { distanceToBox, type OrientedBox } from '../culling/oriented-box';
import { pixelsPerMetre, type View } from './view';

export interface TileBounds {
  box: OrientedBox;
  /** Left out where no horizon can hide the tile. */
  cap?: HorizonCap;
  /** Overrides the distance to the box, for tiles whose nearest point says little about the rest. */
  distanceFrom?: (view: View) => number;
}

/** What selection needs to know of any kind of tree. */
export interface TileTree<Tile> {
  readonly roots: readonly Tile[];
  boundsOf(tile: Tile): TileBounds;
  /** The tile's screen-space error over its target. Above 1, it is too coarse. */
  errorRatio(tile: Tile, pixelsPerMetre: number): number;
  /** Empty while the tile cannot be refined. */
  childrenOf(tile: Tile): readonly Tile[];
  /** False leaves out a tile that is in sight, and all below it. */
  isCalledFor?(tile: Tile, pixelsPerMetre: number, errorScale: number): boolean;
}

/** A view, with the part of the body that it can see. */
export interface Lookout {
  view: View;
  cap?: HorizonCap;
}

/** The visible tiles, parents first, in arrays that the next selection reuses. Only `count` entries hold. */
export class Selection<Tile> {
  count = 0;
  wantedCount = 0;
  readonly tiles: Tile[] = [];
  /** A wanted tile is one to draw. The others were too coarse, and are followed by their children. */
  readonly isWanted: boolean[] = [];
  /** False for a wanted tile too, if it could not be refined yet. */
  readonly isFineEnough: boolean[] = [];
  /** The index just past each tile's descendants. */
  readonly end: number[] = [];
  readonly pixelsPerMetre: number[] = [];
  /** From 0 to 1: rises with the tile's size on screen and its nearness to the screen's middle. */
  readonly prominence: number[] = [];
}

export interface SelectOptions {
  /** Multiplies the error that is allowed. */
  errorScale: number;
  /** Selection gives up, returning false, once it wants more tiles than this. */
  maxTiles: number;
}

/** Walks down to the first tiles that are fine enough for every view. It reads the tree and changes only `out`. */
export function select<Tile>(
  tree: TileTree<Tile>,
  lookouts: readonly Lookout[],
  options: SelectOptions,
  out: Selection<Tile>,
): boolean {
  out.count = 0;
  out.wantedCount = 0;
  for (const root of tree.roots) visit(tree, root, lookouts, options, out);
  return out.wantedCount <= options.maxTiles;
}

export function isInSight(bounds: TileBounds, { view, cap }: Lookout): boolean {
  if (cap && bounds.cap && isBeyondHorizon(cap, bounds.cap)) return false;
  return !isOutsideFrustum(view.frustum, bounds.box);
}

function visit<Tile>(
  tree: TileTree<Tile>,
  tile: Tile,
  lookouts: readonly Lookout[],
  options: SelectOptions,
  out: Selection<Tile>,
): void {
  if (out.wantedCount > options.maxTiles) return;
  const bounds = tree.boundsOf(tile);
  let scale = 0;
  let prominence = 0;
  for (const lookout of lookouts) {
    if (!isInSight(bounds, lookout)) continue;
    const { view } = lookout;
    const distance = bounds.distanceFrom?.(view) ?? distanceToBox(bounds.box, view.eye);
    const inView = pixelsPerMetre(view, distance);
    scale = Math.max(scale, inView);
    prominence = Math.max(prominence, prominenceOf(bounds.box, view, inView));
  }
  if (scale === 0 || tree.isCalledFor?.(tile, scale, options.errorScale) === false) return;

  const index = out.count++;
  const isFineEnough = tree.errorRatio(tile, scale) <= options.errorScale;
  const children = isFineEnough ? undefined : tree.childrenOf(tile);
  const isWanted = !children?.length;
  out.tiles[index] = tile;
  out.isWanted[index] = isWanted;
  out.isFineEnough[index] = isFineEnough;
  out.pixelsPerMetre[index] = scale;
  out.prominence[index] = prominence;
  out.end[index] = out.count;
  if (isWanted) out.wantedCount++;
  else for (const child of children) visit(tree, child, lookouts, options, out);
  out.end[index] = out.count;
}

/** A tile this many pixels across has half the prominence of one that fills any screen. */
const MIDDLING_SIZE = 512;

function prominenceOf({ center, halfSize }: OrientedBox, { eye, forward }: View, scale: number): number {
  const x = center.x - eye.x;
  const y = center.y - eye.y;
  const z = center.z - eye.z;
  const alignment = (x * forward.x + y * forward.y + z * forward.z) / (Math.sqrt(x * x + y * y + z * z) || 1);
  const size = 2 * Math.max(halfSize.x, halfSize.y, halfSize.z) * scale;
  const centrality = ((1 + alignment) / 2) ** 2;
  return (size / (size + MIDDLING_SIZE)) * centrality * centrality;
}
