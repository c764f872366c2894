import { GlobeTilesError } from '@globe-tiles/core';
import type { Streamer } from '@globe-tiles/streaming/internal';
import type { Matrix4, Object3D } from 'three';
import type { Renderer } from '../gpu/renderer';
import type { LayerSet } from '../layers/layer-set';
import type { Announcer } from './announcer';

/** A globe's insides. Layers, queries and colliders reach them here, so that a bundle without those leaves them out. */
export interface GlobeParts {
  /** The one matrix that every part reads. It is changed in place. */
  readonly localFromEcef: Matrix4;
  readonly streamer: Streamer;
  readonly announcer: Announcer;
  renderer?: Renderer;
  /** Made for the first layer or anchor. */
  layers?: LayerSet;
}

export const globeParts = /* @__PURE__ */ new WeakMap<Object3D, GlobeParts>();

export function streamerOf(globe: Object3D): Streamer {
  const parts = globeParts.get(globe);
  if (!parts) throw new GlobeTilesError('invalid-argument', 'The first argument must be a GlobeTiles.');
  return parts.streamer;
}
