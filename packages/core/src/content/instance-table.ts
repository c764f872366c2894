// The instances of an i3dm tile.
import { vec3, type Vec3 } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import { readBatchTable } from './batch-table';
import type { Decoding } from './decoding';
import type { LegacyTile } from './legacy-tile';
import type { InstanceTable } from './placement';

export interface TileFrame {
  ellipsoid: Ellipsoid;
  /** Column-major. */
  ecefFromTile: readonly number[];
}

/** The matrices lead to the tile's frame. */
export function readInstanceTable(tile: LegacyTile, frame: TileFrame, decoding: Decoding): InstanceTable {
  const count = tile.count('INSTANCES_LENGTH');
  const { values, scale, offset } = tile.positions(count);
  const rights = tile.directions('NORMAL_RIGHT', 'NORMAL_RIGHT_OCT32P', Uint16Array, count);
  const ups = tile.directions('NORMAL_UP', 'NORMAL_UP_OCT32P', Uint16Array, count);
  const scales = tile.array('SCALE', Float32Array, count);
  const stretches = tile.array('SCALE_NON_UNIFORM', Float32Array, 3 * count);
  const orient = !(rights && ups) && tile.json.EAST_NORTH_UP === true ? groundOrienter(frame) : undefined;

  decoding.allowance.spend(128 * count, `A table of ${count} instances`);
  const matrices = new Float64Array(16 * count);
  for (let index = 0; index < count; index++) {
    const matrix = matrices.subarray(16 * index, 16 * index + 16);
    for (let axis = 0; axis < 3; axis++) {
      matrix[axis] = rights && ups ? rights[3 * index + axis] : Number(axis === 0);
      matrix[4 + axis] = rights && ups ? ups[3 * index + axis] : Number(axis === 1);
      matrix[12 + axis] = values[3 * index + axis] * scale[axis] + offset[axis];
    }
    orient?.(matrix);
    matrix[8] = matrix[1] * matrix[6] - matrix[2] * matrix[5];
    matrix[9] = matrix[2] * matrix[4] - matrix[0] * matrix[6];
    matrix[10] = matrix[0] * matrix[5] - matrix[1] * matrix[4];
    matrix[15] = 1;
    for (let axis = 0; axis < 3; axis++) {
      const factor = (scales?.[index] ?? 1) * (stretches?.[3 * index + axis] ?? 1);
      for (let row = 0; row < 3; row++) matrix[4 * axis + row] *= factor;
    }
  }

  const ids = tile.batchIds(count);
  // An i3dm states no batch length, and with ids its table may be shorter than its list of instances.
  const rows = ids ? (ids as Uint32Array).reduce((most, id) => Math.max(most, id + 1), 0) : count;
  return { matrices, sets: [{ ids, table: readBatchTable(tile, rows, decoding) }] };
}

/** Gives a function that turns a matrix's X axis to the east and its Y axis to the north, at its own position. */
function groundOrienter({ ellipsoid, ecefFromTile: toEcef }: TileFrame): (matrix: Float64Array) => void {
  const position = vec3();
  const place = { lon: 0, lat: 0, height: 0 };
  const axes = eastNorthUp(place);

  /** The transpose undoes the tile's rotation, and the length its scale. */
  function writeAxis({ x, y, z }: Vec3, matrix: Float64Array, at: number): void {
    for (let axis = 0; axis < 3; axis++) {
      matrix[at + axis] = toEcef[4 * axis] * x + toEcef[4 * axis + 1] * y + toEcef[4 * axis + 2] * z;
    }
    const length = Math.hypot(matrix[at], matrix[at + 1], matrix[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) matrix[at + axis] /= length;
  }

  return (matrix) => {
    const along = (row: number): number =>
      toEcef[row] * matrix[12] + toEcef[4 + row] * matrix[13] + toEcef[8 + row] * matrix[14] + toEcef[12 + row];
    position.x = along(0);
    position.y = along(1);
    position.z = along(2);
    eastNorthUp(ellipsoid.ecefToGeodetic(position, place), axes);
    writeAxis(axes.east, matrix, 0);
    writeAxis(axes.north, matrix, 4);
  };
}
