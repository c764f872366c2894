import { sceneBoxAt, type SceneBox } from './scene-box';
import type { TileIndex } from './tile-index';

/** Where each of a tile's numbers is in its row. The row starts with its box. */
export const Column = {
  streamingRadius: 6,
  prefetchRadius: 7,
  unloadRadius: 8,
  priority: 9,
  fileBytes: 10,
  floorY: 11,
  region: 12,
  flags: 13,
  firstForm: 14,
  formCount: 15,
} as const;
export const ROW_LENGTH = 16;
export const Flag = { hlod: 1, interior: 2, shared: 4 } as const;

/** A checked and corrected manifest, in arrays that leave a worker cheaply. The shared bucket is its last tile. */
export interface SceneManifest {
  count: number;
  rows: Float64Array;
  ids: string[];
  /** For each form of each tile. */
  paths: string[];
  switchDistances: Float64Array;
  index: TileIndex;
  /** The regions of the partition: each one's parent or −1, and its box. */
  regionParents: Int32Array;
  regionBoxes: Float64Array;
  interiorZone: SceneBox | undefined;
  /** Round the geometry, if the manifest says where that is, and otherwise round the tiles. */
  bounds: SceneBox;
  /** Metres: the side of a cell within which meshes are batched. */
  cellSize: number;
  /** The largest unload radius that has a limit. */
  largestRadius: number;
  /** Says why, for each tile that was left out. */
  skipped: string[];
}

export interface ManifestTile {
  readonly id: string;
  readonly box: SceneBox;
  readonly streamingRadius: number;
  readonly prefetchRadius: number;
  readonly unloadRadius: number;
  readonly priority: number;
  /** Of its full content. */
  readonly fileBytes: number;
  /** By level: the full content, each LOD level, then any HLOD. */
  readonly paths: readonly string[];
  /** Where each level starts. The first is 0. */
  readonly switchDistances: readonly number[];
  readonly hasHlod: boolean;
  readonly isInterior: boolean;
  readonly isShared: boolean;
  /** The height that the floor gate goes by, or NaN where that gate does not apply. */
  readonly floorY: number;
  /** The smallest region above its node, or −1. */
  readonly region: number;
}

export function manifestTileAt({ rows, ids, paths, switchDistances }: SceneManifest, index: number): ManifestTile {
  const at = ROW_LENGTH * index;
  const flags = rows[at + Column.flags];
  const first = rows[at + Column.firstForm];
  const end = first + rows[at + Column.formCount];
  const distances: number[] = [];
  for (let form = first; form < end; form++) distances.push(switchDistances[form]);
  return {
    id: ids[index],
    box: sceneBoxAt(rows, at),
    streamingRadius: rows[at + Column.streamingRadius],
    prefetchRadius: rows[at + Column.prefetchRadius],
    unloadRadius: rows[at + Column.unloadRadius],
    priority: rows[at + Column.priority],
    fileBytes: rows[at + Column.fileBytes],
    paths: paths.slice(first, end),
    switchDistances: distances,
    hasHlod: (flags & Flag.hlod) > 0,
    isInterior: (flags & Flag.interior) > 0,
    isShared: (flags & Flag.shared) > 0,
    floorY: rows[at + Column.floorY],
    region: rows[at + Column.region],
  };
}

/** A string and the slot that holds it, at a likely length. */
const NAME_BYTES = 64;

export function manifestBytes({ rows, ids, paths, switchDistances, index, regionBoxes }: SceneManifest): number {
  const arrays = [rows, switchDistances, index.nodes, index.order, regionBoxes];
  return arrays.reduce((sum, { byteLength }) => sum + byteLength, NAME_BYTES * (ids.length + paths.length));
}
