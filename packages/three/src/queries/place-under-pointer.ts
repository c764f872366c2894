import { GlobeTilesError, type Geodetic } from '@globe-tiles/core';
import type { HeightOptions } from '@globe-tiles/streaming';
import { Raycaster, Vector2, type Camera, type Intersection } from 'three';
import type { GlobeTiles } from '../globe-tiles';
import { streamerOf } from '../globe/globe-parts';

/** A pointer or mouse event, or anything with its two coordinates. */
export interface PointerPosition {
  clientX: number;
  clientY: number;
}

/** The place that is drawn under a pointer, or `undefined` over the sky. `canvas` is what the camera's view fills. */
export function placeUnderPointer(
  globe: GlobeTiles,
  pointer: PointerPosition,
  camera: Camera,
  canvas: Pick<Element, 'getBoundingClientRect'>,
  options: HeightOptions = {},
): Geodetic | undefined {
  streamerOf(globe);
  const { clientX, clientY } = pointer;
  if (!Number.isFinite(clientX + clientY)) {
    const message = `A pointer needs a finite clientX and clientY, but got ${clientX} and ${clientY}.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  const { left, top, width, height } = canvas.getBoundingClientRect();
  if (width === 0 || height === 0) return undefined;
  const onScreen = new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
  const raycaster = new Raycaster();
  camera.updateWorldMatrix(true, false);
  raycaster.setFromCamera(onScreen, camera);
  raycaster.layers = camera.layers;

  // Not the globe's other children: a marker that follows the pointer would find itself.
  const hits: Intersection[] = [];
  globe.raycast(raycaster, hits);
  if (options.layers)
    globe.traverseVisible((child) => 'isTileLayer' in child && raycaster.intersectObject(child, true, hits));
  const nearest = hits.sort((first, second) => first.distance - second.distance).at(0);
  return nearest && globe.worldToGeodetic(nearest.point);
}
