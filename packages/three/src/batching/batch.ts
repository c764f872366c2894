import { Box3, BufferAttribute, BufferGeometry, Matrix4, Mesh, Sphere, type Material, type Vector3 } from 'three';
import { addNodesBeforeRender, addNodesIfLoaded, FADE_ATTRIBUTE, vertexFadingVariant } from '../content/variants';
import type { Renderer } from '../gpu/renderer';
import { Atlas, atlasBytes } from './atlas';
import { markChanged } from './changed-ranges';
import { IndexList } from './index-list';
import type { DrawFlags, Passenger } from './passenger';
import { vertexBytes, VertexPool } from './vertex-pool';

export interface BatchSize {
  vertices: number;
  indices: number;
  /** Of the atlas, if there is one. */
  cells: number;
}

/** A mesh's place in a batch. */
export interface Seat {
  readonly batch: Batch;
  readonly passenger: Passenger;
  readonly firstVertex: number;
  readonly cell: number | undefined;
  /** Left out while it is hidden. */
  list: IndexList | undefined;
}

interface Draw {
  mesh: Mesh;
  material: Material;
  list: IndexList;
}

/**
 * How far a mesh may lie from a batch's origin, since its vertices become f32 offsets from there: it gives up six
 * bits at most, and steps stay under a quarter of a millimetre unless the mesh's own are larger.
 */
const reachOf = ({ radius }: Sphere): number => Math.min(64 * radius, 2048 + 4 * radius);

const FULL = 65535;
const matrix = /* @__PURE__ */ new Matrix4();
const box = /* @__PURE__ */ new Box3();

export function batchBytes({ geometry, image }: Passenger, size: BatchSize): { cpu: number; gpu: number } {
  const cpu = size.vertices * (vertexBytes(geometry) + 4) + 2 * 2 * size.indices;
  return { cpu, gpu: cpu + (image ? atlasBytes(image, size.cells) : 0) };
}

/** Meshes of one kind that lie near each other, as one draw, and a second for those that are fading. */
export class Batch {
  readonly bytes: { cpu: number; gpu: number };
  readonly meshes: Mesh[];
  seatCount = 0;

  private readonly origin: Vector3;
  private readonly bounds = new Box3();
  private readonly sphere = new Sphere();
  private readonly pool: VertexPool;
  private readonly atlas: Atlas | undefined;
  private readonly fades: BufferAttribute;
  /** The same memory, as one little-endian word for each vertex. */
  private readonly fadePairs: Int32Array;
  private readonly solid: Draw;
  private readonly fading: Draw;
  private freeIndices: number;

  constructor(first: Passenger, size: BatchSize) {
    this.bytes = batchBytes(first, size);
    this.origin = first.bounds.center;
    this.freeIndices = size.indices;
    this.pool = new VertexPool(first.geometry, size.vertices);
    this.fades = new BufferAttribute(new Uint16Array(2 * size.vertices), 2, true);
    this.fadePairs = new Int32Array(this.fades.array.buffer);
    let { material } = first;
    if (first.image) {
      this.atlas = new Atlas(first.image, size.cells);
      material = Object.assign(material.clone(), { map: this.atlas.texture });
      addNodesIfLoaded(material);
    }
    this.solid = this.createDraw(material, size);
    this.fading = this.createDraw(vertexFadingVariant(material), size);
    this.fading.mesh.geometry.setAttribute(FADE_ATTRIBUTE, this.fades);
    this.meshes = [this.solid.mesh, this.fading.mesh];
  }

  /** Copies a mesh in, hidden, if it is near enough and there is room. */
  seat(passenger: Passenger, renderer: Renderer): Seat | undefined {
    const { origin, pool, atlas } = this;
    const { bounds, geometry, image, indexCount, vertexCount } = passenger;
    if (indexCount > this.freeIndices || atlas?.freeCells.length === 0) return undefined;
    if (bounds.center.distanceTo(origin) > reachOf(bounds)) return undefined;
    matrix.makeTranslation(-origin.x, -origin.y, -origin.z);
    bounds.getBoundingBox(box).applyMatrix4(matrix);
    const firstVertex = pool.add(geometry, matrix.multiply(passenger.matrix));
    if (firstVertex === undefined) return undefined;

    this.seatCount++;
    this.freeIndices -= indexCount;
    this.bounds.union(box).getBoundingSphere(this.sphere);
    const cell = image ? atlas?.add(image, pool.attributes.uv, firstVertex, vertexCount, renderer) : undefined;
    // It may have been drawn by itself.
    geometry.dispose();
    return { batch: this, passenger, firstVertex, cell, list: undefined };
  }

  /** Keeps the pixels whose screen-door threshold is in [from, to). */
  show(seat: Seat, from: number, to: number): void {
    const { passenger, firstVertex } = seat;
    const { list, material } = from > 0 || to < 1 ? this.fading : this.solid;
    if (list === this.fading.list) {
      // The application may have changed a shared material since the last fade.
      if (list.count === 0) material.copy(this.solid.material);
      const pair = Math.round(from * FULL) | (Math.round(to * FULL) << 16);
      this.fadePairs.fill(pair, firstVertex, firstVertex + passenger.vertexCount);
      markChanged(this.fades, firstVertex, passenger.vertexCount);
    }
    if (seat.list === list) return;
    this.hide(seat);
    list.add(passenger, firstVertex);
    seat.list = list;
  }

  hide(seat: Seat): void {
    seat.list?.remove(seat.passenger);
    seat.list = undefined;
  }

  vacate(seat: Seat): void {
    this.hide(seat);
    this.pool.remove(seat.firstVertex);
    if (seat.cell !== undefined) this.atlas?.freeCells.push(seat.cell);
    this.freeIndices += seat.passenger.indexCount;
    this.seatCount--;
  }

  /** Call before a render. It also undoes what a traversal has set on these meshes, along with the tiles' own. */
  sync({ castShadow, receiveShadow, layers }: DrawFlags): void {
    for (const { mesh, material, list } of [this.solid, this.fading]) {
      Object.assign(mesh, { material, castShadow, receiveShadow, visible: list.count > 0 });
      mesh.layers.mask = layers.mask;
      mesh.geometry.drawRange.count = list.count;
    }
  }

  dispose(): void {
    for (const mesh of this.meshes) {
      mesh.geometry.dispose();
      mesh.removeFromParent().dispose();
    }
    this.fading.material.dispose();
    if (this.atlas) this.solid.material.dispose();
    this.atlas?.texture.dispose();
  }

  private createDraw(material: Material, size: BatchSize): Draw {
    const list = new IndexList(size.indices);
    const geometry = new BufferGeometry().setIndex(list.attribute);
    Object.assign(geometry, {
      attributes: { ...this.pool.attributes },
      boundingBox: this.bounds,
      boundingSphere: this.sphere,
    });
    const mesh = Object.assign(new Mesh(geometry, material), {
      name: 'Batch',
      matrixAutoUpdate: false,
      visible: false,
    });
    mesh.matrix.setPosition(this.origin);
    mesh.onBeforeRender = addNodesBeforeRender;
    // Rays meet the tiles' own meshes, which know their features.
    mesh.raycast = () => {};
    return { mesh, material, list };
  }
}
