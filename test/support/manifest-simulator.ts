// Streams a manifest on the simulator's clock and network, with counters in place of three.js objects.
import { sceneBoxAt } from '@globe-tiles/core/internal';
import { ManifestStream } from '@globe-tiles/streaming/internal';
import { PerspectiveCamera } from 'three';
import * as manifestJob from '../../packages/streaming/src/manifest/manifest.job';
import { checkSettings } from '../../packages/three/src/manifest/manifest-options';
import { Simulator } from '../simulator/simulator';

const ANY_PAYLOAD = new TextEncoder().encode('glTF');
export const STEP = 1 / 20;

export class ManifestSimulator extends Simulator {
  /** Every payload that has been made and not disposed of. */
  alive = new Set();
  onScreen = new Set();
  /** For each tile, what it has shown in turn: a form's name, or `'none'`. */
  history = new Map();
  /** When each payload was freed. */
  freed = [];
  fault = () => undefined;

  /** `content` gives a payload's sizes from its name, and `layer` the layer's options. The rest are the globe's. */
  constructor(manifest, { content = () => ({}), layer = {}, ...options } = {}) {
    // Importing the job on first use would take real time, while the simulator's clock races on.
    super({ modules: { manifest: manifestJob }, terrain: null, imagery: null, ...options });
    const { network } = this;
    this.content = content;
    network.intercept = (request) => {
      if (/^(terrain|imagery)\./.test(request.host)) return undefined;
      request.name = decodeURIComponent(new URL(request.url).pathname.slice(1)).replace(/\.glb$/, '');
      const body = request.name.endsWith('.json') ? this.manifestBytes : ANY_PAYLOAD;
      return this.fault(request, body) ?? { body };
    };
    this.open(manifest, layer);
  }

  /** Swaps the stream for another, as a layer does when it is given a new source. */
  open(manifest, layer = {}) {
    if (this.stream) this.streamer.removeStream(this.stream);
    this.manifestBytes = ArrayBuffer.isView(manifest) ? manifest : new TextEncoder().encode(JSON.stringify(manifest));
    const target = { sharedBytes: 0, sharedGpuBytes: 0, decode: async (file) => this.#payloadOf(file) };
    const options = { source: 'http://site.test/scene.json', ...layer };
    this.stream = new ManifestStream(options, checkSettings(layer), target, this.streamer);
    this.streamer.addStream(this.stream, () => !this.isHidden);
  }

  get counts() {
    return this.stream.counts;
  }

  /** A pose is `{ eye, heading }`, in the manifest's frame. A heading of 0 looks along −Z, and 90 along +X. */
  aim(...poses) {
    this.cameras = poses.map(({ eye, heading = 0 }) => {
      const camera = new PerspectiveCamera(60, 1.5, 0.1, 1e5);
      camera.position.fromArray(eye);
      camera.rotation.y = (-heading * Math.PI) / 180;
      camera.updateMatrixWorld();
      return camera;
    });
    this.views = this.cameras.map((camera) => this.viewThrough(camera));
  }

  /** Every frame checks that no tile is on screen twice. */
  onFrame() {
    const now = new Map([...this.onScreen].map(({ id, name }) => [id, name]));
    if (now.size < this.onScreen.size) throw new Error(`A tile is shown in two forms: ${this.shown()}.`);
    for (const id of now.keys()) if (!this.history.has(id)) this.history.set(id, []);
    for (const [id, names] of this.history) {
      const name = now.get(id) ?? 'none';
      if (name !== names.at(-1)) names.push(name);
    }
    this.check?.();
  }

  /** Renders all the while. `poseAt` takes the seconds since the start. */
  async fly(seconds, poseAt, step = STEP) {
    for (let count = 0; count * step < seconds; count++) await this.frame(poseAt(count * step), step);
  }

  shown() {
    return [...this.onScreen].map(({ name }) => name).sort();
  }

  inMemory() {
    return [...this.alive].map(({ name }) => name).sort();
  }

  payload(name) {
    return [...this.alive].find((payload) => payload.name === name);
  }

  /** The payloads that have been asked for, in order. With an outcome, those that have it. */
  requested(outcome) {
    const isWanted = (request) =>
      request.name && !request.name.endsWith('.json') && (outcome ?? request.outcome) === request.outcome;
    return this.network.requests.filter(isWanted).map(({ name }) => name);
  }

  #payloadOf({ url, tile, batchCell }) {
    const name = decodeURIComponent(new URL(url).pathname.slice(1)).replace(/\.glb$/, '');
    const { geometryBytes = 20_000, textureBytes = 0, triangles = 100, copyright = [], boxes } = this.content(name);
    const pieces = (boxes?.map((box) => sceneBoxAt(box)) ?? [tile.box]).map((box, _, { length }) => ({
      box,
      gpuBytes: geometryBytes / length,
      uploadBytes: geometryBytes / length,
      triangles: triangles / length,
      isShown: true,
      show() {
        this.isShown = true;
      },
      hide() {
        this.isShown = false;
      },
    }));
    const payload = {
      name,
      id: tile.id,
      batchCell,
      pieces,
      triangles,
      points: 0,
      copyright,
      isShed: false,
      progress: [],
      sheddableBytes: (15 / 16) * textureBytes,
      get gpuBytes() {
        const textures = this.isShed ? textureBytes / 16 : textureBytes;
        return pieces.reduce((sum, piece) => sum + (piece.isShown ? piece.gpuBytes : 0), textures);
      },
      get bytes() {
        return geometryBytes + this.gpuBytes;
      },
      shedTextures: async (isShed) => void (payload.isShed = isShed),
      noteProgress: (share) => payload.progress.push(share),
      distanceAlong: () => Infinity,
      prepare() {},
      warm() {},
      show: () => {
        if (!this.alive.has(payload)) throw new Error(`${name} is shown after it was disposed of.`);
        this.onScreen.add(payload);
      },
      hide: () => this.onScreen.delete(payload),
      dispose: () => {
        if (this.onScreen.has(payload)) throw new Error(`${name} is disposed of while it is drawn.`);
        if (!this.alive.delete(payload)) throw new Error(`${name} is disposed of twice.`);
        this.freed.push({ name, at: this.clock.now() });
      },
    };
    this.alive.add(payload);
    return payload;
  }
}

/** Faces the tile at the origin, from this far away. */
export const from = (distance, heading = 0) => ({ eye: [5, 2, 10 + distance], heading });
