import type { Place } from '@globe-tiles/core/internal';
import { disposedError } from '../scheduling/scheduler';
import { checkedPlace } from '../terrain/heights';
import type { Streamer } from './streamer';
import type { TileStream } from './tile-stream';

/** What a query takes for the ground. */
export interface HeightOptions {
  /** Takes the highest of the terrain and the layers, so that a roof counts. Default: false. */
  layers?: boolean;
}

export function heightInMemory(streamer: Streamer, place: Place, options: HeightOptions): number | undefined {
  const checked = checkedPlace(place);
  return highest(queried(streamer, options).map((stream) => stream.heightAt?.(checked)));
}

/** Where nothing has a height, the ellipsoid does. */
export async function sampleHeights(
  streamer: Streamer,
  places: readonly Place[],
  options: HeightOptions,
): Promise<number[]> {
  if (streamer.context.lifetime.aborted) throw disposedError();
  const checked = Array.from(places, checkedPlace);
  if (checked.length === 0) return [];
  const answers = await Promise.all(queried(streamer, options).map(async (stream) => stream.sampleHeights?.(checked)));
  return checked.map((_, index) => highest(answers.map((heights) => heights?.[index])) ?? 0);
}

function queried({ streams, surface }: Streamer, { layers }: HeightOptions): TileStream[] {
  return streams.filter((stream) => layers === true || stream === surface);
}

function highest(heights: (number | undefined)[]): number | undefined {
  const known = heights.filter((height) => height !== undefined);
  return known.length > 0 ? Math.max(...known) : undefined;
}
