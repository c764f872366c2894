import { GlobeTilesError } from '@globe-tiles/core';
import type { Streamer } from '@globe-tiles/streaming/internal';
import type { Object3D } from 'three';

const streamers = /* @__PURE__ */ new WeakMap<Object3D, Streamer>();

/** Opens a globe to queries and colliders, which are not its methods so that a bundle can leave them out. */
export function shareStreamer(globe: Object3D, streamer: Streamer): void {
  streamers.set(globe, streamer);
}

export function streamerOf(globe: Object3D): Streamer {
  const streamer = streamers.get(globe);
  if (!streamer) throw new GlobeTilesError('invalid-argument', 'The first argument must be a GlobeTiles.');
  return streamer;
}
