import { GlobeTilesError, type Ellipsoid } from '@globe-tiles/core';
import { Matrix4, Vector3, type Object3D } from 'three';
import type { FrameDriver } from '../frame/frame-driver';
import type { GlobeTilesEventMap } from '../globe/announcer';
import type { GlobeParts } from '../globe/globe-parts';
import { copyOfOrigin, ecefFromOrigin, localFromEcef, type Origin } from '../globe/local-frame';

/** The options of `GlobeTiles.reanchor`. */
export interface ReanchorOptions {
  /** Turns the frame too, so that +Y is up at the new place. Default: false, which is a pure shift. */
  reorient?: boolean;
}

/** Moves a globe's local frame. Tiles are kept in ECEF, so only matrices change. */
export class OriginMover {
  origin: Origin | undefined;
  #isAnnouncing = false;
  readonly #globe: Object3D<GlobeTilesEventMap> & { readonly ellipsoid: Ellipsoid };
  readonly #parts: GlobeParts;
  readonly #driver: FrameDriver;

  constructor(
    globe: Object3D<GlobeTilesEventMap> & { readonly ellipsoid: Ellipsoid },
    parts: GlobeParts,
    driver: FrameDriver,
  ) {
    this.#globe = globe;
    this.#parts = parts;
    this.#driver = driver;
  }

  /** Keeps a copy, since the application may reuse its object. */
  note(origin: Origin | undefined): void {
    this.origin = origin && copyOfOrigin(origin);
  }

  moveTo(origin: Origin, { reorient = false }: ReanchorOptions): void {
    const globe = this.#globe;
    const { localFromEcef: frame, layers, announcer } = this.#parts;
    if (this.#isAnnouncing) {
      const message = 'reanchor was called by a listener to its own event, so other listeners would hear out of order.';
      throw new GlobeTilesError('invalid-argument', message);
    }
    const position = new Vector3().setFromMatrixPosition(ecefFromOrigin(globe.ellipsoid, origin));
    const next = reorient ? localFromEcef(globe.ellipsoid, origin) : shiftedTo(position, frame);
    const newFromOld = next.clone().multiply(frame.clone().invert());

    // A layer that was moved since the last frame was moved along the old axes.
    layers?.refresh();
    frame.copy(next);
    this.note(origin);
    globe.updateWorldMatrix(true, false);
    this.#driver.noteReanchor(newFromOld);
    layers?.noteReanchor();
    announcer.askForRender();

    const transform = globe.matrixWorld.clone().multiply(newFromOld).multiply(globe.matrixWorld.clone().invert());
    this.#isAnnouncing = true;
    try {
      globe.dispatchEvent({ type: 'reanchor', transform });
    } finally {
      this.#isAnnouncing = false;
    }
  }
}

function shiftedTo(position: Vector3, frame: Matrix4): Matrix4 {
  return frame.clone().setPosition(0, 0, 0).multiply(new Matrix4().makeTranslation(position.clone().negate()));
}
