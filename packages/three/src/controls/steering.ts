import { clamp } from '@globe-tiles/core/internal';
import type { Vector3 } from 'three';
import { CENTRE, type CameraRig, type ScreenPoint } from './camera-rig';
import type { Ground } from './ground';
import { Momentum } from './momentum';
import { dragAcross, dragGround, orbit, rotationToward, standAtRange, travel, zoom } from './moves';
import { copyPose } from './pose';

/** Picture heights to the right and ahead, radians of turn and of tilt, and the logarithm of a zoom out. */
export type Nudge = [right: number, ahead: number, turn: number, tilt: number, zoom: number];

/** Seconds for all but 1/e of a nudge to be carried out. */
const EASING = 0.1;
/** Metres. */
const NEAREST_ZOOM = 5;
/** In ranges that show the whole body. */
const FARTHEST_ZOOM = 4;
/** Ground that lies less steeply than this below the camera is dragged across the view, not along the ground. */
const EYE_LEVEL_SLOPE = 0.03;
/** A drag toward the horizon pushes the ground away to no more than this many times its distance. */
const DRAG_REACH = 10;

/** Turns gestures into moves of the rig's pose, and carries on those that outlast the gesture. */
export class Steering {
  readonly #rig: CameraRig;
  readonly #ground: Ground;
  readonly #momentum = new Momentum();
  #grip: { at: ScreenPoint; pivot: Vector3; hold: 'ground' | 'slope' | 'sky'; reach: number } | undefined;
  #pending: Nudge = [0, 0, 0, 0, 0];
  #nudgePivot: Vector3 | undefined;
  /** A nudge for each second, from the keys that are down. */
  #rates: Nudge | undefined;

  constructor(rig: CameraRig, ground: Ground) {
    this.#rig = rig;
    this.#ground = ground;
  }

  /** Whether `step` has anything to do. */
  get gliding(): boolean {
    return this.#momentum.active || !!this.#rates || this.#pending.some((amount) => Math.abs(amount) > 2e-4);
  }

  get gripping(): boolean {
    return !!this.#grip;
  }

  stop(): void {
    this.#momentum.reset();
    this.#pending.fill(0);
    this.#grip = this.#rates = undefined;
  }

  /** Takes hold of the ground at a point. Times are seconds. */
  grab(at: ScreenPoint, time: number): void {
    this.stop();
    this.#momentum.reset(time);
    const ray = this.#rig.rayThrough(at);
    const hit = this.#ground.pick(ray);
    const pivot = hit ?? this.#pivotAt(CENTRE);
    const distance = pivot.distanceTo(ray.origin);
    const isBelow = ray.origin.length() - pivot.length() > EYE_LEVEL_SLOPE * distance;
    this.#grip = { at, pivot, hold: !hit ? 'sky' : isBelow ? 'ground' : 'slope', reach: DRAG_REACH * distance };
  }

  drag(to: ScreenPoint, time: number): void {
    const grip = this.#grip;
    if (!grip) return;
    const { pose } = this.#rig;
    const ray = this.#rig.rayThrough(to);
    if (grip.hold === 'ground') {
      this.#momentum.record(dragGround(pose, grip.pivot, ray, grip.reach), time);
    } else if (grip.hold === 'slope') {
      dragAcross(pose, grip.pivot, ray);
    } else {
      const { x, y } = this.#rig.halfExtent();
      this.#momentum.record(this.#pan(((grip.at.x - to.x) * x) / y / 2, (grip.at.y - to.y) / 2), time);
    }
    grip.at = to;
  }

  /** Turns, tilts and zooms about what was grabbed, at once. */
  twist(turn: number, tilt: number, zoomOut = 0): void {
    if (this.#grip) this.#moveAbout(this.#grip.pivot, turn, tilt, zoomOut);
  }

  /** Lets go. With a time, the ground keeps the speed that it had. */
  release(time?: number): void {
    if (this.#grip && time !== undefined) this.#momentum.release(time, this.#screenAngle());
    this.#grip = undefined;
  }

  /** Starts a short, eased move about a point of the picture. */
  nudge(amounts: Nudge, at: ScreenPoint = CENTRE): void {
    this.#momentum.reset();
    if (!this.gliding) this.#pending.fill(0);
    this.#nudgePivot = this.#pivotAt(at);
    amounts.forEach((amount, axis) => (this.#pending[axis] += amount));
  }

  setRates(rates: Nudge | undefined): void {
    this.#rates = rates;
  }

  step(seconds: number): void {
    if (this.#momentum.active) travel(this.#ground.ellipsoid, this.#rig.pose, this.#momentum.step(seconds));
    const share = -Math.expm1(-seconds / EASING);
    const [right, ahead, turn, tilt, zoomOut] = this.#pending.map((pending, axis) => {
      const rate = this.#rates?.[axis] ?? 0;
      // The exact integral of easing toward a goal that moves at `rate`.
      const amount = rate * seconds + (pending - rate * EASING) * share;
      this.#pending[axis] += rate * seconds - amount;
      return amount;
    });
    if (right || ahead) {
      this.#pan(right, ahead);
      this.#nudgePivot = undefined;
    }
    if (turn || tilt || zoomOut) this.#moveAbout((this.#nudgePivot ??= this.#pivotAt(CENTRE)), turn, tilt, zoomOut);
  }

  #pivotAt(at: ScreenPoint): Vector3 {
    const hit = this.#ground.pick(this.#rig.rayThrough(at));
    return hit ?? (at === CENTRE ? this.#ground.beneath() : this.#pivotAt(CENTRE));
  }

  /** The angle about the body's centre that moves the ground by about a picture's height. */
  #screenAngle(): number {
    const { pose } = this.#rig;
    const beneath = this.#ground.beneath();
    // At walking height the view is of the distance, and a pace set by the height alone would crawl.
    const range = pose.orthographicRange || beneath.distanceTo(pose.position) + 20;
    return Math.min((2 * this.#rig.halfExtent().y * range) / beneath.length(), 2);
  }

  #pan(right: number, ahead: number): Vector3 {
    const rotation = rotationToward(this.#rig.pose, right, ahead).multiplyScalar(this.#screenAngle());
    travel(this.#ground.ellipsoid, this.#rig.pose, rotation);
    return rotation;
  }

  #moveAbout(pivot: Vector3, turn: number, tilt: number, zoomOut: number): void {
    const { pose } = this.#rig;
    const { ellipsoid } = this.#ground;
    standAtRange(pose, pivot);
    if (zoomOut) {
      const distance = pivot.distanceTo(pose.position);
      const farthest = FARTHEST_ZOOM * this.#rig.wholeGlobeRange();
      const factor = clamp(Math.exp(zoomOut), Math.min(1, NEAREST_ZOOM / distance), Math.max(1, farthest / distance));
      // Straightening goes by the height, so a long frame is taken in parts.
      const parts = Math.max(1, Math.ceil(Math.log(factor) * 10));
      for (let part = 0; part < parts; part++) zoom(pose, pivot, factor ** (1 / parts));
    }
    if (turn) orbit(ellipsoid, pose, pivot, turn, 0);
    // Terrain stops a tilt. Lifting the camera instead would slide the pivot across the picture.
    for (let tries = 0; tilt && tries < 6; tries++, tilt /= 2) {
      const tilted = copyPose(pose);
      orbit(ellipsoid, tilted, pivot, 0, tilt);
      if (tilt < 0 || !this.#ground.lift(tilted.position, pose.position)) {
        copyPose(tilted, pose);
        if (tries === 0) break;
      }
    }
  }
}
