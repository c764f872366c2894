import type { View } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import type { ImageryLayer } from '../imagery/imagery-layer';
import { NO_TERRAIN } from '../sources/smooth-terrain';
import { SourceLoad } from '../sources/source-load';
import { openTerrain, type TerrainProvider, type TerrainSource } from '../sources/terrain-source';
import { TerrainTree } from './terrain-tree';

/** A moving camera may never have all of its view loaded, so it waits this many seconds at most. */
const PATIENCE = 3;

/** Which terrain is on screen. One that is replaced stays there until the next has loaded the view. */
export class TerrainHandover {
  opening!: SourceLoad<TerrainProvider>;
  shown: TerrainTree | undefined;

  #source: TerrainSource | undefined;
  #sourceTree: TerrainTree | undefined;
  #ellipsoidTree: TerrainTree | undefined;
  #wait: { tree: TerrainTree; since: number; views: readonly View[]; isOver: boolean } | undefined;
  readonly #layers: readonly ImageryLayer[];
  readonly #services: Services;

  constructor(source: TerrainSource, layers: readonly ImageryLayer[], services: Services) {
    this.#layers = layers;
    this.#services = services;
    this.replace(source);
  }

  /** The source's tree, once it has opened. */
  get opened(): TerrainTree | undefined {
    const { provider } = this.opening;
    return provider && (this.#sourceTree ??= new TerrainTree(provider, this.#layers, this.#services));
  }

  /** The tree that should be shown, if it is not yet. It is the bare ellipsoid while the source fails to open. */
  get next(): TerrainTree | undefined {
    const isFailing = !this.opening.provider && !this.opening.isPending;
    const tree = isFailing
      ? (this.#ellipsoidTree ??= new TerrainTree(NO_TERRAIN, this.#layers, this.#services))
      : this.opened;
    return tree === this.shown ? undefined : tree;
  }

  /** The tree that knows the ground best. */
  get known(): TerrainTree | undefined {
    return this.shown && this.shown !== this.#ellipsoidTree ? this.shown : this.opened;
  }

  replace(source: TerrainSource): void {
    if (source === this.#source) return;
    if (this.#sourceTree !== this.shown) this.#sourceTree?.evictAll();
    this.#source = source;
    this.#sourceTree = this.#wait = undefined;
    this.opening = new SourceLoad(source, (context, signal) => openTerrain(source, context, signal), this.#services);
  }

  /** Call in each plan that loads the next tree. Returns whether the wait has just ended. */
  noteLoading(tree: TerrainTree, views: readonly View[], pending: number): boolean {
    const now = this.#services.clock.now();
    if (this.#wait?.tree !== tree) this.#wait = { tree, since: now, views, isOver: false };
    const wait = this.#wait;
    const wasOver = wait.isOver;
    wait.isOver ||= pending === 0 || (views !== wait.views && now - wait.since > PATIENCE);
    wait.views = views;
    return wait.isOver && !wasOver;
  }

  advance(): void {
    const { next, shown } = this;
    const wait = this.#wait;
    if (!next?.hasRoots || (shown && !(wait?.tree === next && wait.isOver))) return;
    shown?.evictAll();
    this.shown = next;
    this.#wait = undefined;
  }

  dispose(): void {
    for (const tree of [this.shown, this.#sourceTree, this.#ellipsoidTree]) tree?.evictAll();
    this.opening.provider = this.#sourceTree = this.shown = this.#ellipsoidTree = this.#wait = undefined;
  }
}
