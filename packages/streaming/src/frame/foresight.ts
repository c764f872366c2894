import { movedView, vec3, widenedView, type Ellipsoid, type Vec3, type View } from '@globe-tiles/core/internal';

const LOOK_AHEAD_SECONDS = 0.5;
/** Frames come at uneven times, so velocity is averaged over about this long. A guess that jumps cancels its loads. */
const SMOOTHING_SECONDS = 0.3;
/** One guess serves the frames of this long. */
const GUESS_SECONDS = 0.1;
/** Metres a second. */
const MIN_SPEED = 1.5;
/** A camera that has not moved for this long has stopped. */
export const STOPPED_SECONDS = 0.25;

interface Track {
  view: View;
  at: number;
  velocity: Vec3 | undefined;
  isUnderWay: boolean;
}

/** Predicts where the cameras are going, from their last steps. */
export class Motion {
  #tracks: Track[] = [];
  #guess = { views: [] as View[], at: -Infinity };

  /** Call when the views have changed. */
  note(views: readonly View[], now: number): void {
    const last = views.length === this.#tracks.length ? this.#tracks : [];
    this.#tracks = views.map((view, index) => nextTrack(last.at(index), view, now));
  }

  /** Empty unless a camera is under way. It is the same array for as long as the guess stands. */
  viewsAhead(now: number): readonly View[] {
    const moving = this.#tracks.filter(({ at, isUnderWay }) => isUnderWay && now - at < STOPPED_SECONDS);
    if (moving.length !== this.#guess.views.length || now - this.#guess.at >= GUESS_SECONDS) {
      const views = moving.map(({ view, velocity }) => movedView(view, velocity as Vec3, LOOK_AHEAD_SECONDS));
      this.#guess = { views, at: now };
    }
    return this.#guess.views;
  }
}

function nextTrack(last: Track | undefined, view: View, now: number): Track {
  // Split screens come one render at a time, and the others have not moved in between.
  if (last?.view === view) return last;
  const seconds = last ? now - last.at : 0;
  if (!last || seconds <= 0 || seconds > STOPPED_SECONDS)
    return { view, at: now, velocity: undefined, isUnderWay: false };
  const { eye } = view;
  const from = last.view.eye;
  const step = vec3((eye.x - from.x) / seconds, (eye.y - from.y) / seconds, (eye.z - from.z) / seconds);
  const before = last.velocity;
  if (!before || !isSteady(step, before)) return { view, at: now, velocity: step, isUnderWay: false };
  const share = seconds / SMOOTHING_SECONDS;
  const mix = (axis: keyof Vec3): number => before[axis] + share * (step[axis] - before[axis]);
  return { view, at: now, velocity: vec3(mix('x'), mix('y'), mix('z')), isUnderWay: true };
}

/** A jump is no velocity: it is nothing like the steps before it. */
function isSteady(step: Vec3, before: Vec3): boolean {
  const speed = Math.hypot(step.x, step.y, step.z);
  const along = (step.x * before.x + step.y * before.y + step.z * before.z) / speed;
  const speedBefore = Math.hypot(before.x, before.y, before.z);
  return speed > MIN_SPEED && along > 0.7 * speedBefore && speed < 4 * speedBefore && speedBefore < 4 * speed;
}

/** The ring is a quarter of the view wide near the ground, and as wide as the view from this height up. */
const WIDEST_RING_HEIGHT = 1e6;

export function ringAround(view: View, ellipsoid: Ellipsoid): View {
  const height = Math.max(1, ellipsoid.ecefToGeodetic(view.eye).height);
  return widenedView(view, 0.25 + 0.75 * Math.min(1, Math.log(height) / Math.log(WIDEST_RING_HEIGHT)) ** 2);
}
