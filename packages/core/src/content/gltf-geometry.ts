// Checks a model's primitives, and repacks their data into arrays that any renderer can upload as they are.
import { extensionOf, invalid, objectOf, ownValue, shown, wholeNumber, type Json } from './checks';
import type { Model, Primitive } from './decoded-content';
import { accessorShape, GLTF_FLOAT, readAccessor, readFloats, type Accessor } from './gltf-accessor';
import type { GltfFile } from './gltf-file';
import { positionBounds } from './point-cloud';

export const DRACO = 'KHR_draco_mesh_compression';
export const TRIANGLES = 4;
/** The attributes that are drawn, and the numbers that each may have for a vertex. */
const DRAWN_SIZES: Readonly<Record<string, number[]>> = {
  POSITION: [3],
  NORMAL: [3],
  TANGENT: [4],
  COLOR_0: [3, 4],
  TEXCOORD_0: [2],
  TEXCOORD_1: [2],
  TEXCOORD_2: [2],
  TEXCOORD_3: [2],
};

export class GeometryPacker {
  readonly accessors: Json[] = [];
  readonly bufferViews: Json[] = [];
  readonly views: Model['views'] = [];
  private readonly packed = new Map<string, number>();

  constructor(private readonly file: GltfFile) {}

  /** `dataAttributes` are kept beside those that are drawn. Gives `undefined` if there is nothing to draw. */
  pack(primitive: Json, dataAttributes: string[]): Omit<Primitive['json'], 'material'> | undefined {
    const { file } = this;
    const stored = objectOf(primitive.attributes);
    if (stored.POSITION === undefined) return undefined;
    const mode = wholeNumber(primitive.mode ?? TRIANGLES, "A primitive's mode");
    if (mode > 6) throw invalid(`A primitive has the unknown mode ${mode}.`);
    const draco = extensionOf(primitive, DRACO);
    const dracoIds = objectOf(draco?.attributes);
    const { count } = accessorShape(file, stored.POSITION);
    const { bufferView, sparse } = file.entry('accessors', stored.POSITION);
    if (count === 0 || (!draco && bufferView === undefined && sparse === undefined)) return undefined;

    const attributes: Record<string, number> = {};
    const compressed: Record<string, number> = {};
    for (const [name, index] of Object.entries(stored)) {
      const sizes = ownValue(DRAWN_SIZES, name);
      if (!sizes && !dataAttributes.includes(name.toLowerCase())) continue;
      const shape = accessorShape(file, index);
      if (shape.count < count || sizes?.includes(shape.size) === false) {
        throw invalid(`${name} has ${shape.count} of ${shape.type}, which does not fit ${count} vertices.`);
      }
      // WebGPU would take plain integers as another type of attribute, which needs another shader.
      const asFloats = sizes !== undefined && (name === 'POSITION' || !shape.normalized);
      if (ownValue(dracoIds, name) === undefined) {
        attributes[name] = this.packAttribute(index, asFloats, sizes !== undefined, name === 'POSITION');
        continue;
      }
      file.decoding.allowance.spend(4 * shape.size * shape.count, `The Draco attribute ${name}`);
      compressed[name] = wholeNumber(dracoIds[name], `The Draco id of ${name}`);
      const componentType = asFloats && !shape.normalized ? GLTF_FLOAT : shape.componentType;
      // three.js asks for bounds. The real ones are taken once the vertices are decoded.
      const bounds = { min: [0, 0, 0], max: [0, 0, 0] };
      const normalized = shape.normalized && sizes !== undefined;
      attributes[name] = this.accessors.push({ componentType, type: shape.type, count, normalized, ...bounds }) - 1;
    }

    if (draco) {
      const source = file.view(draco.bufferView);
      file.decoding.allowance.spend(source.length, 'Draco data');
      const extension = { bufferView: this.addView(new Uint8Array(source)), attributes: compressed };
      // Draco gives a list of triangles, even of what was a strip.
      return { attributes, mode: Math.min(mode, TRIANGLES), extensions: { [DRACO]: extension } };
    }
    const corners = primitive.indices === undefined ? count : accessorShape(file, primitive.indices).count;
    if (corners < (mode >= TRIANGLES ? 3 : 1)) return undefined;
    if (primitive.indices === undefined) return { attributes, mode };
    return { attributes, mode, indices: this.packIndices(primitive.indices, count) };
  }

  private packAttribute(index: unknown, asFloats: boolean, isDrawn: boolean, isPosition: boolean): number {
    return this.once(`${shown(index)} ${asFloats} ${isDrawn} ${isPosition}`, () => {
      const accessor = asFloats ? readFloats(this.file, index) : readAccessor(this.file, index, isDrawn ? 4 : 1);
      // Stated bounds are often wrong, and would get a mesh culled.
      const bounds = isPosition ? positionBounds(accessor.values) : {};
      return this.addAccessor({ ...accessor, normalized: accessor.normalized && isDrawn }, bounds);
    });
  }

  private packIndices(index: unknown, vertexCount: number): number {
    return this.once(`${shown(index)} into ${vertexCount}`, () => {
      const accessor = readAccessor(this.file, index);
      const stored = accessor.values;
      if (accessor.size !== 1 || stored instanceof Float32Array) {
        throw invalid(`Accessor ${shown(index)} does not hold indices.`);
      }
      for (let at = 0; at < stored.length; at++) {
        if (stored[at] >= 0 && stored[at] < vertexCount) continue;
        throw invalid(`Accessor ${shown(index)} refers to vertex ${stored[at]}, but there are only ${vertexCount}.`);
      }
      // WebGL reads the largest 16-bit index as a break in the list.
      const [arrayType, componentType] = vertexCount <= 65535 ? [Uint16Array, 5123] : [Uint32Array, 5125];
      const values = stored instanceof arrayType ? stored : new arrayType(stored);
      return this.addAccessor({ ...accessor, values, componentType, normalized: false }, {});
    });
  }

  private once(key: string, pack: () => number): number {
    const index = this.packed.get(key) ?? pack();
    this.packed.set(key, index);
    return index;
  }

  private addAccessor({ values, stride, componentType, type, count, normalized }: Accessor, bounds: Json): number {
    const bufferView = this.addView(new Uint8Array(values.buffer as ArrayBuffer), stride * values.BYTES_PER_ELEMENT);
    return this.accessors.push({ bufferView, componentType, type, count, normalized, ...bounds }) - 1;
  }

  private addView(bytes: Uint8Array<ArrayBuffer>, byteStride?: number): number {
    this.bufferViews.push({ byteStride });
    return this.views.push(bytes) - 1;
  }
}
