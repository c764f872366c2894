import type { Ellipsoid } from '@globe-tiles/core/internal';
import type { Matrix4, Object3D } from 'three';
import type { GroundSample } from './clearance';
import type { GlobeView } from './view';

/** What the controls need of a `GlobeTiles`. */
export type ControlledGlobe = Object3D & {
  readonly ellipsoid: Ellipsoid;
  getEcefToWorldMatrix(target: Matrix4): Matrix4;
  groundAt(lon: number, lat: number): GroundSample | undefined;
  preload(view: GlobeView & { range: number }, options: { signal: AbortSignal }): Promise<void>;
  addEventListener(type: 'settled', listener: () => void): void;
  removeEventListener(type: 'settled', listener: () => void): void;
};
