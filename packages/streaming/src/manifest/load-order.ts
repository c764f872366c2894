import { Importance, type ManifestTile } from '@globe-tiles/core/internal';
import type { BandedTile } from './banded-tile';
import type { FormLoad } from './form-load';
import type { FormStore } from './form-store';
import type { Survey } from './survey';

/** Wishes for loads within one band of urgency: by the manifest's priority, and then by importance. */
export function wishInOrder(
  loads: readonly FormLoad[],
  band: number,
  tiles: readonly BandedTile[],
  survey: Survey,
  store: FormStore,
): void {
  // Weighing them is worth its cost only if some have to wait.
  const isQueue = (['full', 'lod', 'hlod'] as const).some((kind) => {
    const count = loads.filter((load) => load.kind === kind && load.state === 'idle').length;
    return count > 1 && count > store.roomIn(kind, band);
  });
  const loaded: ManifestTile[] = [];
  if (isQueue) for (const { tile, next, gate } of tiles) if (next && gate !== 'frustum') loaded.push(tile);
  const judges = isQueue ? survey.cameras.map((view) => new Importance(store.manifest, view, loaded)) : [];
  const ranked = loads.map((load) => ({
    load,
    importance: judges.reduce((most, judge) => Math.max(most, judge.of(load.tile)), 0),
  }));
  ranked.sort((a, b) => b.load.tile.priority - a.load.tile.priority || b.importance - a.importance);
  ranked.forEach(({ load }, rank) => store.services.scheduler.wish(load, band + 1 - (rank + 1) / (ranked.length + 1)));
}
