import { BufferAttribute, Matrix3, Matrix4, type BufferGeometry } from 'three';
import type { VertexAttribute } from '../content/geometry';
import { markChanged } from './changed-ranges';

const normalMatrix = /* @__PURE__ */ new Matrix3();
const turn = /* @__PURE__ */ new Matrix4();

export function vertexBytes({ attributes }: BufferGeometry): number {
  return Object.values(attributes).reduce((sum, { itemSize }) => sum + 4 * itemSize, 0);
}

/** The vertices of many meshes in one frame of reference, each mesh in one stretch. */
export class VertexPool {
  readonly attributes: Record<string, BufferAttribute> = {};
  /** The stretches that are taken, in order. */
  private readonly taken: { first: number; count: number }[] = [];

  constructor(
    like: BufferGeometry,
    private readonly capacity: number,
  ) {
    for (const [name, { itemSize }] of Object.entries(like.attributes)) {
      this.attributes[name] = new BufferAttribute(new Float32Array(capacity * itemSize), itemSize);
    }
  }

  /** Returns the first vertex of the copy, or `undefined` if there is no room for it. */
  add({ attributes }: BufferGeometry, matrix: Matrix4): number | undefined {
    const { count } = attributes.position;
    const first = this.take(count);
    if (first === undefined) return undefined;
    for (const [name, target] of Object.entries(this.attributes)) {
      const values = target.array.subarray(first * target.itemSize, (first + count) * target.itemSize) as Float32Array;
      copyValues(attributes[name], values);
      if (name === 'position') transform(values, matrix);
      // Shaders make normals unit vectors again.
      if (name === 'normal') transform(values, turn.setFromMatrix3(normalMatrix.getNormalMatrix(matrix)));
      markChanged(target, first, count);
    }
    return first;
  }

  remove(first: number): void {
    this.taken.splice(
      this.taken.findIndex((stretch) => stretch.first === first),
      1,
    );
  }

  private take(count: number): number | undefined {
    const { taken } = this;
    let [place, first] = [0, 0];
    for (; place < taken.length && taken[place].first - first < count; place++) {
      first = taken[place].first + taken[place].count;
    }
    if (first + count > this.capacity) return undefined;
    taken.splice(place, 0, { first, count });
    return first;
  }
}

function copyValues(source: VertexAttribute, values: Float32Array): void {
  const { array, itemSize, normalized } = source;
  if (!normalized && !('data' in source)) return values.set(array.subarray(0, values.length));
  for (let at = 0; at < values.length; at++) values[at] = source.getComponent(Math.floor(at / itemSize), at % itemSize);
}

function transform(values: Float32Array, { elements: m }: Matrix4): void {
  for (let at = 0; at < values.length; at += 3) {
    const x = values[at];
    const y = values[at + 1];
    const z = values[at + 2];
    for (let row = 0; row < 3; row++) values[at + row] = m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row];
  }
}
