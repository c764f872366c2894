import { isJsonObject } from '../bytes/json-object';
import { invalid, objectOf, shown, type Json } from '../content/checks';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { badField, objectField } from '../tileset/fields';
import { correctRadii, type Radii } from './corrections';
import {
  amountField,
  isAbsent,
  levelsField,
  numberField,
  numbersField,
  readBox,
  textField,
  wholeField,
  type Level,
} from './manifest-fields';
import { NodeTree } from './node-tree';
import { EMPTY_BOX, growBox, sceneBoxAt, type SceneBox } from './scene-box';
import { Column, Flag, ROW_LENGTH, type SceneManifest } from './scene-manifest';
import { indexTiles } from './tile-index';

const MAX_NODE_ID_LENGTH = 256;
const MAX_LOD_LEVELS = 64;

/** Checks a manifest's JSON, corrects its distances and indexes its tiles. A fault names the field and the tile. */
export function compileManifest(json: unknown): SceneManifest {
  const root = objectField('A scene manifest', json);
  if (root.tiles === undefined && isJsonObject(root.root)) {
    throw invalid('This is a 3D Tiles tileset, not a scene manifest. Give it to a TilesetLayer.');
  }
  wholeField('version', root.version);
  const { tiles, shared_bucket: shared } = root;
  if (!Array.isArray(tiles)) throw badField('tiles', 'a list', tiles);
  const reader = new TileReader(root, tiles.length + 1);
  tiles.forEach((tile: unknown, index) => reader.read(tile, index));
  // The shared bucket may have no limit at all, so it is kept out of the index.
  const index = indexTiles(reader.rows, ROW_LENGTH, reader.reaches);
  if (!isAbsent(shared)) reader.read(shared, undefined);

  const { rows, ids, paths, regions, largestRadius, skipped } = reader;
  regions.finish();
  return {
    count: ids.length,
    rows,
    ids,
    paths,
    switchDistances: new Float64Array(reader.switchDistances),
    index,
    regionParents: new Int32Array(regions.parents),
    regionBoxes: new Float64Array(regions.boxes),
    interiorZone: zoneOf(root.interior_zone),
    bounds: boundsOf(root.scene_bounds, rows, ids.length),
    cellSize: cellSizeOf(root.tile_size) || reader.defaults.streaming,
    largestRadius,
    skipped,
  };
}

class TileReader {
  readonly rows: Float64Array;
  readonly ids: string[] = [];
  readonly paths: string[] = [];
  readonly switchDistances: number[] = [];
  /** From how far away each tile can be wanted. */
  readonly reaches: number[] = [];
  readonly regions = new NodeTree();
  readonly skipped: string[] = [];
  readonly defaults: { streaming: number; unload: number; prefetch: number; priority: number };
  largestRadius = 0;
  private readonly hasFloors: boolean;

  constructor(root: Json, capacity: number) {
    const defaults = objectField('streaming_defaults', root.streaming_defaults);
    this.defaults = {
      streaming: amountField('streaming_defaults.streaming_radius', defaults.streaming_radius),
      unload: amountField('streaming_defaults.unload_radius', defaults.unload_radius),
      prefetch: numberField('streaming_defaults.prefetch_radius', defaults.prefetch_radius ?? 0),
      priority: wholeField('streaming_defaults.priority', defaults.priority),
    };
    const mode = textField('partitioning_mode', root.partitioning_mode ?? 'uniform_grid');
    this.hasFloors = mode === 'quadtree_floor' || mode === 'kdtree_floor';
    this.rows = new Float64Array(ROW_LENGTH * capacity);
  }

  /** The shared bucket has no `index`. */
  read(value: unknown, index: number | undefined): void {
    try {
      if (this.readRow(objectField('the tile', value), index === undefined)) return;
      this.skipped.push(
        `In ${labelOf(value, index)}, bounds or center has fewer than three numbers, so it is left out.`,
      );
    } catch (thrown) {
      if (!(thrown instanceof GlobeTilesError)) throw thrown;
      throw new GlobeTilesError(thrown.code, `In ${labelOf(value, index)}, ${thrown.message}`);
    }
  }

  private readRow(tile: Json, isShared: boolean): boolean {
    const { rows, paths, switchDistances } = this;
    const at = ROW_LENGTH * this.ids.length;
    const id = textField('tile_id', tile.tile_id);
    const path = textField('path_relative_to_manifest', tile.path_relative_to_manifest);
    rows[at + Column.fileBytes] = amountField('file_size_bytes', wholeField('file_size_bytes', tile.file_size_bytes));
    const center = numbersField('center', tile.center);
    if (!readBox('bounds', tile.bounds, rows, at) || center.length < 3) return false;

    const firstForm = paths.length;
    paths.push(path);
    switchDistances.push(0);
    const radii = isShared ? sharedRadii(tile) : this.readBands(tile);
    const isInterior = !isShared && interiorOf(tile);
    const floor = isInterior && !isAbsent(tile.floor_id) ? wholeField('floor_id', tile.floor_id) : undefined;
    rows[at + Column.streamingRadius] = radii.streaming;
    rows[at + Column.prefetchRadius] = radii.prefetch;
    rows[at + Column.unloadRadius] = radii.unload;
    rows[at + Column.priority] = wholeField('priority', tile.priority ?? this.defaults.priority);
    rows[at + Column.floorY] = floor !== undefined && this.hasFloors ? center[1] : NaN;
    rows[at + Column.region] = isShared ? -1 : this.regionOf(tile, at);
    rows[at + Column.flags] = isShared
      ? Flag.shared
      : (radii.hlod > 0 ? Flag.hlod : 0) | (isInterior ? Flag.interior : 0);
    rows[at + Column.firstForm] = firstForm;
    rows[at + Column.formCount] = paths.length - firstForm;
    if (radii.unload < Infinity) this.largestRadius = Math.max(this.largestRadius, radii.unload);
    if (!isShared) this.reaches.push(radii.hlod > 0 ? Infinity : radii.unload);
    this.ids.push(id);
    return true;
  }

  /** Adds the tile's coarser forms, too. */
  private readBands(tile: Json): Radii {
    const { defaults, paths, switchDistances } = this;
    let lods = levelsField('lod_levels', tile.lod_levels);
    if (lods.length > MAX_LOD_LEVELS) throw tooLarge(`lod_levels has over ${MAX_LOD_LEVELS} entries.`);
    let isSorted = true;
    for (let level = 1; level < lods.length; level++)
      isSorted &&= lods[level].switch_distance >= lods[level - 1].switch_distance;
    if (!isSorted) lods = lods.toSorted((first, second) => first.switch_distance - second.switch_distance);
    const hlod = levelsField('hlod_levels', tile.hlod_levels).at(0);
    const radii = correctRadii({
      streaming: amountField('streaming_radius', tile.streaming_radius ?? defaults.streaming),
      unload: amountField('unload_radius', tile.unload_radius ?? defaults.unload),
      prefetch: numberField('prefetch_radius', tile.prefetch_radius ?? defaults.prefetch),
      lods: lods.map(distanceOf),
      hlod: hlod?.switch_distance ?? 0,
    });
    for (let level = 0; level < radii.lods.length; level++) {
      paths.push(lods[level].path);
      switchDistances.push(radii.lods[level]);
    }
    if (hlod && radii.hlod > 0) {
      paths.push(hlod.path);
      switchDistances.push(radii.hlod);
    }
    return radii;
  }

  private regionOf({ quadtree_node_id: value }: Json, at: number): number {
    if (isAbsent(value) || value === '') return -1;
    const id = textField('quadtree_node_id', value);
    if (id.length > MAX_NODE_ID_LENGTH) throw tooLarge(`quadtree_node_id has over ${MAX_NODE_ID_LENGTH} characters.`);
    return this.regions.add(id, this.rows, at);
  }
}

const distanceOf = (level: Level): number => level.switch_distance;

function labelOf(tile: unknown, index: number | undefined): string {
  const place = index === undefined ? 'shared_bucket' : `tiles[${index}]`;
  const { tile_id: id } = objectOf(tile);
  return typeof id === 'string' ? `tile ${shown(id)} (${place})` : place;
}

/** A radius that the shared bucket leaves out has no limit, and those that it gives are not corrected. */
function sharedRadii(tile: Json): Radii {
  const radius = (name: string): number => (isAbsent(tile[name]) ? Infinity : amountField(name, tile[name]));
  const [streaming, unload] = [radius('streaming_radius'), radius('unload_radius')];
  const given = numberField('prefetch_radius', tile.prefetch_radius ?? 0);
  const usual = unload < Infinity ? (streaming + unload) / 2 : streaming;
  return { streaming, unload, prefetch: Math.min(unload, given > 0 ? given : usual), lods: [], hlod: 0 };
}

function interiorOf({ interior }: Json): boolean {
  if (typeof (interior ?? false) === 'boolean') return interior === true;
  throw badField('interior', 'true or false', interior);
}

function zoneOf(value: unknown): SceneBox | undefined {
  if (isAbsent(value)) return undefined;
  const box = [...EMPTY_BOX];
  if (readBox('interior_zone', value, box, 0)) return sceneBoxAt(box);
  throw badField('interior_zone', 'a min and a max of three numbers each', value);
}

function boundsOf(stated: unknown, rows: Float64Array, count: number): SceneBox {
  const box = count > 0 ? [...EMPTY_BOX] : [0, 0, 0, 0, 0, 0];
  try {
    if (readBox('scene_bounds', stated, box, 0)) return sceneBoxAt(box);
  } catch {
    // It is only a hint, which the format does not ask a reader to check.
  }
  for (let tile = 0; tile < count; tile++) growBox(box, 0, rows, ROW_LENGTH * tile);
  return sceneBoxAt(box);
}

function cellSizeOf(value: unknown): number {
  if (isAbsent(value)) return 0;
  const size = objectField('tile_size', value);
  const [x, , z] = ['x', 'y', 'z'].map((axis) => numberField(`tile_size.${axis}`, size[axis]));
  return Math.max(x, z, 0);
}

function tooLarge(message: string): GlobeTilesError {
  return new GlobeTilesError('too-large', message);
}
