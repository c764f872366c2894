import { vec3, type Vec3 } from '../geodesy/coordinates';
import type { LocalSurface } from './mesh-on-body';
import { createIndices, U, V, VERTEX_STRIDE, type TerrainMesh } from './terrain-mesh';

const LEAF_TRIANGLES = 8;
const BRANCHES = 4;
/** Triangles are ordered along a Z curve through a grid with this many bits a side. */
const CURVE_BITS = 6;
/** Boxes are 16-bit. A little range is left over, for them to grow by a step on each side. */
const BOX_STEPS = 32_000;
const OBJECT_BYTES = 1024;

const start = new Float64Array(3);
const pace = new Float64Array(3);

/** A tree of boxes over a surface's triangles, at about 4 bytes a triangle. It keeps no positions, nor the mesh. */
export class TriangleIndex {
  readonly #order: Uint16Array | Uint32Array;
  /** Six numbers a box, low corner first. A full tree: the children of box n start at `BRANCHES` × n + 1. */
  readonly #boxes: Int16Array;
  readonly #firstLeaf: number;
  readonly #center: Vec3;
  /** Each takes metres from the centre to steps of a box. */
  readonly #axes: Vec3[];

  constructor(mesh: TerrainMesh, { positions, center, axes }: LocalSurface) {
    // A flat tile still needs steps that are coarser than the rounding of its positions.
    const reach = [1, 1, 1];
    for (let at = 0; at < positions.length; at++) reach[at % 3] = Math.max(reach[at % 3], Math.abs(positions[at]));
    const scales = reach.map((metres) => BOX_STEPS / metres);
    this.#center = center;
    this.#axes = axes.map(({ x, y, z }, axis) => vec3(x * scales[axis], y * scales[axis], z * scales[axis]));
    this.#order = orderAlongCurve(mesh);
    const leaves = Math.ceil(this.#order.length / LEAF_TRIANGLES);
    let firstLeaf = 0;
    for (let width = 1; width < leaves; width *= BRANCHES) firstLeaf += width;
    this.#firstLeaf = firstLeaf;
    this.#boxes = new Int16Array(6 * (firstLeaf + leaves));
    this.#fitBoxes(mesh, positions, scales);
  }

  get bytes(): number {
    return this.#order.byteLength + this.#boxes.byteLength + OBJECT_BYTES;
  }

  /** Offers each triangle that a ray may meet from `near` to `far`. `visit` returns how far is still of interest. */
  forEachNear(origin: Vec3, direction: Vec3, near: number, far: number, visit: (triangle: number) => number): void {
    const center = this.#center;
    for (let axis = 0; axis < 3; axis++) {
      const { x, y, z } = this.#axes[axis];
      start[axis] = x * (origin.x - center.x) + y * (origin.y - center.y) + z * (origin.z - center.z);
      pace[axis] = 1 / (x * direction.x + y * direction.y + z * direction.z || Number.EPSILON ** 2);
    }
    const waiting = [0];
    for (let box = waiting.pop(); box !== undefined; box = waiting.pop()) {
      if (6 * box >= this.#boxes.length || !crosses(this.#boxes, 6 * box, near, far)) continue;
      if (box < this.#firstLeaf) {
        for (let child = 1; child <= BRANCHES; child++) waiting.push(BRANCHES * box + child);
        continue;
      }
      const first = (box - this.#firstLeaf) * LEAF_TRIANGLES;
      for (let at = first; at < Math.min(this.#order.length, first + LEAF_TRIANGLES); at++)
        far = visit(this.#order[at]);
    }
  }

  #fitBoxes({ indices }: TerrainMesh, positions: Float32Array, scales: number[]): void {
    const boxes = this.#boxes;
    const firstLeaf = this.#firstLeaf;
    for (let at = 0; at < firstLeaf * 6; at++) boxes[at] = at % 6 < 3 ? 32_767 : -32_768;
    for (let box = boxes.length / 6 - 1; box >= 0; box--) {
      const first = (box - firstLeaf) * LEAF_TRIANGLES;
      const end = Math.min(this.#order.length, first + LEAF_TRIANGLES);
      const parent = Math.floor((box - 1) / BRANCHES);
      for (let axis = 0; axis < 3; axis++) {
        if (box >= firstLeaf) {
          let low = Infinity;
          let high = -Infinity;
          for (let at = first; at < end; at++) {
            for (let corner = 3 * this.#order[at], last = corner + 2; corner <= last; corner++) {
              const value = positions[3 * indices[corner] + axis];
              if (value < low) low = value;
              if (value > high) high = value;
            }
          }
          boxes[6 * box + axis] = Math.floor(low * scales[axis]) - 1;
          boxes[6 * box + 3 + axis] = Math.ceil(high * scales[axis]) + 1;
        }
        if (parent < 0) continue;
        boxes[6 * parent + axis] = Math.min(boxes[6 * parent + axis], boxes[6 * box + axis]);
        boxes[6 * parent + 3 + axis] = Math.max(boxes[6 * parent + 3 + axis], boxes[6 * box + 3 + axis]);
      }
    }
  }
}

/** An empty box has its corners the wrong way round, and is never crossed. */
function crosses(boxes: Int16Array, at: number, enter: number, leave: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const nearSide = pace[axis] > 0 ? 0 : 3;
    enter = Math.max(enter, (boxes[at + axis + nearSide] - start[axis]) * pace[axis]);
    leave = Math.min(leave, (boxes[at + axis + 3 - nearSide] - start[axis]) * pace[axis]);
  }
  return enter <= leave;
}

/** A counting sort. A file may list its triangles in any order, and boxes are tight only round neighbours. */
function orderAlongCurve({ vertices, indices, surfaceIndexCount }: TerrainMesh): Uint16Array | Uint32Array {
  const count = surfaceIndexCount / 3;
  const cells = new Uint16Array(count);
  const starts = new Uint32Array(4 ** CURVE_BITS + 1);
  const shift = 15 - CURVE_BITS;
  for (let triangle = 0; triangle < count; triangle++) {
    const a = indices[3 * triangle] * VERTEX_STRIDE;
    const b = indices[3 * triangle + 1] * VERTEX_STRIDE;
    const c = indices[3 * triangle + 2] * VERTEX_STRIDE;
    const column = ((vertices[a + U] + vertices[b + U] + vertices[c + U]) / 3) >> shift;
    const row = ((vertices[a + V] + vertices[b + V] + vertices[c + V]) / 3) >> shift;
    cells[triangle] = spreadBits(column) | (spreadBits(row) << 1);
    starts[cells[triangle] + 1]++;
  }
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  const order = createIndices(count, count);
  for (let triangle = 0; triangle < count; triangle++) order[starts[cells[triangle]]++] = triangle;
  return order;
}

/** Puts a zero before each bit of a byte. */
function spreadBits(byte: number): number {
  const nibbles = (byte | (byte << 4)) & 0x0f0f;
  const pairs = (nibbles | (nibbles << 2)) & 0x3333;
  return (pairs | (pairs << 1)) & 0x5555;
}
