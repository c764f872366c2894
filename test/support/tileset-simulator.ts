// Streams a tileset on the simulator's clock and network, with counters in place of three.js objects.
import { TilesetStream } from '@globe-tiles/streaming/internal';
import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import * as tilesetJob from '../../packages/streaming/src/tileset/tileset.job';
import { Simulator } from '../simulator/simulator';
import { jsonBytes } from './tileset-files';

export const TILES_URL = 'http://tiles.test/';
/** A pixel scale of exactly 512, so that a tile of error e is too coarse for 16 px nearer than 32e. */
const SCREEN_HEIGHT = 1024;
const FIELD_OF_VIEW = 90;
const ANY_CONTENT = new TextEncoder().encode('glTF');

export class TilesetSimulator extends Simulator {
  /** Every drawable that has been made and not disposed of. */
  alive = new Set();
  /** The look of each drawable on screen. */
  looks = new Map();
  prepared = 0;

  /**
   * `files` gives a path's JSON or bytes. Any other path that ends in `.glb` is content, unless `files` has `null`
   * for it. `content` gives a drawable's fields from its path. The rest are options of the globe.
   */
  constructor(files, { entry = 'tileset.json', content = () => ({}), layer, ...options } = {}) {
    // Importing the job on first use would take real time, while the simulator's clock races on.
    super({
      modules: { tileset: tilesetJob },
      terrain: null,
      imagery: null,
      fadeDuration: 0,
      lookAhead: false,
      screenHeight: SCREEN_HEIGHT,
      ...options,
    });
    this.fault = () => undefined;
    this.network.intercept = (request) => {
      if (/^(terrain|imagery)\./.test(request.host)) return undefined;
      if (request.url.startsWith('data:')) return { body: Buffer.from(request.url.split(',')[1], 'base64') };
      const path = (request.path = decodeURIComponent(new URL(request.url).pathname.slice(1)));
      const listed = typeof files === 'function' ? files(path) : files[path];
      const file = listed === undefined && path.endsWith('.glb') ? ANY_CONTENT : listed;
      if (!file) return { status: 404 };
      const body = ArrayBuffer.isView(file) ? new Uint8Array(file) : jsonBytes(file);
      return this.fault(request, body) ?? { body };
    };
    const target = { sharedBytes: 0, sharedGpuBytes: 0, decode: async (file) => this.#drawableOf(file, content) };
    this.tileset = new TilesetStream({ source: TILES_URL + entry, ...layer }, target, this.streamer);
    this.streamer.addStream(this.tileset);
  }

  /** A pose is `{ eye, target }` in ECEF, with `width` for an orthographic camera, or one of the simulator's own. */
  aim(...poses) {
    if (!poses[0].eye) return super.aim(...poses);
    this.cameras = poses.map(({ eye, target = [eye[0], eye[1], eye[2] - 1], width, fov = FIELD_OF_VIEW }) => {
      const camera = width
        ? new OrthographicCamera(-width / 2, width / 2, width / 2, -width / 2, 0.1, 1e8)
        : new PerspectiveCamera(fov, 1, 0.1, 1e8);
      camera.position.fromArray(eye);
      camera.lookAt(new Vector3(...target));
      camera.updateMatrixWorld();
      return camera;
    });
    this.views = this.cameras.map((camera) => this.viewThrough(camera));
  }

  /** The names of the files on screen, without `.glb`. */
  shown() {
    return [...this.looks.keys()].map(({ name }) => name).sort();
  }

  requested(pattern = /./) {
    return this.network.requests.map(({ path }) => path).filter((path) => path && pattern.test(path));
  }

  #drawableOf({ url, tile }, content) {
    const name = decodeURIComponent(new URL(url).pathname.slice(1)).replace(/\.glb$/, '');
    const drawable = {
      name,
      tile,
      bytes: 40_000,
      gpuBytes: 20_000,
      triangles: 100,
      points: 0,
      copyright: [],
      distanceAlong: () => Infinity,
      ...content(name),
      prepare: () => this.prepared++,
      show: ({ from, to, isLeaving, isBackdrop }) => {
        if (!this.alive.has(drawable)) throw new Error(`${name} is shown after it was disposed of.`);
        this.looks.set(drawable, { from, to, isLeaving, isBackdrop });
      },
      hide: () => this.looks.delete(drawable),
      dispose: () => {
        if (this.looks.has(drawable)) throw new Error(`${name} is disposed of while it is drawn.`);
        if (!this.alive.delete(drawable)) throw new Error(`${name} is disposed of twice.`);
      },
    };
    this.alive.add(drawable);
    return drawable;
  }
}

export const above = (height, x = 0, y = 0) => ({ eye: [x, y, height] });
