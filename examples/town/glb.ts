import { Box3 } from 'three';
import type { Shape } from './shape';

const FLOAT = 5126;

/** Writes each shape as a mesh. They share one material, so the layer draws a tile as one batch. */
export function glbOf(shapes: Shape[]): Blob {
  const arrays: Float32Array<ArrayBuffer>[] = [];
  const accessors: object[] = [];
  const bufferViews: object[] = [];
  let byteLength = 0;
  function accessor(values: number[]): number {
    const array = new Float32Array(values);
    const { min, max } = new Box3().setFromArray(array);
    const bufferView = bufferViews.push({ buffer: 0, byteOffset: byteLength, byteLength: array.byteLength }) - 1;
    arrays.push(array);
    byteLength += array.byteLength;
    const layout = { componentType: FLOAT, type: 'VEC3', count: array.length / 3 };
    return accessors.push({ bufferView, ...layout, min: min.toArray(), max: max.toArray() }) - 1;
  }

  const meshes = shapes.map(({ positions, normals, colors }) => {
    const attributes = { POSITION: accessor(positions), NORMAL: accessor(normals), COLOR_0: accessor(colors) };
    return { primitives: [{ attributes, material: 0 }] };
  });
  const text = JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [...meshes.keys()] }],
    nodes: meshes.map((_, mesh) => ({ mesh })),
    materials: [{ pbrMetallicRoughness: { metallicFactor: 0, roughnessFactor: 0.9 } }],
    meshes,
    accessors,
    bufferViews,
    buffers: [{ byteLength }],
  });
  const json = text.padEnd(4 * Math.ceil(text.length / 4));
  const header = Uint32Array.of(2, 28 + json.length + byteLength, json.length);
  return new Blob(['glTF', header, 'JSON', json, Uint32Array.of(byteLength), 'BIN\0', ...arrays]);
}
