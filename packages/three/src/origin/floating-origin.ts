import { GlobeTilesError } from '@globe-tiles/core';
import { Vector3, type Camera } from 'three';
import type { GlobeTiles } from '../globe-tiles';
import type { GlobeTilesEventMap } from '../globe/announcer';
import { layerSetOf, type Rider } from '../layers/layer-set';
import { CameraUp } from './camera-up';
import { carry, isCargo, lineOf, rigOf, type Cargo } from './carry';

/** The options of a `FloatingOrigin`. */
export interface FloatingOriginOptions {
  /** Metres that the camera may stray before the origin moves to it. Default: 10,000. */
  distance?: number;
  /** Keeps +Y up at the origin. With false, the origin only shifts. Default: true. */
  reorient?: boolean;
  /** What to move along with the camera. Layers, anchors and `GlobeControls` need no mention. */
  carry?: readonly Cargo[];
}

const eye = /* @__PURE__ */ new Vector3();
const origin = /* @__PURE__ */ new Vector3();

/** Keeps a globe's origin near a camera. It acts between renders, and the picture does not change. */
export class FloatingOrigin {
  /** While false, the origin stays put. A call to `globe.reanchor` still carries everything. */
  enabled = true;

  readonly #globe: GlobeTiles;
  readonly #camera: Camera;
  readonly #distance: number;
  readonly #reorient: boolean;
  readonly #cargo = new Set<Cargo>();
  readonly #up: CameraUp;
  /** In ECEF. */
  readonly #lastEye = new Vector3();
  readonly #rider: Rider = { beforeRender: () => this.#updateAfterRender() };
  #isDue = false;
  #isDisposed = false;

  constructor(globe: GlobeTiles, camera: Camera, options: FloatingOriginOptions = {}) {
    const { distance = 10_000, reorient = true, carry = [] } = options;
    if (!('isGlobeTiles' in Object(globe))) refuse('takes a GlobeTiles first');
    if (!('isCamera' in Object(camera))) refuse('takes a camera second');
    if (!(typeof distance === 'number' && distance > 0)) refuse(`needs a distance above 0, but got ${distance}`);
    if (!(Symbol.iterator in Object(carry)) || isCargo(carry)) refuse('takes a list of things as carry');
    this.#globe = globe;
    this.#camera = camera;
    this.#distance = distance;
    this.#reorient = reorient;
    this.#up = new CameraUp(camera, globe);
    this.add(...carry);
    layerSetOf(globe)?.riders.add(this.#rider);
    globe.addEventListener('reanchor', this.#carryAll);
  }

  /** Carries these too, from now on. */
  add(...cargo: Cargo[]): this {
    for (const item of cargo) {
      if (!isCargo(item)) refuse('carries an Object3D, a Vector3, or controls with a target');
      if ((lineOf(this.#globe) as Cargo[]).includes(item)) refuse('cannot carry its own globe, or what holds it');
      this.#cargo.add(item);
    }
    return this;
  }

  remove(...cargo: Cargo[]): this {
    for (const item of cargo) this.#cargo.delete(item);
    return this;
  }

  /**
   * Optional: it runs by itself after each render. Call it before a render, and the first frame after a long jump is
   * drawn near the origin too. Returns whether the origin moved.
   */
  update(): boolean {
    if (this.#isDisposed) return false;
    const globe = this.#globe;
    globe.worldToEcef(this.#camera.getWorldPosition(eye), eye);
    // A camera that is not set up yet must not take the origin with it.
    if (!Number.isFinite(eye.lengthSq())) return false;
    this.#up.straighten(eye.distanceTo(this.#lastEye) / globe.ellipsoid.polarRadius);
    this.#lastEye.copy(eye);
    globe.worldToEcef(globe.getWorldPosition(origin), origin);
    if (!this.enabled || eye.distanceTo(origin) <= this.#distance) return false;
    globe.reanchor(globe.ellipsoid.ecefToGeodetic(eye), { reorient: this.#reorient });
    return true;
  }

  /** Leaves the origin where it is. Safe to call twice. */
  dispose(): void {
    this.#isDisposed = true;
    this.#cargo.clear();
    layerSetOf(this.#globe)?.riders.delete(this.#rider);
    this.#globe.removeEventListener('reanchor', this.#carryAll);
  }

  /** A render has read the camera before the globe hears of it, and a frame may have several. */
  #updateAfterRender(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      if (layerSetOf(this.#globe)) this.update();
    });
  }

  readonly #carryAll = ({ transform }: GlobeTilesEventMap['reanchor']): void => {
    carry([rigOf(this.#camera, this.#globe), ...this.#cargo], transform, this.#globe);
    this.#up.carry(transform);
  };
}

function refuse(rule: string): never {
  throw new GlobeTilesError('invalid-argument', `FloatingOrigin ${rule}.`);
}
