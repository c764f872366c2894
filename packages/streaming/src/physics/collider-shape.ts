import {
  localSurface,
  meshBytes,
  TriangleIndex,
  type Matrix,
  type MeshOnBody,
  type Rectangle,
  type TilesetTile,
} from '@globe-tiles/core/internal';
import type { Drawable } from '../tileset/tileset-target';
import type { TilesetStream } from '../tileset/tileset-stream';

/** Triangles near their own origin, and the f64 matrix that puts them in their place. */
export interface LocalTriangles {
  positions: Float32Array;
  /** Counter-clockwise from outside. */
  indices: Uint32Array;
  /** Takes them to ECEF or, for a layer's, to the frame of its tileset. */
  matrix: Matrix;
}

export interface ColliderShape extends LocalTriangles {
  /** Of the data that shaped it. */
  level: number;
  bytes: number;
  site: Site;
  /** Of a piece of terrain, for finding the ground on it. */
  ground?: { placed: MeshOnBody; index: TriangleIndex };
}

/** What a collider covers: a rectangle of terrain, or a tile of a tileset. With no `tile`, all of that tileset. */
export type Site = { rectangle: Rectangle; tileset?: undefined } | { tileset: TilesetStream; tile?: TilesetTile };

/** A collider that should be there. */
export interface Want {
  /** Two wants with the same key make the same shape. */
  key: unknown;
  site: Site;
  /** Gives nothing, and asks for what it lacks, while that is not in memory. */
  build(): ColliderShape | undefined;
}

/** Copies a file's triangles, near the middle of its tile. */
export type ContentReader = (drawable: Drawable) => LocalTriangles;

/** For planning. A terrain collider has its mesh and a ray index too, and a layer's may share no vertices. */
export const BYTES_PER_TRIANGLE = 48;
export const BYTES_PER_COLLIDER = 4096;

export function terrainShape(placed: MeshOnBody, level: number): ColliderShape {
  const { mesh, rectangle } = placed;
  const surface = localSurface(placed);
  const { positions, axes, center } = surface;
  const indices = Uint32Array.from(mesh.indices.subarray(0, mesh.surfaceIndexCount));
  const matrix = [...axes.flatMap(({ x, y, z }) => [x, y, z, 0]), center.x, center.y, center.z, 1];
  const index = new TriangleIndex(mesh, surface);
  const bytes = positions.byteLength + indices.byteLength + meshBytes(mesh) + index.bytes;
  return { positions, indices, matrix, level, bytes, site: { rectangle }, ground: { placed, index } };
}

export function contentShape(triangles: LocalTriangles, tileset: TilesetStream, tile: TilesetTile): ColliderShape {
  const bytes = triangles.positions.byteLength + triangles.indices.byteLength;
  return { ...triangles, level: tile.level, bytes, site: { tileset, tile } };
}

/** Whether one would take the place of some of the other. */
export function sitesOverlap(first: Site, second: Site): boolean {
  if (!first.tileset && !second.tileset) {
    const [a, b] = [first.rectangle, second.rectangle];
    return a.west < b.east && b.west < a.east && a.south < b.north && b.south < a.north;
  }
  if (!first.tileset || first.tileset !== second.tileset) return false;
  return isWithin(first.tile, second.tile) || isWithin(second.tile, first.tile);
}

function isWithin(tile: TilesetTile | undefined, ancestor: TilesetTile | undefined): boolean {
  while (tile && tile !== ancestor) tile = tile.parent;
  return tile === ancestor;
}
