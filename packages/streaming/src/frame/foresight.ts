import { movedView, vec3, widenedView, type Ellipsoid, type Vec3, type View } from '@globe-tiles/core/internal';

const LOOK_AHEAD_SECONDS = 0.5;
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

/** Predicts where the cameras are going, from their last two steps. */
export class Motion {
  private tracks: Track[] = [];

  /** Call when the views have changed. */
  note(views: readonly View[], now: number): void {
    const last = views.length === this.tracks.length ? this.tracks : [];
    this.tracks = views.map((view, index) => nextTrack(last.at(index), view, now));
  }

  /** Empty unless a camera is under way. */
  viewsAhead(now: number): View[] {
    return this.tracks.flatMap(({ view, at, velocity, isUnderWay }) =>
      velocity && isUnderWay && now - at < STOPPED_SECONDS ? movedView(view, velocity, LOOK_AHEAD_SECONDS) : [],
    );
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
  const velocity = vec3((eye.x - from.x) / seconds, (eye.y - from.y) / seconds, (eye.z - from.z) / seconds);
  return { view, at: now, velocity, isUnderWay: last.velocity !== undefined && isSteady(velocity, last.velocity) };
}

/** A jump is no velocity: it is nothing like the step before it. */
function isSteady(velocity: Vec3, before: Vec3): boolean {
  const speed = Math.hypot(velocity.x, velocity.y, velocity.z);
  const change = Math.hypot(velocity.x - before.x, velocity.y - before.y, velocity.z - before.z);
  return speed > MIN_SPEED && change < 0.75 * speed;
}

/** The ring is a quarter of the view wide near the ground, and as wide as the view from this height up. */
const WIDEST_RING_HEIGHT = 1e6;

export function ringAround(view: View, ellipsoid: Ellipsoid): View {
  const height = Math.max(1, ellipsoid.ecefToGeodetic(view.eye).height);
  return widenedView(view, 0.25 + 0.75 * Math.min(1, Math.log(height) / Math.log(WIDEST_RING_HEIGHT)) ** 2);
}
