import type { Ellipsoid } from '@globe-tiles/core';
import { meshPositions, raycastMesh, rayEntersBox, type MeshHit, type TerrainMesh } from '@globe-tiles/core/internal';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import { Matrix3, Matrix4, Ray, type Raycaster } from 'three';

/** Rays come in bursts at much the same ground, as under a moving pointer. */
const REMEMBERED_MESHES = 8;

const ecefFromWorld = new Matrix4();
const turn = new Matrix3();
const ray = new Ray();

/** Casts rays at the drawn tiles, in f64. */
export class SurfaceRaycaster {
  private readonly positions = new Map<TerrainMesh, Float64Array>();

  constructor(private readonly ellipsoid: Ellipsoid) {}

  /** The hit's distance is in world units. */
  firstHit(
    tiles: readonly DrawnTile[],
    { ray: worldRay, near, far }: Raycaster,
    worldFromEcef: Matrix4,
  ): MeshHit | undefined {
    ecefFromWorld.copy(worldFromEcef).invert();
    ray.origin.copy(worldRay.origin).applyMatrix4(ecefFromWorld);
    ray.direction.copy(worldRay.direction).applyMatrix3(turn.setFromMatrix4(ecefFromWorld));

    const crossed: { drawn: DrawnTile; entry: number }[] = [];
    for (const drawn of tiles) {
      const entry = drawn.tile.bounds ? rayEntersBox(drawn.tile.bounds.box, ray.origin, ray.direction) : 0;
      if (entry < Infinity && entry <= far) crossed.push({ drawn, entry });
    }
    let first: MeshHit | undefined;
    for (const { drawn, entry } of crossed.sort((a, b) => a.entry - b.entry)) {
      if (first && entry > first.distance) break;
      const hit = raycastMesh(drawn.mesh, this.positionsOf(drawn), ray, near);
      if (hit && hit.distance <= (first?.distance ?? far)) first = hit;
    }
    return first;
  }

  clear(): void {
    this.positions.clear();
  }

  private positionsOf({ mesh, tile }: DrawnTile): Float64Array {
    const positions = this.positions.get(mesh) ?? meshPositions(mesh, this.ellipsoid, tile.rectangle);
    this.positions.delete(mesh);
    this.positions.set(mesh, positions);
    if (this.positions.size > REMEMBERED_MESHES)
      this.positions.delete(this.positions.keys().next().value as TerrainMesh);
    return positions;
  }
}
