// Draws the static meshes of a model that share a material as one.
import { affineProduct, normalMatrix, translationMatrix } from './affine';
import { Allowance, objectOf } from './checks';
import type { Model, Placement, Primitive } from './decoded-content';
import type { Decoding } from './decoding';
import { DRACO, TRIANGLES } from './gltf-geometry';
import { attributeSizes, bytesOf, mergeMeshes, type PlacedMesh } from './merge-meshes';
import { place } from './placement';
import { addMesh, emptyModel, MAX_SHORT_VERTICES, readMesh, vertexCountOf } from './plain-mesh';
import { positionBounds } from './point-cloud';

/** A mesh whose copies would take more than this is drawn as instances. */
const MAX_REPEATED_BYTES = 2 ** 18;
const MIRROR = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

interface Member extends PlacedMesh {
  material: number;
  /** Of its bounds, in the model's frame. */
  middle: number[];
}

/** Each batch holds meshes whose middles are in one cube of side `cell`. Instances, features, lines and points stay. */
export function batchModel(model: Model, cell: number, decoding: Decoding): Model {
  // The batches take the place of what the file has already been charged for.
  const allowance = new Allowance(decoding.limits.maxInflatedBytes);
  const batched = { ...emptyModel(model.gltf.materials, model.textures), copyright: model.copyright };
  batched.gltf.extensionsUsed = model.gltf.extensionsUsed;
  const keep = primitiveCopier(model, batched);
  const materials = firstOfEqualMaterials(model);
  const members: Member[] = [];
  for (const primitive of model.primitives) {
    if (!isStatic(primitive)) {
      keep(primitive);
      continue;
    }
    const mesh = readMesh(model, primitive, decoding);
    if (!mesh?.indices.length) continue;
    allowance.spend(bytesOf(mesh), 'Batching');
    const material = materials[primitive.json.material];
    const matrices = primitive.placements.map(({ matrix }) => matrix);
    const repeatedBytes = (matrices.length - 1) * bytesOf(mesh);
    if (repeatedBytes > MAX_REPEATED_BYTES) {
      addMesh(batched, mesh, material).placements = asInstances(matrices, allowance);
      continue;
    }
    allowance.spend(repeatedBytes, 'Batching');
    const { min, max } = positionBounds(mesh.attributes.POSITION);
    const toMiddle = translationMatrix(min.map((low, axis) => (low + max[axis]) / 2));
    for (const matrix of matrices) {
      members.push({ mesh, matrix, material, middle: affineProduct(matrix, toMiddle).slice(12, 15) });
    }
  }
  if (decoding.needs.length > 0) return model;

  for (const batch of byCell(members, cell).flatMap(splitToSize)) {
    const [{ middle, material }] = batch;
    addMesh(batched, mergeMeshes(batch, middle), material).placements.push({ matrix: translationMatrix(middle) });
  }
  return batched;
}

function isStatic({ json, features, placements }: Primitive): boolean {
  const hasFeatures = [features.sets, features.vertexProperties, features.texelProperties].some(({ length }) => length);
  return json.mode >= TRIANGLES && !hasFeatures && !placements.some(({ instances }) => instances);
}

/** Exporters often write a material again for each mesh, under another name. */
function firstOfEqualMaterials({ gltf, textures }: Model): number[] {
  const firsts = new Map<string, number>();
  return gltf.materials.map((material, index) => {
    const key = JSON.stringify({ ...material, name: undefined }, (name, value: { index: number }) => {
      const texture = name.endsWith('Texture') ? textures[value?.index] : undefined;
      return typeof texture?.image === 'string' ? { ...value, index: texture } : value;
    });
    if (!firsts.has(key)) firsts.set(key, index);
    return firsts.get(key) as number;
  });
}

/** The grid starts at the meshes' own corner, so that a tile no larger than a cell is never cut in two. */
function byCell(members: Member[], cell: number): Member[][] {
  const { min } = boundsOfMiddles(members);
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const place = member.middle.map((value, axis) => (cell > 0 ? Math.floor((value - min[axis]) / cell) : 0));
    const key = `${member.material} ${place.join()} ${attributeSizes(member.mesh).join()}`;
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return [...groups.values()];
}

/** Halves a group across its longest side until each part has 16-bit indices, and so is a small upload. */
function splitToSize(group: Member[]): Member[][] {
  const count = group.reduce((sum, { mesh }) => sum + vertexCountOf(mesh), 0);
  if (count <= MAX_SHORT_VERTICES || group.length === 1) return [group];
  const { min, max } = boundsOfMiddles(group);
  const sides = max.map((high, axis) => high - min[axis]);
  const longest = sides.indexOf(Math.max(...sides));
  group.sort((a, b) => a.middle[longest] - b.middle[longest]);
  return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)].flatMap(splitToSize);
}

function boundsOfMiddles(members: Member[]): ReturnType<typeof positionBounds> {
  return positionBounds(new Float64Array(members.flatMap(({ middle }) => middle)));
}

/** A renderer picks the winding for a whole draw, so the mirrored copies are a draw of their own. */
function asInstances(all: number[][], allowance: Allowance): Placement[] {
  const identity = translationMatrix([0, 0, 0]);
  return [identity, MIRROR].flatMap((flip) => {
    const alike = all.filter((matrix) => normalMatrix(matrix).isMirror === (flip === MIRROR));
    if (alike.length === 0) return [];
    const matrices = new Float64Array(alike.flat());
    const { matrix, instances } = place(undefined, flip, { matrices, sets: [] }, allowance);
    return { matrix: affineProduct(flip, matrix), instances };
  });
}

/** Gives a function that takes a primitive over as it is, with only the data that it refers to. */
function primitiveCopier(from: Model, to: Model): (primitive: Primitive) => void {
  const accessors = new Map<number, number>();
  function copyView(index: unknown): number {
    to.gltf.bufferViews.push(from.gltf.bufferViews[index as number]);
    return to.views.push(from.views[index as number]) - 1;
  }
  function copyAccessor(index: number): number {
    if (!accessors.has(index)) {
      const accessor = from.gltf.accessors[index];
      const bufferView = accessor.bufferView === undefined ? undefined : copyView(accessor.bufferView);
      accessors.set(index, to.gltf.accessors.push({ ...accessor, bufferView }) - 1);
    }
    return accessors.get(index) as number;
  }
  return (primitive) => {
    const json = { ...primitive.json };
    json.attributes = Object.fromEntries(Object.entries(json.attributes).map(([name, at]) => [name, copyAccessor(at)]));
    if (json.indices !== undefined) json.indices = copyAccessor(json.indices);
    const draco = objectOf(json.extensions?.[DRACO]);
    if (json.extensions) json.extensions = { [DRACO]: { ...draco, bufferView: copyView(draco.bufferView) } };
    to.primitives.push({ ...primitive, json });
  };
}
