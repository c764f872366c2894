import type { Geodetic, Place } from '@globe-tiles/core';
import type { HeightOptions } from '@globe-tiles/streaming';
import { stationsAlong } from '@globe-tiles/streaming/internal';
import type { GlobeTiles } from '../globe-tiles';
import { streamerOf } from '../globe/globe-parts';

/** The options of `heightProfile`. */
export interface ProfileOptions extends HeightOptions {
  /** The most metres between two points. Default: a 256th of the path. */
  spacing?: number;
}

/** A point of a `heightProfile`. */
export interface ProfilePoint extends Geodetic {
  /** Metres along the ellipsoid from the start of the path. */
  distance: number;
}

/** The most detailed heights along the geodesics between places, each of which is one of its points. */
export async function heightProfile(
  globe: GlobeTiles,
  path: readonly Place[],
  options: ProfileOptions = {},
): Promise<ProfilePoint[]> {
  const stations = stationsAlong(streamerOf(globe).context.ellipsoid, path, options.spacing);
  const heights = await globe.sampleHeights(stations, options);
  return stations.map((station, index) => ({ ...station, height: heights[index] }));
}
