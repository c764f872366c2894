import { GlobeTilesError, wrapLongitude } from '@globe-tiles/core/internal';
import { EventDispatcher, Matrix4, type OrthographicCamera, type PerspectiveCamera } from 'three';
import type { GlobeTiles } from '../globe-tiles';
import type { TileLayer } from '../layers/tile-layer';
import { CameraRig } from './camera-rig';
import { clipRange } from './clearance';
import type { ControlledGlobe } from './controlled-globe';
import { planFlight, type FlightPath } from './flight-path';
import { Ground } from './ground';
import { listenToKeys } from './keyboard-input';
import { listenToPointers, type InputPort } from './pointer-input';
import { cameraAxis } from './pose';
import { Steering } from './steering';
import { applyView, checkNumber, checkView, viewOf, viewOfSphere, type FullView, type GlobeView } from './view';

export type { GlobeView };

/** The options of `GlobeControls.flyTo`. */
export interface FlyToOptions {
  /** Seconds. By default 1 to 8, by the length of the trip. */
  duration?: number;
}

/** The events of `GlobeControls`. */
export interface GlobeControlsEventMap {
  /** The camera has moved, or will at the next `update`: render another frame. */
  change: object;
  /** A gesture or a flight has begun. */
  start: object;
  /** It is over, its inertia too. */
  end: object;
}

type Goal = GlobeView & Omit<FullView, 'height'>;

interface Flight {
  path: FlightPath;
  duration: number;
  elapsed: number;
  finish(arrived: boolean): void;
}

/** Seconds. The frame that wakes a parked loop reports all the time that it slept. */
const LONGEST_FIRST_STEP = 0.05;

/** Moves a camera round a globe by mouse, touch, keyboard and flights. Call `update` before each render. */
export class GlobeControls extends EventDispatcher<GlobeControlsEventMap> {
  /** Whether input is read. `setView`, `flyTo` and `update` work either way. */
  enabled = true;
  /** Whether `update` sets the camera's `near` and `far`. */
  autoNearFar = true;

  readonly #globe: ControlledGlobe;
  readonly #rig: CameraRig;
  readonly #ground: Ground;
  readonly #steering: Steering;
  readonly #lifetime = new AbortController();
  /** The view last asked for, until someone moves the camera away. With no height it follows the terrain. */
  #goal: Goal | undefined;
  #flight: Flight | undefined;
  /** The view that the camera has, if it was put there exactly. */
  #exactView: FullView | undefined;
  /** Counts the views asked for, so that a flight that waits for its layer can tell that it was overtaken. */
  #requests = 0;
  #started = false;
  #active = false;
  #announcing = false;
  #moved = false;
  #waking = false;
  #lastTime = 0;
  #lastGround = 0;

  constructor(globe: GlobeTiles, camera: PerspectiveCamera | OrthographicCamera, domElement: HTMLElement) {
    super();
    checkArgument(globe, 'groundAt', 'a GlobeTiles first');
    checkArgument(camera, 'updateProjectionMatrix', 'a perspective or orthographic camera second');
    checkArgument(domElement, 'getBoundingClientRect', 'a DOM element third');
    this.#globe = globe;
    this.#rig = new CameraRig(globe, camera);
    this.#ground = new Ground(globe, this.#rig);
    this.#steering = new Steering(this.#rig, this.#ground);

    const { signal } = this.#lifetime;
    const port: InputPort = {
      element: domElement,
      signal,
      isEnabled: () => this.enabled,
      steer: (gesture) => {
        this.#read();
        gesture(this.#steering);
        if (this.#steering.gripping || this.#steering.gliding) this.#endFlight(false);
        if (this.#write(true)) this.#goal = this.#exactView = undefined;
        this.#announce(true);
      },
    };
    listenToPointers(port);
    listenToKeys(port);

    // The last tiles land during a render, after which a parked loop would not call `update` again.
    const onSettled = (): void => this.#announce(this.#groundHeights() !== this.#lastGround);
    globe.addEventListener('settled', onSettled);
    signal.addEventListener('abort', () => globe.removeEventListener('settled', onSettled));
  }

  /**
   * Advances inertia, zooms and flights, keeps the camera above the terrain, and sets near and far.
   * Returns whether the controls have moved the camera since the last call.
   * @param deltaSeconds The time since the last call. Measured if left out.
   */
  update(deltaSeconds?: number): boolean {
    if (this.#lifetime.signal.aborted) return false;
    const now = performance.now() / 1000;
    let seconds = deltaSeconds ?? now - this.#lastTime;
    checkNumber('deltaSeconds', seconds);
    seconds = Math.max(0, Math.min(seconds, this.#waking ? LONGEST_FIRST_STEP : Infinity));
    this.#lastTime = now;
    this.#read();

    const steering = this.#steering;
    if (!this.enabled) steering.stop();
    if (steering.gliding) {
      this.#goal = this.#exactView = undefined;
      steering.step(seconds);
      this.#write(true);
    } else if (this.#goal && !steering.gripping) {
      this.#followGoal(seconds);
    } else {
      this.#write(false);
    }
    this.#setNearFar();
    this.#lastGround = this.#groundHeights();

    const moved = this.#moved;
    this.#moved = false;
    this.#waking = !this.#flight && !steering.gliding;
    this.#announce(moved || !this.#waking);
    return moved;
  }

  /** Puts the camera at a view at once, ending any flight or inertia. */
  setView(view: GlobeView): void {
    this.#setGoal(view);
    this.#followGoal(0);
    this.#setNearFar();
    this.#announce(true);
  }

  /** The view of the ground in the middle of the picture or, if there is none, of the point that comes nearest it. */
  getView(): Required<GlobeView> {
    this.#read();
    if (this.#exactView) return { ...this.#exactView };
    const { pose } = this.#rig;
    const ray = this.#rig.rayThrough();
    const nearest = Math.max(0, -pose.position.dot(ray.direction));
    const target = this.#ground.pick(ray) ?? cameraAxis(pose, 0, 0, -nearest).add(pose.position);
    return viewOf(this.#ground.ellipsoid, pose, target);
  }

  /**
   * Flies to a view, or to where all of a layer shows, along a great circle as `update` is called. The destination
   * loads on the way. Resolves with false if anything interrupts it. Jumps there instead if the user prefers reduced motion.
   */
  flyTo(view: GlobeView | TileLayer, { duration }: FlyToOptions = {}): Promise<boolean> {
    if (isLayer(view)) return this.#flyToLayer(view, { duration });
    checkView(view);
    if (duration !== undefined) checkNumber('duration', duration, 0);
    if (this.#lifetime.signal.aborted) return Promise.resolve(false);
    if (duration === 0 || globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) {
      this.setView(view);
      return Promise.resolve(true);
    }
    const from = this.getView();
    const goal = this.#setGoal(view);
    const path = planFlight(from, { ...goal, height: 0 }, this.#ground.ellipsoid.equatorialRadius);
    const preloading = new AbortController();
    void this.#globe.preload(goal, preloading);
    return new Promise((resolve) => {
      const finish = (arrived: boolean): void => {
        preloading.abort();
        resolve(arrived);
      };
      this.#flight = { path, duration: duration ?? path.duration, elapsed: 0, finish };
      this.#announce(true);
    });
  }

  /** Removes every listener, restores the element and ends any flight. Safe to call twice. */
  dispose(): void {
    this.#lifetime.abort();
    this.#endFlight(false);
    this.#steering.stop();
    this.#announce(false);
  }

  async #flyToLayer(layer: TileLayer, options: FlyToOptions): Promise<boolean> {
    const request = ++this.#requests;
    const sphere = await layer.getBoundingSphere();
    if (request !== this.#requests || this.#lifetime.signal.aborted) return false;
    this.#read();
    sphere.applyMatrix4(this.#globe.getEcefToWorldMatrix(new Matrix4()).invert());
    const view = viewOfSphere(this.#ground.ellipsoid, sphere, this.#rig.rangeToFit(sphere.radius));
    return this.flyTo(view, options);
  }

  /** Takes the camera as it is now. The application may have moved it, or the globe. */
  #read(): void {
    const mover = this.#rig.read();
    // A flight keeps to a globe that moves under it.
    if (mover === 'camera' || (mover && !this.#flight)) {
      this.#endFlight(false);
      this.#goal = this.#exactView = undefined;
    }
    if (this.#started) return;
    this.#started = true;
    this.#waking = true;
    const { ellipsoid } = this.#ground;
    if (this.#rig.pose.position.length() < 0.99 * ellipsoid.polarRadius) {
      this.#setGoal({ lon: 0, lat: 20, height: 0, range: this.#rig.wholeGlobeRange() });
      this.#followGoal(0);
    }
  }

  /** Applies the pose, clear of the terrain. A continuous move cannot pass through even a coarse surface. */
  #write(isContinuous: boolean): boolean {
    const { pose, actual } = this.#rig;
    if (this.#ground.lift(pose.position, isContinuous ? actual.position : undefined)) this.#exactView = undefined;
    const moved = this.#rig.write();
    this.#moved ||= moved;
    return moved;
  }

  #setGoal(view: GlobeView): Goal {
    checkView(view);
    this.#requests++;
    this.#read();
    const { lon, lat, height, range = this.getView().range, heading = 0, pitch = -90 } = view;
    this.#endFlight(false);
    this.#steering.stop();
    return (this.#goal = { lon: wrapLongitude(lon), lat, height, range, heading, pitch });
  }

  #followGoal(seconds: number): void {
    const goal = this.#goal;
    const flight = this.#flight;
    if (!goal) return;
    const height = goal.height ?? this.#ground.sample(goal).height;
    const time = flight ? (flight.elapsed += seconds) / flight.duration : 1;
    const isUnderWay = !!flight && time < 1;
    const view = isUnderWay ? flight.path.at(time, height) : { ...goal, height };
    this.#exactView = { ...view, heading: view.heading - 360 * Math.floor(view.heading / 360) };
    applyView(this.#ground.ellipsoid, view, this.#rig.pose);
    this.#write(isUnderWay);
    if (!isUnderWay) this.#endFlight(true);
  }

  #endFlight(arrived: boolean): void {
    if (!this.#flight) return;
    this.#flight.finish(arrived);
    this.#flight = undefined;
    if (!arrived) this.#goal = undefined;
  }

  #setNearFar(): void {
    if (!this.autoNearFar) return;
    const { ellipsoid } = this.#ground;
    const { position, orthographicRange } = this.#rig.pose;
    const place = ellipsoid.ecefToGeodetic(position);
    const height = Math.max(place.height, orthographicRange);
    const { near, far } = clipRange(ellipsoid.equatorialRadius, height, this.#ground.sample(place).height);
    this.#rig.setClipRange(near, far);
  }

  /** A number that changes when the terrain under the camera or the goal does. */
  #groundHeights(): number {
    const { height, error } = this.#ground.sample(this.#ground.ellipsoid.ecefToGeodetic(this.#rig.actual.position));
    return height - error + (this.#goal ? this.#ground.sample(this.#goal).height : 0);
  }

  #announce(changed: boolean): void {
    const wasActive = this.#active;
    const active = !!this.#flight || this.#steering.gripping || this.#steering.gliding;
    this.#active = active;
    if (active && !wasActive) this.dispatchEvent({ type: 'start' });
    // A listener that calls `update` would otherwise call itself for as long as the camera moves.
    if (changed && !this.#announcing) {
      this.#announcing = true;
      try {
        this.dispatchEvent({ type: 'change' });
      } finally {
        this.#announcing = false;
      }
    }
    if (wasActive && !active) this.dispatchEvent({ type: 'end' });
  }
}

function isLayer(target: GlobeView | TileLayer): target is TileLayer {
  return 'getBoundingSphere' in Object(target);
}

function checkArgument(value: unknown, method: string, expected: string): void {
  if (!(method in Object(value))) throw new GlobeTilesError('invalid-argument', `GlobeControls takes ${expected}.`);
}
