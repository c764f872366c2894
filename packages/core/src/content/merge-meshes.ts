import { normalMatrix } from './affine';
import { indexArray, vertexCountOf, type PlainMesh } from './plain-mesh';

export interface PlacedMesh {
  mesh: PlainMesh;
  matrix: number[];
}

/** Joins meshes that have the same attributes. Positions come out relative to `origin`, so that f32 is enough. */
export function mergeMeshes(members: PlacedMesh[], origin: number[]): PlainMesh {
  const count = members.reduce((sum, { mesh }) => sum + vertexCountOf(mesh), 0);
  const corners = members.reduce((sum, { mesh }) => sum + mesh.indices.length, 0);
  const sizes = attributeSizes(members[0].mesh);
  const attributes = Object.fromEntries(sizes.map(([name, size]) => [name, new Float32Array(count * size)]));
  const indices = indexArray(count, corners);

  let [first, at] = [0, 0];
  for (const { mesh, matrix } of members) {
    const { normals, isMirror } = normalMatrix(matrix);
    for (const [name, size] of sizes) {
      const source = mesh.attributes[name];
      const target = attributes[name].subarray(first * size, first * size + source.length);
      if (name === 'POSITION') movePoints(source, matrix, origin, target);
      else if (name === 'NORMAL') turnDirections(source, 3, normals, target);
      else if (name === 'TANGENT') turnDirections(source, 4, matrix, target, isMirror ? -1 : 1);
      else target.set(source);
    }
    const swap = Number(isMirror);
    for (let corner = 0; corner < mesh.indices.length; corner += 3) {
      indices[at++] = first + mesh.indices[corner];
      indices[at++] = first + mesh.indices[corner + 1 + swap];
      indices[at++] = first + mesh.indices[corner + 2 - swap];
    }
    first += vertexCountOf(mesh);
  }
  return { attributes, indices };
}

/** The numbers in each attribute of a vertex, in order of name. */
export function attributeSizes(mesh: PlainMesh): [string, number][] {
  const names = Object.keys(mesh.attributes).sort();
  return names.map((name) => [name, mesh.attributes[name].length / vertexCountOf(mesh)]);
}

export function bytesOf({ attributes, indices }: PlainMesh): number {
  return Object.values(attributes).reduce((sum, { byteLength }) => sum + byteLength, indices.byteLength);
}

function movePoints(source: Float32Array, matrix: number[], origin: number[], target: Float32Array): void {
  for (let axis = 0; axis < 3; axis++) {
    const [x, y, z, shift] = [matrix[axis], matrix[4 + axis], matrix[8 + axis], matrix[12 + axis] - origin[axis]];
    for (let at = 0; at < source.length; at += 3) {
      target[at + axis] = x * source[at] + y * source[at + 1] + z * source[at + 2] + shift;
    }
  }
}

/** A fourth number is a tangent's handedness. */
function turnDirections(source: Float32Array, size: number, m: number[], target: Float32Array, hand = 1): void {
  for (let at = 0; at < source.length; at += size) {
    const x = m[0] * source[at] + m[4] * source[at + 1] + m[8] * source[at + 2];
    const y = m[1] * source[at] + m[5] * source[at + 1] + m[9] * source[at + 2];
    const z = m[2] * source[at] + m[6] * source[at + 1] + m[10] * source[at + 2];
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    target[at] = x / length;
    target[at + 1] = y / length;
    target[at + 2] = z / length;
    if (size === 4) target[at + 3] = hand * source[at + 3];
  }
}
