import { distanceToSceneBox, levelAt, loadingRadius } from '@globe-tiles/core/internal';
import type { Prefetch } from '../frame/tile-stream';
import type { FormLoad } from './form-load';
import type { ManifestPlan } from './manifest-plan';
import type { Survey } from './survey';

/** Loads into the cache, nearest first, what a camera that arrived at `survey` would show. */
export function preload({ nearby, store }: ManifestPlan, survey: Survey, prefetch: Prefetch): void {
  const { scheduler, meshCache } = store.services;
  const wanted: { form: FormLoad; distance: number }[] = [];
  for (const { tile, forms } of nearby.search(survey, 0)) {
    if (survey.gates.closedTo(tile)) continue;
    const distance = distanceToSceneBox(tile.box, survey.eyes);
    const form = forms
      .slice(levelAt(tile, distance, 0, 1))
      .find(({ level, hasFailed }) => !hasFailed && distance <= loadingRadius(tile, level, survey.queryRadius));
    if (form && !form.isKept) wanted.push({ form, distance });
  }
  for (const { form, distance } of wanted.sort((first, second) => first.distance - second.distance)) {
    if (!scheduler.isWished(form) && (prefetch.room.bytes -= form.expectedBytes) < 0) break;
    meshCache.use(form);
    scheduler.wish(form, prefetch.priority + 1 / (2 + distance));
    if (form.isPending) prefetch.pending++;
  }
}
