import { select, Selection, type Lookout } from '@globe-tiles/core/internal';
import { Needs } from '../frame/needs';
import type { Services } from '../frame/services';
import type { Sight } from '../imagery/image-sight';
import type { ImageTile } from '../imagery/image-tile';
import type { Choice, ImageryLayer } from '../imagery/imagery-layer';
import { Priority } from '../scheduling/load';
import { TABLE_BYTES_PER_LAYER } from './mesh-cost';
import type { TerrainTile } from './terrain-tile';
import type { TerrainTree } from './terrain-tree';

/** What a set of views needs of the surface, at one level of detail. */
export class SurfacePlan {
  readonly selection = new Selection<TerrainTile>();
  /** Their priorities hold until another plan is made. */
  meshes = new Needs<TerrainTile>();
  images = new Needs<ImageTile>();
  /** Coarse imagery to show while the rest loads, wished for only if there is room. */
  readonly earlyImages = new Map<ImageTile, number>();
  errorScale = 1;
  meshBytes = 0;
  drawBytes = 0;
  triangles = 0;

  /** For each tile of the selection that is fine enough. */
  #choices: (Choice | undefined)[][] = [];
  #priority = 0;
  readonly #services: Services;

  constructor(
    public layers: readonly ImageryLayer[],
    services: Services,
  ) {
    this.#services = services;
  }

  /** The roots are needed wherever the camera looks. */
  needRoots(tree: TerrainTree): void {
    for (const root of tree.roots) this.#needScout(root);
  }

  clear(): void {
    this.selection.count = this.selection.wantedCount = 0;
    this.#choices = [];
    this.meshes = new Needs();
    this.images = new Needs();
    this.earlyImages.clear();
    this.meshBytes = this.drawBytes = this.triangles = 0;
  }

  /** Returns false, with the plan unfinished, if it takes more than `maxTiles` tiles. */
  make(tree: TerrainTree, lookouts: readonly Lookout[], errorScale: number, maxTiles: number): boolean {
    const { selection } = this;
    this.clear();
    this.errorScale = errorScale;
    if (!select(tree, lookouts, { errorScale, maxTiles }, selection)) return false;
    this.needRoots(tree);
    const { ellipsoid } = this.#services.context;
    for (let index = 0; index < selection.count; index++) {
      const tile = selection.tiles[index];
      if (selection.isWanted[index]) {
        const { drawBytes, triangles } = tile.expectedCost;
        this.drawBytes += drawBytes + this.layers.length * TABLE_BYTES_PER_LAYER;
        this.triangles += triangles;
      }
      if (selection.isFineEnough[index])
        this.#needOnScreen(index, { ellipsoid, lookouts, bounds: tile.bounds ?? tree.boundsOf(tile) });
      else if (tile.isScout) this.#needScout(tile);
    }
    return true;
  }

  /** What is wanted of a layer on the tile at an index of the selection. There is none where it has nothing. */
  choiceOf(index: number, layer: ImageryLayer): Choice | undefined {
    for (const choice of this.#choices[index]) if (choice?.layer === layer) return choice;
    return undefined;
  }

  #needOnScreen(index: number, sight: Sight): void {
    const tile = this.selection.tiles[index];
    let levelsShort = 0;
    for (let shown = tile.parent; shown && !shown.mesh; shown = shown.parent) levelsShort++;
    this.#priority = Priority.onScreen + this.selection.prominence[index] * (1 - 0.5 / (1 + levelsShort));
    this.#needMesh(tile);
    const scale = this.selection.pixelsPerMetre[index];
    const maxError = this.#services.settings.maxScreenSpaceError * this.errorScale;
    this.#choices[index] = this.layers.map((layer) => {
      const choice = layer.choose(tile.rectangle, scale, maxError, sight);
      choice?.needed.forEach(this.#needImage);
      return choice;
    });
  }

  #needScout(tile: TerrainTile): void {
    const coarseFirst = 1 / (tile.level + 2);
    this.#priority = Priority.scout + coarseFirst;
    this.#needMesh(tile);
    this.#priority = Priority.earlyPicture + coarseFirst;
    const need = tile.parent ? this.#hopeForImage : this.#needImage;
    for (const layer of this.layers) layer.forEachEarly(tile.rectangle, need);
  }

  #needMesh(tile: TerrainTile): void {
    if (this.meshes.add(tile, this.#priority)) this.meshBytes += tile.expectedCost.bytes;
    const { origin } = tile;
    if (origin && origin !== tile) this.#needMesh(origin);
    // A descent skips levels, so the parent that should stand in for a failing tile may never have been loaded.
    else if (tile.parent && tile.load?.isOverdue) this.#needMesh(tile.parent);
  }

  readonly #hopeForImage = (image: ImageTile): void => void this.earlyImages.set(image, this.#priority);

  readonly #needImage = (image: ImageTile): void => void this.images.add(image, this.#priority);
}
