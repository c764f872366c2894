import { isInSight, NOT_WANTED, resolve, type Lookout, type Residency } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import type { Demand } from '../frame/tile-stream';
import { fadeProgress, nextDrape, steadyDrape, type Covers, type Drape } from '../imagery/drape';
import type { ImageAtlas } from '../imagery/image-atlas';
import type { Choice, ImageryLayer } from '../imagery/imagery-layer';
import type { ImageryStack } from '../imagery/imagery-stack';
import { createDrawnTile, nearestWithMesh, type DrawnTile } from './drawn-tile';
import { TABLE_BYTES_PER_LAYER } from './mesh-cost';
import { fitSkirts } from './skirt-depths';
import type { SurfacePlan } from './surface-plan';
import type { TerrainTile } from './terrain-tile';
import type { TerrainTree } from './terrain-tree';

const NO_COVERS: Covers = [];

/** Turns a plan and what is in memory into the tiles to draw. */
export class DrawnSurface {
  tiles: readonly DrawnTile[] = [];
  /** Memory held by the meshes of stand-ins, which are in no cache. */
  standInBytes = 0;
  /** Memory held by the cached meshes that the plan and the drawn tiles use. */
  heldBytes = 0;
  isFading = false;
  /** The last frame had no room to keep finer tiles on screen while coarser ones load. */
  hasShedDetail = false;

  #drawnIn = -1;
  #atlasLayout = 0;
  #stackRevision = 0;
  readonly #layers: readonly ImageryLayer[];
  readonly #stack: ImageryStack;
  readonly #atlas: ImageAtlas;
  readonly #services: Services;

  constructor(stack: ImageryStack, atlas: ImageAtlas, services: Services) {
    this.#stack = stack;
    this.#atlas = atlas;
    this.#services = services;
    this.#layers = stack.layers;
  }

  clear(): void {
    for (const { tile } of this.tiles) tile.drawn = undefined;
    this.tiles = [];
    this.standInBytes = 0;
    this.isFading = false;
  }

  forgetImagery(): void {
    for (const drawn of this.tiles) drawn.drape = steadyDrape([]);
  }

  /** Call in each plan. It keeps what is on screen from being evicted by what arrives. */
  hold(): void {
    for (const { drape, tile, lender } of this.tiles) {
      this.#holdCovers(drape.covers, this.#drawnIn);
      if (drape.previous) this.#holdCovers(drape.previous);
      if (lender === tile) this.#services.meshCache.use(tile);
    }
  }

  update(tree: TerrainTree, plan: SurfacePlan, lookouts: readonly Lookout[], allowance: Demand): void {
    const { meshCache, frame, context } = this.#services;
    this.#followStack();
    let tiles = this.#resolve(tree, plan, lookouts, true);
    this.hasShedDetail = !this.#fits(tiles, plan, allowance);
    if (this.hasShedDetail) {
      tiles = this.#resolve(tree, plan, lookouts, false);
      this.heldBytes = plan.meshBytes;
    }

    // A new drape tells the target to write it again, with the slots that its images have moved to.
    if (this.#atlasLayout !== this.#atlas.layout) for (const drawn of tiles) drawn.drape = { ...drawn.drape };
    this.#atlasLayout = this.#atlas.layout;

    for (const { tile } of this.tiles) if (tile.plannedIn !== frame) meshCache.release(tile);
    this.clear();
    this.tiles = tiles;
    this.#drawnIn = frame;
    for (const drawn of tiles) {
      const { tile, lender, drape } = drawn;
      tile.drawn = drawn;
      if (lender !== tile) this.standInBytes += drawn.cost.bytes;
      if (lender && !this.hasShedDetail) meshCache.use(lender);
      this.isFading ||= drape.previous !== undefined;
      for (let above = tile.parent; above && above.refinedIn !== frame; above = above.parent) above.refinedIn = frame;
    }
    fitSkirts(tiles, tree.roots, frame, context.ellipsoid);
  }

  /** Puts each tile's covers in the order of a stack that has changed. */
  #followStack(): void {
    if (this.#stackRevision === this.#stack.revision) return;
    this.#stackRevision = this.#stack.revision;
    const inOrder = (covers: Covers): Covers =>
      this.#layers.map((layer) => covers.find((cover) => cover?.layer === layer && layer.opacity > 0));
    for (const drawn of this.tiles) {
      const { covers, previous } = drawn.drape;
      drawn.drape = { ...drawn.drape, covers: inOrder(covers), previous: previous && inOrder(previous) };
    }
  }

  #resolve(tree: TerrainTree, plan: SurfacePlan, lookouts: readonly Lookout[], keepsDetail: boolean): DrawnTile[] {
    const { selection } = plan;
    const hasAllImagery = (index: number): boolean =>
      selection.isFineEnough[index] && this.#layers.every((layer) => isInMemory(plan.choiceOf(index, layer)));
    // Imagery that is ahead of its terrain is shown on stand-ins, so a slow terrain host does not blur the picture.
    const draped = new Set<TerrainTile>();
    for (let index = 0; index < selection.count && this.#layers.length > 0; index++) {
      const tile = selection.tiles[index];
      if (!tile.mesh && hasAllImagery(index)) draped.add(tile);
    }
    const residency: Residency<TerrainTile> = {
      hasContent: (tile) => keepsDetail && (tile.mesh !== undefined || draped.has(tile)),
      isComplete: (index) => selection.tiles[index].mesh !== undefined && hasAllImagery(index),
      wasRefined: (tile) => keepsDetail && this.#wasRefined(tile),
      visibleChildren: (tile) =>
        tree.split(tile).filter((child) => lookouts.some((lookout) => isInSight(tree.boundsOf(child), lookout))),
    };
    const tiles: DrawnTile[] = [];
    const now = this.#services.clock.now();
    resolve(selection, residency, (tile, index) => tiles.push(this.#draw(tree, plan, tile, index, now)));
    return tiles;
  }

  #draw(tree: TerrainTree, plan: SurfacePlan, tile: TerrainTile, index: number, now: number): DrawnTile {
    const { context, settings } = this.#services;
    const last = tile.drawn;
    const isWanted = index !== NOT_WANTED && plan.selection.isFineEnough[index];
    let isStandIn = !isWanted || !tile.mesh;
    const shown = last?.drape.covers ?? NO_COVERS;
    // Most tiles are as they were, and those allocate nothing.
    let covers = shown.length === this.#layers.length ? shown : this.#layers.map(() => undefined);
    for (let order = 0; order < covers.length; order++) {
      const layer = this.#layers[order];
      const choice = isWanted ? plan.choiceOf(index, layer) : undefined;
      const isThere = isWanted && isInMemory(choice);
      isStandIn ||= !isThere;
      // Until all that is wanted is there, the finest grid shows whatever is best in memory, finer or coarser.
      const cover = isThere
        ? choice && layer.coverOf(choice.grid, choice.images, shown[order])
        : layer.bestCover(tile.rectangle, shown[order]);
      if (cover !== covers[order]) covers = covers.with(order, cover);
    }
    const drape = nextDrape(last?.drape ?? this.#inheritedDrape(tile), covers, now, settings.fadeDuration);

    const lender = nearestWithMesh(tile);
    const isAsGood =
      last && (tile.mesh ? last.mesh === tile.mesh : (lender?.level ?? -1) <= (last.lender?.level ?? -1));
    const drawn = isAsGood ? last : createDrawnTile(tile, lender, tree.boundsOf(tile), drape, context.ellipsoid);
    drawn.drape = drape;
    drawn.fade = fadeProgress(drape, now, settings.fadeDuration);
    drawn.isStandIn = isStandIn;
    return drawn;
  }

  /** What was on this ground in the last frame, for a tile that is new to the screen. */
  #inheritedDrape(tile: TerrainTile): Drape | undefined {
    if (this.#wasRefined(tile)) {
      const { rectangle } = tile;
      return steadyDrape(this.#layers.map((layer) => layer.bestCover(rectangle, undefined, this.#drawnIn)));
    }
    for (let above = tile.parent; above && !this.#wasRefined(above); above = above.parent) {
      if (above.drawn) return above.drawn.drape;
    }
    return undefined;
  }

  #wasRefined(tile: TerrainTile): boolean {
    return tile.refinedIn === this.#drawnIn && this.tiles.length > 0;
  }

  /** Detail that is kept from earlier frames is not in the plan, and may not fit beside it. */
  #fits(tiles: readonly DrawnTile[], plan: SurfacePlan, allowance: Demand): boolean {
    const heldBesidePlan = new Set<TerrainTile>();
    let bytes = tiles.length * this.#layers.length * TABLE_BYTES_PER_LAYER;
    let triangles = 0;
    for (const { tile, lender, cost } of tiles) {
      bytes += cost.drawBytes + (lender === tile ? 0 : cost.bytes);
      triangles += cost.triangles;
      if (lender && lender.plannedIn !== this.#services.frame) heldBesidePlan.add(lender);
    }
    this.heldBytes = plan.meshBytes;
    for (const tile of heldBesidePlan) this.heldBytes += tile.expectedCost.bytes;
    bytes += this.heldBytes;
    return bytes <= allowance.bytes && triangles <= allowance.triangles && tiles.length <= allowance.tiles;
  }

  #holdCovers(covers: Covers, shownIn?: number): void {
    for (const cover of covers) {
      if (!cover) continue;
      for (const image of cover.images) {
        if (!image) continue;
        this.#atlas.cache.use(image);
        image.shownIn = shownIn ?? image.shownIn;
      }
    }
  }
}

function isInMemory(choice: Choice | undefined): boolean {
  return !choice || choice.needed.every(({ state }) => state === 'resident');
}
