import {
  Color,
  Matrix4,
  Mesh,
  Object3D,
  Sphere,
  type BufferGeometry,
  type MeshStandardMaterial,
  type Texture,
} from 'three';
import { texturesOf } from '../content/textures';
import { cellOf, fitsAtlas } from './atlas';

/** A larger mesh keeps the GPU busy for longer than its draw takes to issue, and is slow to copy. */
const MAX_VERTICES = 16_384;
const ATTRIBUTES = ['position', 'normal', 'uv', 'color'];
const NOT_OF_THE_LOOK = ['uuid', 'name', 'version', '_listeners'];

/** Every kind of material that a tile's mesh has comes with what is used of this one. */
export type TileMesh = Mesh<BufferGeometry, MeshStandardMaterial>;

/** What batches take from their layer, and what their meshes must therefore have too. */
export type DrawFlags = Pick<Object3D, 'castShadow' | 'receiveShadow' | 'layers'>;

/** A tile's mesh as it was when a batch took over drawing it. */
export class Passenger {
  /** Meshes of one kind can be one draw. */
  readonly kind: string;
  readonly vertexCount: number;
  readonly indexCount: number;
  readonly indices: ArrayLike<number> | undefined;
  readonly image: Texture | null;
  /** These two are in the tileset's frame. */
  readonly matrix: Matrix4;
  readonly bounds: Sphere;

  readonly geometry: BufferGeometry;
  readonly material: MeshStandardMaterial;
  private readonly ownMatrix: Matrix4;
  private readonly look: number;

  /** `undefined` for an object that has to be drawn by itself. */
  static of(object: Object3D, parentMatrix: Matrix4, flags: DrawFlags): Passenger | undefined {
    const mesh = object as TileMesh;
    if (object.constructor !== Mesh || !isPlain(mesh, flags) || !canMerge(mesh)) return undefined;
    const passenger = new Passenger(mesh, parentMatrix);
    // A renderer turns the triangles of a mirrored mesh round, and can do so only for a whole draw.
    return passenger.matrix.determinant() > 0 ? passenger : undefined;
  }

  private constructor(
    private readonly mesh: TileMesh,
    parentMatrix: Matrix4,
  ) {
    const { geometry, material, matrix } = mesh;
    const { attributes, index, drawRange } = geometry;
    this.geometry = geometry;
    this.material = material;
    this.image = material.map;
    this.vertexCount = attributes.position.count;
    this.indices = index?.array;
    this.indexCount = 3 * Math.floor(Math.min(index?.count ?? this.vertexCount, drawRange.count) / 3);
    this.ownMatrix = matrix.clone();
    this.matrix = matrix.clone().premultiply(parentMatrix);
    this.bounds = (geometry.boundingSphere as Sphere).clone().applyMatrix4(this.matrix);
    this.look = lookOf(material);
    const layout = ATTRIBUTES.map((name) => attributes[name]?.itemSize);
    this.kind = `${layout.join()} ${material.map ? describe(material, material.map) : material.uuid}`;
  }

  /** An application can reach a mesh through a ray or a traversal, and change it at any time. */
  isUnchanged(flags: DrawFlags): boolean {
    const { mesh, material } = this;
    return (
      mesh.material === material &&
      mesh.geometry === this.geometry &&
      material.map === this.image &&
      isPlain(mesh, flags) &&
      mesh.matrix.equals(this.ownMatrix) &&
      // A material with no image is the very one that the batch draws with.
      (!this.image || lookOf(material) === this.look)
    );
  }
}

function isPlain(mesh: TileMesh, flags: DrawFlags): boolean {
  return (
    mesh.visible &&
    !mesh.matrixAutoUpdate &&
    !mesh.material.transparent &&
    mesh.renderOrder === 0 &&
    mesh.children.length === 0 &&
    mesh.castShadow === flags.castShadow &&
    mesh.receiveShadow === flags.receiveShadow &&
    mesh.layers.mask === flags.layers.mask
  );
}

function canMerge({ geometry: { attributes, drawRange }, material }: TileMesh): boolean {
  if (attributes.position.count > MAX_VERTICES || drawRange.start > 0 || 'transmission' in material) return false;
  if (Object.keys(attributes).some((name) => !ATTRIBUTES.includes(name))) return false;
  if (texturesOf([material]).some((texture) => texture !== material.map)) return false;
  return !material.map || fitsAtlas(material.map, attributes.uv);
}

/** Each tile's image comes with a material of its own, so those are told apart by what they hold. */
function describe(material: MeshStandardMaterial, image: Texture): string {
  const values = Object.entries(material)
    .filter(([key]) => !NOT_OF_THE_LOOK.includes(key))
    .map(([, value]: [string, unknown]) => {
      if (value instanceof Color) return [value.r, value.g, value.b];
      return typeof value === 'object' || typeof value === 'function' ? !value : value;
    });
  return JSON.stringify([cellOf(image), image.colorSpace, image.minFilter, image.magFilter, ...values]);
}

/** A number that moves with what is commonly set on a material. Comparing all of it would cost as much as a draw. */
function lookOf(material: MeshStandardMaterial): number {
  const { color, emissive, roughness = 0, metalness = 0, opacity, version, side, visible, wireframe } = material;
  const shade =
    color.r + 3 * color.g + 7 * color.b + (emissive ? 11 * emissive.r + 13 * emissive.g + 17 * emissive.b : 0);
  const state =
    version + 19 * side + 23 * Number(visible) + 29 * Number(wireframe) + 31 * Number(!material.clippingPlanes);
  return shade + 37 * roughness + 41 * metalness + 43 * opacity + 1000 * state;
}
