import { GlobeTilesError, type Vec3 } from '@globe-tiles/core';
import { ColliderStream, type ColliderShape, type Streamer } from '@globe-tiles/streaming/internal';
import { EventDispatcher, Matrix4, Vector3, type Object3D } from 'three';
import type { GlobeTiles } from '../globe-tiles';
import { layerSetOf } from '../layers/layer-set';
import { streamerOf } from '../globe/globe-parts';
import type { SceneStream } from '../tileset/scene-stream';
import { checkMaxError, checkRegions, type ColliderFeedOptions, type ColliderRegion } from './collider-options';
import { contentTriangles } from './content-triangles';

/** A static triangle mesh. Its arrays are copies, which the feed never reads again. */
export interface Collider {
  /** x, y and z of each vertex, in metres from the collider's own middle. */
  readonly positions: Float32Array;
  /** Three for each triangle, counter-clockwise from outside. */
  readonly indices: Uint32Array;
  /** Takes `positions` to world space. It is rigid unless the globe or the layer is scaled. */
  readonly matrix: Matrix4;
  /** The globe for terrain, or else a layer. */
  readonly object: Object3D;
  /** Of the data that shaped it. */
  readonly level: number;
}

/** The events of a `ColliderFeed`. */
export interface ColliderFeedEventMap {
  add: { collider: Collider };
  /** It comes after the `add` of all that replaces the collider. */
  remove: { collider: Collider };
  /** Its `matrix` has changed. */
  move: { collider: Collider };
  /** A load has ended. A loop that sleeps should call `update`. */
  'needs-update': object;
}

/** The terrain's collider straight below or above a point, in world space. */
export interface ColliderGround {
  point: Vector3;
  normal: Vector3;
  /** World units from the ground up to the point that was asked about. Negative under the ground. */
  clearance: number;
}

const worldFromEcef = /* @__PURE__ */ new Matrix4();
const placed = /* @__PURE__ */ new Matrix4();
const factor = /* @__PURE__ */ new Matrix4();

/** Hands the terrain and the layers to any physics engine, as meshes that come, move and go. */
export class ColliderFeed extends EventDispatcher<ColliderFeedEventMap> {
  readonly #globe: GlobeTiles;
  readonly #streamer: Streamer;
  readonly #stream: ColliderStream;
  readonly #regions: readonly ColliderRegion[];
  readonly #colliders = new Map<ColliderShape, Collider>();
  #maxError: number;
  #isDisposed = false;

  constructor(globe: GlobeTiles, { regions, maxError = 0, layers = true }: ColliderFeedOptions = {}) {
    super();
    this.#globe = globe;
    this.#streamer = streamerOf(globe);
    if (this.#streamer.context.lifetime.aborted) throw disposedFeedError();
    this.#regions = regions === undefined ? [] : checkRegions(regions);
    this.#maxError = checkMaxError(maxError);
    this.#stream = new ColliderStream(this.#streamer, {
      hasRegions: regions !== undefined,
      layers,
      read: contentTriangles,
      onNews: () => this.#isDisposed || this.dispatchEvent({ type: 'needs-update' }),
      onDispose: () => this.#end(),
    });
    this.#streamer.addStream(this.#stream);
    globe.addEventListener('reanchor', this.#follow);
  }

  /** Those that have been added and not removed. */
  get colliders(): Collider[] {
    return [...this.#colliders.values()];
  }

  /** Metres. It applies from the next update. */
  get maxError(): number {
    return this.#maxError;
  }

  set maxError(metres: number) {
    this.#maxError = checkMaxError(metres);
  }

  /** The regions did not fit their share of `memoryBudget`, so they are coarser than `maxError` asks. */
  get coarsened(): boolean {
    return this.#stream.errorScale > 1;
  }

  /** Call before each physics step. It starts loads, and fires `move`, then `add`, then `remove`. */
  update(): void {
    if (this.#isDisposed) return;
    layerSetOf(this.#globe)?.refresh();
    const ecefFromWorld = this.#globe.getEcefToWorldMatrix(new Matrix4()).invert();
    const regions = checkRegions(this.#regions).map(({ center, radius }) => ({
      center: new Vector3().copy(center).applyMatrix4(ecefFromWorld),
      radius: radius * ecefFromWorld.getMaxScaleOnAxis(),
    }));
    this.#stream.update(regions, this.#maxError);
    this.#follow();
    // From what has been announced so far, so that the next update finishes one that a listener threw in.
    const shapes = new Set(this.#stream.set.shapes);
    for (const shape of shapes) if (!this.#colliders.has(shape)) this.#add(shape);
    for (const shape of this.#colliders.keys()) if (!shapes.has(shape)) this.#remove(shape);
  }

  /** Updates until the regions have all their colliders. It rejects if the terrain cannot be opened. */
  async whenReady(): Promise<void> {
    const { set, requests } = this.#stream;
    for (;;) {
      this.update();
      if (this.#isDisposed) throw disposedFeedError();
      if (requests.failure) throw requests.failure;
      if (set.missing === 0) return;
      await requests.next();
    }
  }

  /** `undefined` where the terrain has no collider yet: hold a body still there. */
  groundAt(point: Vec3): ColliderGround | undefined {
    const ecef = this.#globe.worldToEcef(point);
    const hit = this.#stream.groundAt(ecef);
    if (!hit) return undefined;
    this.#globe.getEcefToWorldMatrix(worldFromEcef);
    const ground = ecef.addScaledVector(hit.down, hit.distance).applyMatrix4(worldFromEcef);
    const normal = new Vector3().copy(hit.normal).transformDirection(worldFromEcef);
    return { point: ground, normal, clearance: Math.sign(hit.distance) * ground.distanceTo(point) };
  }

  /** Fires `remove` for every collider. Disposing of the globe does this too. It is safe twice. */
  dispose(): void {
    this.#streamer.removeStream(this.#stream);
  }

  #add(shape: ColliderShape): void {
    const { positions, indices, level, site } = shape;
    // Points and lines have nothing to collide with, and a listener may have disposed of the feed.
    if (indices.length === 0 || this.#isDisposed) return;
    const object = (site.tileset as SceneStream | undefined)?.scene.layer ?? this.#globe;
    const collider = { positions, indices, matrix: this.#matrixOf(shape).clone(), object, level };
    this.#colliders.set(shape, collider);
    this.dispatchEvent({ type: 'add', collider });
  }

  #remove(shape: ColliderShape): void {
    const collider = this.#colliders.get(shape);
    this.#colliders.delete(shape);
    if (collider) this.dispatchEvent({ type: 'remove', collider });
  }

  #matrixOf({ matrix, site: { tileset } }: ColliderShape): Matrix4 {
    this.#globe.getEcefToWorldMatrix(placed);
    if (tileset) placed.multiply(factor.fromArray(tileset.placement.ecefFromTileset));
    return placed.multiply(factor.fromArray(matrix));
  }

  readonly #follow = (): void => {
    for (const [shape, collider] of this.#colliders) {
      const matrix = this.#matrixOf(shape);
      if (matrix.equals(collider.matrix)) continue;
      collider.matrix.copy(matrix);
      this.dispatchEvent({ type: 'move', collider });
    }
  };

  #end(): void {
    this.#isDisposed = true;
    this.#globe.removeEventListener('reanchor', this.#follow);
    for (const shape of this.#colliders.keys()) this.#remove(shape);
  }
}

function disposedFeedError(): GlobeTilesError {
  return new GlobeTilesError('disposed', 'The collider feed, or its globe, has been disposed of.');
}
