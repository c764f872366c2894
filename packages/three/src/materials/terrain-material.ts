import { GlobeTilesError } from '@globe-tiles/core';
import type { Material } from 'three';
import type { Node } from 'three/webgpu';

/** The ground at a fragment, as TSL nodes. They need `WebGPURenderer`. Those that are not read cost nothing. */
export interface TerrainInputs {
  /** The stack of imagery, in linear colour. */
  readonly color: Node<'vec3'>;
  /** Metres above the ellipsoid. */
  readonly height: Node<'float'>;
  /** Degrees from level. */
  readonly slope: Node<'float'>;
  /** Degrees. */
  readonly lon: Node<'float'>;
  readonly lat: Node<'float'>;
  /** 0 on land and 1 on water. Reading it puts the terrain's water masks on the GPU. */
  readonly water: Node<'float'>;
  /** The ellipsoid's normal, in ECEF. TSL's `transformNormalToView` takes such a direction to view space. */
  readonly up: Node<'vec3'>;
  /** ECEF less a multiple of 4,096 m on each axis. A pattern with that period holds still on it, however near. */
  readonly wrappedPosition: Node<'vec3'>;
  /** Seconds that start again each hour. The globe then asks for frames while it draws water within `range` metres. */
  waterClock(range: number): Node<'float'>;
}

/**
 * Makes a new material for the ground, once for each renderer. The globe places its vertices, multiplies its colour by
 * the imagery unless it has a `colorNode`, and disposes of it.
 */
export type TerrainMaterial = (ground: TerrainInputs) => Material;

/** Metres. */
export const WRAP_LENGTH = 4096;
/** Seconds. */
export const CLOCK_PERIOD = 3600;

export function checkTerrainMaterial(material: TerrainMaterial | null): TerrainMaterial | null {
  if (material === null || typeof material === 'function') return material;
  const message = `terrainMaterial must be a function that makes a material, or null, but is of type ${typeof material}.`;
  throw new GlobeTilesError('invalid-argument', message);
}
