import { applyAffine, distanceToBox, largestScale, type TilesetTile } from '@globe-tiles/core/internal';
import type { ContentLoad } from '../tileset/content-load';
import type { TilesetStream } from '../tileset/tileset-stream';
import { contentShape, type ContentReader, type Want } from './collider-shape';
import type { Region, RegionPlan } from './region-plan';
import type { Requests } from './requests';

/** Finds and loads the content of one tileset within regions, and keeps it in the cache while it is wanted. */
export class TilesetRegions {
  private root: TilesetTile | 'opening' | 'failed' = 'opening';
  private readonly unpins = new Map<ContentLoad, () => void>();
  private needed = new Set<ContentLoad>();

  constructor(
    private readonly tileset: TilesetStream,
    private readonly requests: Requests,
    private readonly read: ContentReader,
  ) {}

  plan(plan: RegionPlan): void {
    const { root, tileset } = this;
    this.needed = new Set();
    if (plan.regions.length === 0) return;
    if (root === 'failed') return this.open();
    if (root === 'opening') return plan.add({ key: tileset, site: { tileset }, build: () => void this.open() }, 0);
    const { tilesetFromEcef } = tileset.placement;
    const regions = plan.regions.map(({ center: { x, y, z }, radius }) => ({
      center: applyAffine(tilesetFromEcef, x, y, z, 1),
      radius: radius * largestScale(tilesetFromEcef),
    }));
    this.visit(root, regions, plan);
  }

  /** Call when the last plan is the one to use, before its colliders are built. */
  pin(): void {
    const { unpins, needed } = this;
    for (const load of needed) if (!unpins.has(load)) unpins.set(load, load.pin());
    for (const [load, unpin] of unpins) if (!needed.has(load) && unpins.delete(load)) unpin();
  }

  dispose(): void {
    this.needed.clear();
    this.pin();
  }

  /** Returns whether a file has failed, and left a hole that an ancestor should fill. */
  private visit(tile: TilesetTile, all: Region[], plan: RegionPlan): boolean {
    if (!plan.fits) return false;
    const { tileset } = this;
    const distances = all.map(({ center }) => distanceToBox(tile.bounds.box, center));
    const near = all.filter(({ radius }, index) => distances[index] <= radius);
    if (near.length === 0) return false;

    const loads = tileset.store.loadsOf(tile);
    const links = loads.filter((load) => load.isLink);
    for (const link of links) this.need(link, plan);
    const unread = links.filter((link) => link.isPending);
    for (const link of unread)
      plan.add({ key: link, site: { tileset, tile }, build: () => void this.request(link) }, 0);
    if (unread.length > 0) return false;

    const allowed = plan.allowedError(distances.reduce((least, each) => Math.min(least, each)));
    const isFineEnough = tile.hasContent && !tile.hasLinkedRoot && tile.geometricError < allowed;
    const children = isFineEnough ? [] : tile.expand();
    const hasHole = children.map((child) => this.visit(child, near, plan)).includes(true);
    if (!tile.hasContent) return hasHole || links.some(hasFailed);
    if (children.length > 0 && !tile.keepsContent && !hasHole) return false;
    for (const load of loads) {
      if (load.isLink) continue;
      this.need(load, plan);
      if (!hasFailed(load)) plan.add(this.wantOf(load), load.expectedCost.triangles);
    }
    return loads.some(hasFailed);
  }

  private need(load: ContentLoad, plan: RegionPlan): void {
    this.needed.add(load);
    if (!hasFailed(load)) plan.bytes += load.expectedCost.bytes;
    else if (load.state !== 'unavailable') this.request(load);
  }

  private wantOf(load: ContentLoad): Want {
    const { tileset, read } = this;
    const { tile } = load;
    const build: Want['build'] = () =>
      load.drawable ? contentShape(read(load.drawable), tileset, tile) : void this.request(load);
    return { key: load, site: { tileset, tile }, build };
  }

  private request(load: ContentLoad): void {
    this.requests.start(load, () => this.tileset.store.services.scheduler.request(load), load.isOverdue);
  }

  /** A tileset that cannot be opened has reported its error, and has no colliders until it can be. */
  private open(): void {
    const place = async (): Promise<void> => {
      try {
        this.root = await this.tileset.whenPlaced();
      } catch (thrown) {
        this.root = 'failed';
        throw thrown;
      }
    };
    this.requests.start(this.tileset, place, this.root === 'failed');
  }
}

function hasFailed({ status }: ContentLoad): boolean {
  return status === 'failed';
}
