import type { Streamer } from '../frame/streamer';
import type { TilesetStream } from '../tileset/tileset-stream';
import {
  BYTES_PER_COLLIDER,
  BYTES_PER_TRIANGLE,
  contentShape,
  terrainShape,
  type ContentReader,
  type Want,
} from './collider-shape';

/** A collider for each tile of the last frame, except those that are fading out. */
export function drawnWants({ surface, context }: Streamer, tilesets: TilesetStream[], read: ContentReader): Want[] {
  const wants = (surface?.drawn.tiles ?? []).map(({ mesh, tile: { rectangle }, dataLevel }): Want => {
    const build: Want['build'] = () => terrainShape({ mesh, rectangle, ellipsoid: context.ellipsoid }, dataLevel);
    return { key: mesh, site: { rectangle }, build };
  });
  for (const tileset of tilesets) {
    for (const { tile, isLeaving } of tileset.drawn.shown.values()) {
      for (const load of isLeaving ? [] : tileset.store.loadsOf(tile)) {
        const { drawable } = load;
        if (!drawable) continue;
        wants.push({ key: load, site: { tileset, tile }, build: () => contentShape(read(drawable), tileset, tile) });
      }
    }
  }
  return wants;
}

/** What those would cost for the tiles that have just been selected, whatever is drawn now. */
export function plannedDrawnBytes({ surface }: Streamer, tilesets: TilesetStream[]): number {
  let tiles = surface?.plan.selection.wantedCount ?? 0;
  let triangles = surface?.plan.triangles ?? 0;
  for (const { plan } of tilesets) {
    tiles += plan.wanted.length;
    triangles += plan.triangles;
  }
  return BYTES_PER_COLLIDER * tiles + BYTES_PER_TRIANGLE * triangles;
}
