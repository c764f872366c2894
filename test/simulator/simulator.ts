// The real frame path and the real draw buffers, on a fake clock, network and GPU. A run depends only on its seed.
import { WGS84 } from '@globe-tiles/core';
import { viewOf } from '@globe-tiles/core/internal';
import { quantizedMesh, xyzImagery } from '@globe-tiles/streaming';
import { Streamer } from '@globe-tiles/streaming/internal';
import { PerspectiveCamera } from 'three';
import { localJobRunner } from '../../packages/streaming/src/workers/run-job';
import { createPose } from '../../packages/three/src/controls/pose';
import { applyView } from '../../packages/three/src/controls/view';
import { checkOptions } from '../../packages/three/src/globe/options';
import { SurfaceBatch } from '../../packages/three/src/surface/surface-batch';
import { trueHeight } from '../support/planet';
import { FakeClock, seededRandom } from './fake-clock';
import { FakeGpu } from './fake-gpu';
import { decodeFakeImage, FakeNetwork, IMAGERY_URL, TERRAIN_URL } from './fake-network';

export const FRAME = 1 / 60;
export const MIB = 2 ** 20;

/** A camera in ECEF that looks at the true ground. */
export function cameraAt({ lon, lat, range, heading = 0, pitch = -90 }, aspect = 16 / 9) {
  const pose = createPose();
  applyView(WGS84, { lon, lat, height: trueHeight(lon, lat), range, heading, pitch }, pose);
  const camera = new PerspectiveCamera(60, aspect, Math.max(0.1, range / 1000), 1e8);
  camera.position.copy(pose.position);
  camera.quaternion.copy(pose.orientation);
  camera.updateMatrixWorld();
  return camera;
}

export class Simulator {
  clock = new FakeClock();
  network = new FakeNetwork(this.clock);
  errors = [];
  /** Whether the globe has asked for a frame since the last one. */
  isFrameDue = false;
  frames = 0;
  cameras = [];
  views = [];

  /** Takes the options of `GlobeTiles`, a seed, a screen height and the job modules that its layers need. */
  constructor({ seed = 1, screenHeight = 540, modules, ...options } = {}) {
    const { clock, network } = this;
    const sources = { terrain: quantizedMesh(TERRAIN_URL), imagery: xyzImagery(IMAGERY_URL, { maxZoom: 18 }) };
    this.options = checkOptions({ ...sources, ...options });
    this.screenHeight = screenHeight;
    this.streamer = new Streamer({
      ...this.options,
      clock,
      random: seededRandom(seed),
      jobs: localJobRunner({ fetch: network.fetch, clock, decodeImage: decodeFakeImage, modules }),
      onError: (error) => this.errors.push(error),
      onNeedsFrame: () => (this.isFrameDue = true),
    });
    this.replaceGpu();
  }

  get stats() {
    return this.streamer.stats;
  }

  get drawn() {
    return this.streamer.surface.drawn.tiles;
  }

  replaceGpu() {
    this.gpu = new FakeGpu();
    this.batch = new SurfaceBatch(this.gpu, WGS84);
    this.streamer.surface?.attach(this.batch);
    this.streamer.invalidate();
  }

  viewThrough(camera) {
    return viewOf({
      projection: camera.projectionMatrix.elements,
      lowestDepth: -1,
      viewFromBody: camera.matrixWorldInverse.elements,
      bodyFromView: camera.matrixWorld.elements,
      viewportHeight: this.screenHeight,
    });
  }

  aim(...poses) {
    this.cameras = poses.map((pose) => cameraAt(pose));
    this.views = this.cameras.map((camera) => this.viewThrough(camera));
  }

  /** Renders, calls `onFrame`, and lets time pass. Returns whether the frame did any work. */
  async frame(pose, seconds = FRAME) {
    if (pose) this.aim(pose);
    this.isFrameDue = false;
    this.frames++;
    const hasChanged = this.streamer.update(this.views);
    this.onFrame?.();
    await this.clock.advance(seconds);
    return hasChanged;
  }

  /** Runs a parked loop, which renders only when it is asked to, until `isDone` or the time is up. */
  async runParked(seconds, isDone = () => false) {
    for (const end = this.clock.now() + seconds; this.clock.now() < end;) {
      if (this.isFrameDue) await this.frame();
      else if (isDone()) return true;
      else await this.clock.advance(this.network.openTo() > 0 ? FRAME : 0.1);
    }
    return false;
  }

  async settle(pose) {
    await this.frame(pose);
    if (!(await this.runParked(300, () => this.streamer.isSettled)))
      throw new Error(`Not settled: ${JSON.stringify(this.stats)}`);
  }

  /** What is on screen, as sorted text: each tile, the level of its data, and its images that are in sight. */
  picture() {
    const name = ({ level, x, y }) => `${level}/${x}/${y}`;
    const { plan } = this.streamer.surface;
    const images = (tile, { covers }) => {
      const index = plan.selection.tiles.indexOf(tile);
      const isWanted = index >= 0 && index < plan.selection.count && plan.selection.isFineEnough[index];
      const inSight = ({ layer, images: all }) =>
        isWanted ? all.filter((image) => plan.choiceOf(index, layer)?.needed.includes(image)) : all;
      return [...new Set(covers.flatMap((cover) => (cover ? inSight(cover) : [])))]
        .map((image) => image && name(image))
        .sort();
    };
    return this.drawn
      .map(({ tile, dataLevel, drape }) => `${name(tile)} ${dataLevel} ${images(tile, drape).join()}`)
      .sort();
  }
}
