import { viewOf, type View } from '@globe-tiles/core/internal';
import { Matrix4, WebGLCoordinateSystem, type ArrayCamera, type Camera } from 'three';
import { currentViewport, type Renderer } from '../gpu/renderer';

/** One camera, drawing to one place. */
interface Station {
  camera: Camera;
  target: object | null;
  x: number;
  y: number;
  height: number;
  projection: Matrix4;
  viewFromBody: Matrix4;
  view: View;
  /** The counts of the last few renders that drew it, newest first. */
  renders: number[];
}

/** A station is dropped once another has been drawn this often without it. A frame may draw one in several passes. */
const PASSES = 4;
const MAX_STATIONS = 16;

const viewFromBody = new Matrix4();
const bodyFromView = new Matrix4();

/** The views that steer detail. Split screens and the eyes of a headset are served together, by one set of tiles. */
export class CameraViews {
  /** Replaced only when a view changes. */
  views: readonly View[] = [];
  /** The view that was noted last. */
  latest: View | undefined;
  #stations: Station[] = [];
  #renders = 0;

  note(camera: Camera, renderer: Renderer, worldFromEcef: Matrix4): void {
    const target = renderer.getRenderTarget();
    const { x, y, w: height } = currentViewport(renderer);
    this.#renders++;
    const eyes = (camera as Partial<ArrayCamera>).cameras;
    if (!eyes?.length) return this.#noteStation(camera, target, x, y, height, worldFromEcef);
    for (const eye of eyes) {
      const eyeHeight = eye.viewport ? eye.viewport.w / renderer.getPixelRatio() : height;
      this.#noteStation(eye, null, 0, 0, eyeHeight, worldFromEcef);
    }
  }

  /** The view from another pose, on the largest screen. With no lens it has that screen's, less its near and far. */
  viewFrom(pose: Matrix4, lens?: Camera): View | undefined {
    const [largest] = this.#stations.toSorted((a, b) => b.height - a.height) as (Station | undefined)[];
    const view = largest && viewThrough(lens ?? largest.camera, pose, largest.height);
    return view && !lens ? { ...view, frustum: view.frustum.subarray(0, 16) } : view;
  }

  clear(): void {
    this.#stations = [];
    this.views = [];
    this.latest = undefined;
  }

  #noteStation(
    camera: Camera,
    target: object | null,
    x: number,
    y: number,
    height: number,
    worldFromEcef: Matrix4,
  ): void {
    viewFromBody.multiplyMatrices(camera.matrixWorldInverse, worldFromEcef);
    let station: Station | undefined;
    for (const each of this.#stations) {
      if (each.camera === camera && each.target === target && each.x === x && each.y === y) station = each;
    }
    const isSame =
      station?.height === height &&
      station.viewFromBody.equals(viewFromBody) &&
      station.projection.equals(camera.projectionMatrix);
    if (!isSame) {
      const view = viewThrough(camera, viewFromBody, height);
      // A camera that is not set up yet, such as one on a canvas with no size, must not blank the globe.
      if (!view.frustum.every(Number.isFinite) || !(view.pixelScale > 0 && Number.isFinite(view.eye.x))) return;
      if (!station) {
        station = {
          camera,
          target,
          x,
          y,
          height,
          view,
          projection: new Matrix4(),
          viewFromBody: new Matrix4(),
          renders: [],
        };
        this.#stations = [...this.#stations.slice(1 - MAX_STATIONS), station];
      }
      station.view = view;
      station.height = height;
      station.projection.copy(camera.projectionMatrix);
      station.viewFromBody.copy(viewFromBody);
    }
    if (station) this.#noteDrawn(station, !isSame);
  }

  #noteDrawn(station: Station, hasChanged: boolean): void {
    const { renders } = station;
    for (let age = Math.min(renders.length, PASSES - 1); age > 0; age--) renders[age] = renders[age - 1];
    renders[0] = this.#renders;
    const since = renders[PASSES - 1] ?? 0;
    for (let index = this.#stations.length - 1; index >= 0; index--) {
      if (this.#stations[index].renders[0] >= since) continue;
      this.#stations.splice(index, 1);
      hasChanged = true;
    }
    this.latest = station.view;
    if (hasChanged) this.views = this.#stations.map(({ view }) => view);
  }
}

function viewThrough(camera: Camera, pose: Matrix4, viewportHeight: number): View {
  return viewOf({
    projection: camera.projectionMatrix.elements,
    lowestDepth: camera.coordinateSystem === WebGLCoordinateSystem && !camera.reversedDepth ? -1 : 0,
    viewFromBody: pose.elements,
    bodyFromView: bodyFromView.copy(pose).invert().elements,
    viewportHeight,
  });
}
