import {
  applyAffine,
  eastNorthUp,
  rayEntersBox,
  vec3,
  type Ellipsoid,
  type Place,
  type TilesetPlacement,
  type TilesetTile,
  type Vec3,
} from '@globe-tiles/core/internal';
import type { ContentLoad } from './content-load';
import type { ContentStore } from './content-store';
import type { ShownTile } from './drawn-tileset';

/** A ray straight down through a place from above all of a tileset, in that tileset's frame. */
export interface Plumb {
  origin: Vec3;
  direction: Vec3;
  /** Beyond this it nears the body's centre, past which a tileset of the whole globe would be hit from inside. */
  reach: number;
  heightAfter(distance: number): number | undefined;
}

export function plumbAt(place: Place, root: TilesetTile, placement: TilesetPlacement, ellipsoid: Ellipsoid): Plumb {
  const { ecefFromTileset, tilesetFromEcef } = placement;
  const { up } = eastNorthUp(place);
  const down = applyAffine(tilesetFromEcef, -up.x, -up.y, -up.z, 0);
  const unitsPerMetre = Math.hypot(down.x, down.y, down.z);
  const { box, radius } = root.bounds;
  const middle = applyAffine(ecefFromTileset, box.center.x, box.center.y, box.center.z, 1);
  const top = ellipsoid.ecefToGeodetic(middle).height + (2 * radius) / unitsPerMetre + 1;
  const { x, y, z } = ellipsoid.geodeticToEcef({ lon: place.lon, lat: place.lat, height: top });
  const reach = (top + ellipsoid.polarRadius / 2) * unitsPerMetre;
  return {
    origin: applyAffine(tilesetFromEcef, x, y, z, 1),
    direction: vec3(down.x / unitsPerMetre, down.y / unitsPerMetre, down.z / unitsPerMetre),
    reach,
    heightAfter: (distance) => (distance <= reach ? top - distance / unitsPerMetre : undefined),
  };
}

/** A backdrop counts only where no finer tile is hit. */
export function drawnHeight(plumb: Plumb, shown: Iterable<ShownTile>, store: ContentStore): number | undefined {
  let [fine, coarse] = [Infinity, Infinity];
  for (const { tile, isLeaving, isBackdrop } of shown) {
    if (isLeaving || !isOnPlumb(tile, plumb)) continue;
    const distance = nearestHit(store.loadsOf(tile), plumb);
    if (isBackdrop) coarse = Math.min(coarse, distance);
    else fine = Math.min(fine, distance);
  }
  return plumb.heightAfter(fine < Infinity ? fine : coarse);
}

/** Loads the most detailed tiles on the plumb, and on the way only the files that lead to them. */
export async function mostDetailedTilesetHeight(
  plumb: Plumb,
  root: TilesetTile,
  store: ContentStore,
): Promise<number | undefined> {
  const fetchAll = (loads: readonly ContentLoad[]): Promise<unknown> =>
    Promise.all(loads.map((load) => store.services.scheduler.request(load)));

  async function probe(tile: TilesetTile): Promise<{ distance: number; hasHole: boolean }> {
    const loads = store.loadsOf(tile);
    const unpins = loads.map((load) => load.pin());
    try {
      const isFinal = tile.keepsContent || tile.expand().length === 0;
      await fetchAll(isFinal ? loads : loads.filter((load) => load.isLink));
      const below = await Promise.all(
        tile
          .expand()
          .filter((child) => isOnPlumb(child, plumb))
          .map(probe),
      );
      const distance = below.reduce((least, each) => Math.min(least, each.distance), Infinity);
      const hasHole = distance === Infinity && below.some((each) => each.hasHole);
      if (!tile.hasContent || !(isFinal || hasHole)) return { distance, hasHole: hasHole || tile.status === 'failed' };
      await fetchAll(loads);
      return { distance: Math.min(distance, nearestHit(loads, plumb)), hasHole: tile.status === 'failed' };
    } finally {
      for (const unpin of unpins) unpin();
    }
  }

  return isOnPlumb(root, plumb) ? plumb.heightAfter((await probe(root)).distance) : undefined;
}

function isOnPlumb({ bounds }: TilesetTile, { origin, direction, reach }: Plumb): boolean {
  return rayEntersBox(bounds.box, origin, direction) <= reach;
}

function nearestHit(loads: readonly ContentLoad[], { origin, direction }: Plumb): number {
  return Math.min(...loads.map(({ drawable }) => drawable?.distanceAlong(origin, direction) ?? Infinity));
}
