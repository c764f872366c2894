import { GlobeTilesError, type Geodetic } from '@globe-tiles/core';
import { mostDetailedHit, type DetailedRayOptions } from '@globe-tiles/streaming/internal';
import { Matrix4, Vector3, type Object3D, type Raycaster } from 'three';
import type { GlobeTiles } from '../globe-tiles';
import { layerSetOf } from '../layers/layer-set';
import { rayInEcef } from '../surface/surface-raycaster';
import type { SceneStream } from '../tileset/scene-stream';
import { streamerOf } from '../globe/globe-parts';

/** What `raycastMostDetailed` finds. */
export interface DetailedHit {
  /** World units along the ray. */
  distance: number;
  /** In world space as it is when the promise resolves, even if the origin has moved meanwhile. */
  point: Vector3;
  place: Geodetic;
  /** In world space. A hit on a layer has none. */
  normal: Vector3 | undefined;
  /** The globe, or the layer that was hit. */
  object: Object3D;
}

/** Where a ray first meets the most detailed data, on screen or not. It loads what it needs, and needs no renderer. */
export async function raycastMostDetailed(
  globe: GlobeTiles,
  raycaster: Raycaster,
  options: DetailedRayOptions = {},
): Promise<DetailedHit | undefined> {
  const streamer = streamerOf(globe);
  checkRaycaster(raycaster);
  if (options.layers) layerSetOf(globe)?.refresh();
  const ray = rayInEcef(raycaster, globe.getEcefToWorldMatrix(new Matrix4()));
  const hit = await mostDetailedHit(streamer, ray, options);
  if (!hit) return undefined;
  const { distance, normal, tileset } = hit;
  const ecef = new Vector3().copy(ray.direction).multiplyScalar(distance).add(ray.origin);
  const worldFromEcef = globe.getEcefToWorldMatrix(new Matrix4());
  return {
    distance,
    point: ecef.clone().applyMatrix4(worldFromEcef),
    place: globe.ellipsoid.ecefToGeodetic(ecef),
    normal: normal && new Vector3().copy(normal).transformDirection(worldFromEcef),
    object: (tileset as SceneStream | undefined)?.scene.layer ?? globe,
  };
}

function checkRaycaster(raycaster: Raycaster): void {
  const { ray, near = NaN, far = NaN } = (raycaster as Partial<Raycaster> | null) ?? {};
  const hasRay = ray && Number.isFinite(ray.origin.length() + ray.direction.length()) && ray.direction.length() > 0;
  if (hasRay && Number.isFinite(near) && near <= far) return;
  const rule = 'a finite origin, a direction that is not zero, and near <= far';
  throw new GlobeTilesError('invalid-argument', `raycastMostDetailed needs a Raycaster with ${rule}.`);
}
