import { forEachTileAlong, rayMeetsSceneBox } from '@globe-tiles/core/internal';
import type { Plumb } from '../tileset/tileset-heights';
import type { BandedTile } from './banded-tile';
import type { FormLoad } from './form-load';
import type { ManifestPlan } from './manifest-plan';

export function drawnManifestHeight({ nearby }: ManifestPlan, plumb: Plumb): number | undefined {
  return heightOn(
    plumb,
    nearby.tiles.flatMap((tile) => (tile.shown && isOnPlumb(tile, plumb) ? tile.shown : [])),
  );
}

/** Loads the full content of the tiles on the plumb. An interior is under a roof, so it is left alone. */
export async function mostDetailedManifestHeight(plan: ManifestPlan, plumb: Plumb): Promise<number | undefined> {
  const { nearby, store } = plan;
  const tiles = nearby.shared && isOnPlumb(nearby.shared, plumb) ? [nearby.shared] : [];
  forEachTileAlong(store.manifest.index, plumb.origin, plumb.direction, (index) => tiles.push(nearby.at(index)));
  const forms = tiles.flatMap(({ tile, forms: [full] }) => (tile.isInterior ? [] : full));
  const unpins = forms.map((form) => form.pin());
  try {
    await Promise.all(forms.map((form) => store.services.scheduler.request(form)));
    return heightOn(plumb, forms);
  } finally {
    for (const unpin of unpins) unpin();
  }
}

function isOnPlumb({ tile }: BandedTile, { origin, direction }: Plumb): boolean {
  return rayMeetsSceneBox(tile.box, origin, direction);
}

function heightOn(plumb: Plumb, forms: readonly FormLoad[]): number | undefined {
  const distances = forms.map(({ payload }) => payload?.distanceAlong(plumb.origin, plumb.direction) ?? Infinity);
  return plumb.heightAfter(Math.min(...distances));
}
