// Flattens a glTF's scene into primitives, each with the places where it is drawn.
import { affineProduct, composeAffine, translationMatrix } from './affine';
import { extensionOf, finiteNumbers, invalid, listOf, objectOf, shown, type Json } from './checks';
import type { FeatureSet, Model, Primitive } from './decoded-content';
import type { Decoding } from './decoding';
import { accessorShape, readFloats } from './gltf-accessor';
import { checkExtensions } from './gltf-extensions';
import { FeatureReader } from './gltf-features';
import { GltfFile } from './gltf-file';
import { GeometryPacker, TRIANGLES } from './gltf-geometry';
import { MaterialPacker } from './gltf-materials';
import { OBJECT_BYTES, oneByOne, place, type InstanceTable } from './placement';

export type UpAxis = 'X' | 'Y' | 'Z';

/** What the tile around a glTF adds to it. */
export interface ModelSetting {
  upAxis: UpAxis;
  /** Of the glTF, relative to the tile. Empty if it is in the tile. */
  uri?: string;
  center?: number[];
  instances?: InstanceTable;
  /** What the `_BATCHID` attribute refers to. */
  batch?: FeatureSet;
}

const TO_Z_UP: Record<UpAxis, number[]> = {
  X: [0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1],
  Y: [1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1],
  Z: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
};

/** Gives `undefined` while files are still needed. */
export async function readModel(
  bytes: Uint8Array,
  setting: ModelSetting,
  decoding: Decoding,
): Promise<Model | undefined> {
  const file = new GltfFile(bytes, setting.uri ?? '', decoding);
  checkExtensions(file.json);
  if (decoding.needs.length > 0) return undefined;
  await file.decodeMeshopt();
  const featureReader = new FeatureReader(file);
  if (decoding.needs.length > 0) return undefined;
  await featureReader.decodeImages();

  const geometry = new GeometryPacker(file);
  const materials = new MaterialPacker(file);
  function readPrimitive(primitive: Json): Primitive[] {
    const features = featureReader.ofPrimitive(primitive);
    const batchIds = Object.keys(objectOf(primitive.attributes)).find((name) => /^_?BATCHID$/.test(name));
    if (setting.batch && batchIds) features.sets.unshift({ ...setting.batch, attribute: batchIds.toLowerCase() });
    const dataAttributes = [...features.sets, ...features.vertexProperties].flatMap(({ attribute }) => attribute ?? []);
    const json = geometry.pack(primitive, dataAttributes);
    return json ? [{ json: { ...json, material: materials.pack(primitive.material) }, features, placements: [] }] : [];
  }

  const meshes = new Map<Json, Primitive[]>();
  for (const [node, matrix] of placedNodes(file, rootMatrix(file.json, setting))) {
    if (node.mesh === undefined) continue;
    const mesh = file.entry('meshes', node.mesh);
    const primitives = meshes.get(mesh) ?? listOf(mesh.primitives).map(objectOf).flatMap(readPrimitive);
    meshes.set(mesh, primitives);
    const placement = place(setting.instances, matrix, instancesOf(node, file, featureReader), decoding.allowance);
    const instanceBytes = placement.instances?.matrices.byteLength;
    if (instanceBytes === 0) continue;
    decoding.allowance.spend(primitives.length * (OBJECT_BYTES + (instanceBytes ?? 0)), 'The number of meshes');
    for (const { json, placements } of primitives) {
      if (json.mode >= TRIANGLES) placements.push(placement);
      else for (const single of oneByOne(placement, decoding.allowance)) placements.push(single);
    }
  }

  const { copyright } = objectOf(file.json.asset);
  return {
    gltf: {
      asset: { version: '2.0' },
      // three.js reads these only if they are listed, and writers forget to.
      extensionsUsed: ['KHR_materials_unlit', 'KHR_texture_transform'],
      accessors: geometry.accessors,
      bufferViews: geometry.bufferViews,
      materials: materials.materials,
    },
    views: geometry.views,
    textures: materials.textures,
    primitives: [...meshes.values()].flat().filter(({ placements }) => placements.length > 0),
    copyright: typeof copyright === 'string' ? copyright.split(';').flatMap((credit) => credit.trim() || []) : [],
  };
}

function rootMatrix(gltf: Json, { upAxis, center = [0, 0, 0] }: ModelSetting): number[] {
  const own = finiteNumbers(extensionOf(gltf, 'CESIUM_RTC')?.center ?? [0, 0, 0], 3, 'The centre of CESIUM_RTC');
  return affineProduct(translationMatrix(center.map((value, axis) => value + own[axis])), TO_Z_UP[upAxis]);
}

/** Each node of the default scene, with its matrix. A file with no scene draws nothing. */
function* placedNodes(file: GltfFile, root: number[]): Generator<[Json, number[]]> {
  const { scene = 0, scenes, nodes } = file.json;
  if (listOf(scenes).length === 0) return;
  const waiting = listOf(file.entry('scenes', scene).nodes).map((index) => ({ index, parent: root, depth: 0 }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { index, parent, depth } = next;
    const node = file.entry('nodes', index);
    if (depth >= listOf(nodes).length) throw invalid(`Node ${shown(index)} is in a cycle of nodes.`);
    const matrix = affineProduct(parent, nodeMatrix(node, `node ${shown(index)}`));
    yield [node, matrix];
    const children = listOf(node.children);
    file.decoding.allowance.spend(256 * children.length, 'The number of nodes');
    for (const child of children) waiting.push({ index: child, parent: matrix, depth: depth + 1 });
  }
}

function nodeMatrix(node: Json, name: string): number[] {
  const read = (key: string, length: number): number[] | undefined =>
    node[key] === undefined ? undefined : finiteNumbers(node[key], length, `The ${key} of ${name}`);
  const matrix = read('matrix', 16) ?? translationMatrix([0, 0, 0]);
  if (node.matrix === undefined)
    composeAffine([read('translation', 3), read('rotation', 4), read('scale', 3)], 0, matrix);
  return matrix;
}

function instancesOf(node: Json, file: GltfFile, featureReader: FeatureReader): InstanceTable | undefined {
  const attributes = objectOf(extensionOf(node, 'EXT_mesh_gpu_instancing')?.attributes);
  const counts = Object.values(attributes).map((index) => accessorShape(file, index).count);
  if (counts.length === 0) return undefined;
  const [count] = counts;
  if (counts.some((other) => other !== count)) throw invalid(`Instance attributes differ in count: ${shown(counts)}.`);
  const parts = (['TRANSLATION', 'ROTATION', 'SCALE'] as const).map((name) => {
    if (attributes[name] === undefined) return undefined;
    const { values, size, type } = readFloats(file, attributes[name]);
    if (size !== (name === 'ROTATION' ? 4 : 3)) throw invalid(`The ${name} of instances cannot be ${type}.`);
    return values;
  });
  const sets = featureReader.ofInstances(node, attributes);
  file.decoding.allowance.spend(128 * count, `A node with ${count} instances`);
  const matrices = new Float64Array(16 * count);
  for (let index = 0; index < count; index++) composeAffine(parts, index, matrices);
  return { matrices, sets };
}
