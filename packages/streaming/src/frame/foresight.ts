import { movedView, vec3, widenedView, type Ellipsoid, type Vec3, type View } from '@globe-tiles/core/internal';

const LOOK_AHEAD_SECONDS = 0.5;
/** Frames come at uneven times, so velocity is averaged over about this long. A guess that jumps cancels its loads. */
const SMOOTHING_SECONDS = 0.5;
/** One guess serves the frames of this long. */
const GUESS_SECONDS = 0.1;
/** Metres a second. */
const MIN_SPEED = 1.5;
/** A camera that has not moved for this long has stopped. */
export const STOPPED_SECONDS = 0.25;

interface Track {
  view: View;
  at: number;
  /** Metres. */
  lastStep: number;
  velocity: Vec3;
  /** The seconds that the velocity is an average of. */
  span: number;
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
      const views = moving.map(({ view, velocity }) => movedView(view, velocity, LOOK_AHEAD_SECONDS));
      this.#guess = { views, at: now };
    }
    return this.#guess.views;
  }
}

function nextTrack(last: Track | undefined, view: View, now: number): Track {
  // Split screens come one render at a time, and the others have not moved in between.
  if (last?.view === view) return last;
  const seconds = last ? now - last.at : 0;
  const still = { view, at: now, lastStep: 0, velocity: vec3(), span: 0, isUnderWay: false };
  if (!last || seconds <= 0 || seconds > STOPPED_SECONDS) return still;
  const step = vec3(view.eye.x - last.view.eye.x, view.eye.y - last.view.eye.y, view.eye.z - last.view.eye.z);
  const lastStep = Math.hypot(step.x, step.y, step.z);
  const isUnderWay = isSteady(step, lastStep, seconds, last);
  const kept = isUnderWay ? Math.min(last.span, SMOOTHING_SECONDS) : 0;
  const span = kept + seconds;
  const mean = (axis: keyof Vec3): number => (kept * last.velocity[axis] + step[axis]) / span;
  return { view, at: now, lastStep, velocity: vec3(mean('x'), mean('y'), mean('z')), span, isUnderWay };
}

/** A jump is nothing like the steps before it. Some cameras move as far in each second, and others in each frame. */
function isSteady(step: Vec3, metres: number, seconds: number, { velocity: { x, y, z }, lastStep }: Track): boolean {
  const speed = Math.hypot(x, y, z);
  const isAlike = (other: number): boolean => metres < 4 * other && other < 4 * metres;
  const isOnward = step.x * x + step.y * y + step.z * z > 0.7 * metres * speed;
  return speed > MIN_SPEED && isOnward && (isAlike(speed * seconds) || isAlike(lastStep));
}

/** The ring is a quarter of the view wide near the ground, and as wide as the view from this height up. */
const WIDEST_RING_HEIGHT = 1e6;

export function ringAround(view: View, ellipsoid: Ellipsoid): View {
  const height = Math.max(1, ellipsoid.ecefToGeodetic(view.eye).height);
  return widenedView(view, 0.25 + 0.75 * Math.min(1, Math.log(height) / Math.log(WIDEST_RING_HEIGHT)) ** 2);
}
