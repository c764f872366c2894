import type { Ellipsoid } from '@globe-tiles/core';
import {
  localSurface,
  raycastMesh,
  rayEntersBox,
  TriangleIndex,
  type MeshHit,
  type MeshOnBody,
  type RaySpan,
  type TerrainMesh,
} from '@globe-tiles/core/internal';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import { Matrix3, Matrix4, Vector3, type Raycaster } from 'three';

/** A drawn triangle takes some 70 bytes of the budget and 4 in an index, so this share indexes any view that fits. */
const INDEX_SHARE = 1 / 16;

const ecefFromWorld = /* @__PURE__ */ new Matrix4();
const turn = /* @__PURE__ */ new Matrix3();

/** A raycaster's ray in ECEF. Distances along it stay in world units. */
export function rayInEcef({ ray, near, far }: Raycaster, worldFromEcef: Matrix4): RaySpan {
  ecefFromWorld.copy(worldFromEcef).invert();
  const origin = new Vector3().copy(ray.origin).applyMatrix4(ecefFromWorld);
  const direction = new Vector3().copy(ray.direction).applyMatrix3(turn.setFromMatrix4(ecefFromWorld));
  return { origin, direction, near, far };
}

/** Casts rays at the drawn tiles, in f64. A tile is indexed when a ray first comes near it. */
export class SurfaceRaycaster {
  /** No less than the indices hold: one that has gone with its mesh still counts. */
  indexBytes = 0;
  #indices = new WeakMap<TerrainMesh, TriangleIndex>();
  readonly #ellipsoid: Ellipsoid;
  readonly #budget: { readonly bytes: number };

  constructor(ellipsoid: Ellipsoid, budget: { readonly bytes: number }) {
    this.#ellipsoid = ellipsoid;
    this.#budget = budget;
  }

  /** The hit's distance is in world units. */
  firstHit(tiles: readonly DrawnTile[], raycaster: Raycaster, worldFromEcef: Matrix4): MeshHit | undefined {
    const ray = rayInEcef(raycaster, worldFromEcef);
    const crossed: { drawn: DrawnTile; entry: number }[] = [];
    for (const drawn of tiles) {
      const entry = drawn.tile.bounds ? rayEntersBox(drawn.tile.bounds.box, ray.origin, ray.direction) : 0;
      if (entry < Infinity) crossed.push({ drawn, entry });
    }
    let first: MeshHit | undefined;
    for (const { drawn, entry } of crossed.sort((a, b) => a.entry - b.entry)) {
      if (entry > ray.far) break;
      const placed = { mesh: drawn.mesh, rectangle: drawn.tile.rectangle, ellipsoid: this.#ellipsoid };
      first = raycastMesh(placed, this.#indexOf(placed), ray) ?? first;
      if (first) ray.far = first.distance;
    }
    return first;
  }

  clear(): void {
    this.#indices = new WeakMap();
    this.indexBytes = 0;
  }

  #indexOf(placed: MeshOnBody): TriangleIndex {
    const known = this.#indices.get(placed.mesh);
    if (known) return known;
    const index = new TriangleIndex(placed.mesh, localSurface(placed));
    if (this.indexBytes + index.bytes > INDEX_SHARE * this.#budget.bytes) this.clear();
    this.#indices.set(placed.mesh, index);
    this.indexBytes += index.bytes;
    return index;
  }
}
