import { applyAffine, vec3, type RaySpan, type Vec3 } from '@globe-tiles/core/internal';
import type { HeightOptions } from '../frame/height-queries';
import type { Streamer } from '../frame/streamer';
import { disposedError } from '../scheduling/scheduler';
import { mostDetailedTilesetHeight } from '../tileset/tileset-heights';
import { TilesetStream } from '../tileset/tileset-stream';
import { mostDetailedTerrainHit } from './terrain-ray';

/** The options of `raycastMostDetailed`. */
export interface DetailedRayOptions extends HeightOptions {
  /** Ends the query: it starts no more terrain loads, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface StreamHit {
  distance: number;
  /** Of the terrain, in ECEF. */
  normal?: Vec3;
  /** Left out for the terrain. */
  tileset?: TilesetStream;
}

/** The terrain goes first, so that layers load nothing that lies behind it. */
export async function mostDetailedHit(
  streamer: Streamer,
  ray: RaySpan,
  { layers, signal }: DetailedRayOptions,
): Promise<StreamHit | undefined> {
  if (streamer.context.lifetime.aborted) throw disposedError();
  signal?.throwIfAborted();
  const tree = await streamer.surface?.whenOpen();
  let first: StreamHit | undefined = tree && (await mostDetailedTerrainHit(tree, ray, streamer, signal));
  signal?.throwIfAborted();
  const span = { ...ray, far: first?.distance ?? ray.far };
  const tilesets = layers ? tilesetsOf(streamer) : [];
  const distances = await Promise.all(tilesets.map((tileset) => distanceInTileset(tileset, span)));
  distances.forEach((distance, index) => {
    if (distance < (first?.distance ?? Infinity)) first = { distance, tileset: tilesets[index] };
  });
  signal?.throwIfAborted();
  return first;
}

export function tilesetsOf({ streams }: Streamer): TilesetStream[] {
  return streams.filter((stream) => stream instanceof TilesetStream);
}

/** A tileset that cannot be opened has reported its error, and is not hit. */
async function distanceInTileset(tileset: TilesetStream, { origin, direction, near, far }: RaySpan): Promise<number> {
  const root = await tileset.whenPlaced().catch(() => undefined);
  if (!root) return Infinity;
  const { tilesetFromEcef } = tileset.placement;
  const from = applyAffine(tilesetFromEcef, origin.x, origin.y, origin.z, 1);
  const { x, y, z } = applyAffine(tilesetFromEcef, direction.x, direction.y, direction.z, 0);
  const pace = Math.hypot(x, y, z);
  // It is finite, or a tile that the ray misses, at a distance of infinity, would be within it.
  const reach = Math.min((far - near) * pace, Number.MAX_VALUE);
  const probe = {
    origin: vec3(from.x + near * x, from.y + near * y, from.z + near * z),
    direction: vec3(x / pace, y / pace, z / pace),
    reach,
    heightAfter: (distance: number) => (distance <= reach ? near + distance / pace : undefined),
  };
  return (await mostDetailedTilesetHeight(probe, root, tileset.store)) ?? Infinity;
}
