import { distanceToSceneBox } from '@globe-tiles/core/internal';
import type { FormLoad } from './form-load';
import type { Payload, PayloadPiece } from './manifest-target';
import type { Survey } from './survey';
import { MESHES_PER_TICK } from './teardowns';

const UPLOADS_PER_TICK = 3;
/** Within this share of their tile's streaming radius, meshes go up one at a time. */
const NEAREST_BAND = 1 / 3;
const FRUSTUM_PADDING = 5;

interface Progress {
  shown: number;
  waiting: number;
}

interface Upload {
  form: FormLoad;
  piece: PayloadPiece;
  distance: number;
  progress: Progress;
}

/** The second tier: the meshes of large tiles go to the GPU nearest first, and leave it when they are far. */
export class MeshTier {
  /** Meshes that are due, and not yet on the GPU. */
  waiting = 0;
  /** The next frame has more to do. */
  isBusy = false;
  wakeAt = Infinity;

  private readonly leftAt = new WeakMap<PayloadPiece, number>();
  private readonly reported = new WeakMap<Payload, number>();

  /** `forms` are the large ones that are shown, or are to be. */
  update(forms: readonly FormLoad[], survey: Survey, uploadBudget: number): void {
    this.isBusy = false;
    this.wakeAt = Infinity;
    const uploads: Upload[] = [];
    const leaving: PayloadPiece[] = [];
    const progresses = forms.map((form) => this.sort(form, survey, uploads, leaving));
    for (const piece of leaving.slice(0, MESHES_PER_TICK)) piece.hide();
    this.waiting = uploads.length - upload(uploads, uploadBudget);
    this.isBusy = uploads.length > 0 || leaving.length > MESHES_PER_TICK;
    forms.forEach((form, index) => this.report(form, progresses[index]));
  }

  private sort(form: FormLoad, survey: Survey, uploads: Upload[], leaving: PayloadPiece[]): Progress {
    const { tile } = form;
    const { now, settings, gates } = survey;
    // A form that takes another's place must be whole, or what the other showed would vanish.
    const isWhole = tile.paths.length > 1;
    const padding = settings.frustumPadding < Infinity ? FRUSTUM_PADDING : Infinity;
    // The tile's own grace and residence decide once all of it is out of range.
    const mayLeave = !isWhole && distanceToSceneBox(tile.box, survey.eyes) <= tile.unloadRadius;
    const progress = { shown: 0, waiting: 0 };
    for (const piece of form.payload?.pieces ?? []) {
      const distance = distanceToSceneBox(piece.box, survey.eyes);
      if (!piece.isShown) {
        if (!(isWhole || distance <= tile.prefetchRadius) || !gates.isInSight(piece.box, padding)) continue;
        progress.waiting++;
        uploads.push({ form, piece, distance, progress });
      } else if (distance <= tile.unloadRadius || !mayLeave) {
        progress.shown++;
        this.leftAt.delete(piece);
      } else {
        const leftAt = this.leftAt.get(piece) ?? now;
        this.leftAt.set(piece, leftAt);
        if (now >= leftAt + settings.gracePeriod) leaving.push(piece);
        else this.wakeAt = Math.min(this.wakeAt, leftAt + settings.gracePeriod);
      }
    }
    return progress;
  }

  private report(form: FormLoad, { shown, waiting }: Progress): void {
    const { payload } = form;
    if (!payload) return;
    form.remeasure();
    this.isBusy ||= !form.isComplete && waiting === 0;
    form.isComplete = waiting === 0;
    const share = waiting === 0 ? 1 : shown / (shown + waiting);
    if (share === this.reported.get(payload)) return;
    this.reported.set(payload, share);
    payload.noteProgress(share);
  }
}

/** Returns how many went up. One always may. */
function upload(uploads: Upload[], uploadBudget: number): number {
  uploads.sort((first, second) => first.distance - second.distance);
  let count = 0;
  let bytes = 0;
  for (const { form, piece, distance, progress } of uploads.slice(0, UPLOADS_PER_TICK)) {
    bytes += piece.uploadBytes;
    if (count > 0 && bytes > uploadBudget) break;
    piece.show();
    count++;
    progress.shown++;
    progress.waiting--;
    if (distance < NEAREST_BAND * form.tile.streamingRadius) break;
  }
  return count;
}
