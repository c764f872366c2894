import type { Features, Instances, Placement } from '@globe-tiles/core/internal';
import {
  Box3,
  InstancedBufferAttribute,
  InstancedMesh,
  LineSegments,
  Matrix4,
  Mesh,
  Sphere,
  Vector3,
  type BufferGeometry,
  type Intersection,
  type Material,
  type Points,
} from 'three';
import { FeatureSource } from './feature-source';
import type { TileGeometry } from './geometry';
import { InstancePainter, TexelPainter, VertexPainter, type Painter } from './painters';
import type { Palette } from './palette';
import { SizedPoints } from './sized-points';
import type { Feature } from './tile-content';
import { addNodesBeforeRender, type TileMaterial } from './variants';

export type Drawable = Mesh | LineSegments | Points;

export function createDrawable({ geometry, corners }: TileGeometry, material?: Material): Drawable {
  return new [SizedPoints, LineSegments, Mesh][corners - 1](geometry, material);
}

/** One place where a part is drawn. */
interface Copy {
  object: Drawable;
  instances: Instances | undefined;
  painter: Painter | undefined;
  /** The material last given to the object. If it has another, that is the application's. */
  assigned: Material;
}

/** A primitive or a point cloud, in all the places where it is drawn. */
export class Part {
  private readonly copies: Copy[];
  private readonly source: FeatureSource;
  private painters: Painter[] = [];
  private isShown = true;

  constructor(
    readonly shape: TileGeometry,
    readonly material: TileMaterial,
    features: Features,
    placements: Placement[],
  ) {
    this.source = new FeatureSource(features, shape);
    this.copies = placements.map((placement) => this.place(placement));
  }

  get objects(): Drawable[] {
    return this.copies.map(({ object }) => object);
  }

  /** Points, lines or triangles. */
  get drawnCount(): number {
    const { geometry, corners } = this.shape;
    const each = Math.floor((geometry.index ?? geometry.attributes.position).count / corners);
    return this.copies.reduce((sum, { instances }) => sum + each * (instances ? instances.matrices.length / 16 : 1), 0);
  }

  /** In the tile's frame. */
  get bounds(): Box3 {
    const bounds = new Box3();
    for (const { object, instances } of this.copies) {
      if (instances) (object as InstancedMesh).computeBoundingBox();
      const own = (instances ? (object as InstancedMesh) : this.shape.geometry).boundingBox as Box3;
      bounds.union(own.clone().applyMatrix4(object.matrix));
    }
    return bounds;
  }

  get gpuArrays(): unknown[] {
    const { attributes, index } = this.shape.geometry;
    return [index, ...Object.values(attributes)].map((attribute) => attribute?.array);
  }

  /** The typed arrays are anywhere inside these. */
  get cpuArrays(): unknown[] {
    const data = Object.values(this.shape.data).map(({ array }) => array);
    return [this.gpuArrays, data, this.source.features, this.copies.map(({ instances }) => instances)];
  }

  /** Each mesh has its own buffer of matrices, even of an array that it shares. */
  get instanceBytes(): number {
    return this.copies.reduce((sum, { instances }) => sum + (instances?.matrices.byteLength ?? 0), 0);
  }

  get styleBytes(): number {
    return this.painters.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  get hasOwnMaterials(): boolean {
    return this.copies.every(({ object, assigned }) => object.material === assigned);
  }

  get hasFeatures(): boolean {
    return this.source.features.sets.length > 0 || this.copies.some(({ instances }) => instances?.sets.length);
  }

  setShown(isShown: boolean): void {
    this.isShown = isShown;
    for (const { object } of this.copies) object.visible = isShown;
  }

  /** Call `freeBuffers` before the first palette, and before `undefined`. */
  paint(palette: Palette | undefined): void {
    if (palette && this.painters.length === 0) this.createPainters();
    for (const painter of this.painters) {
      if (palette) painter.paint(palette);
      else painter.restore();
    }
    if (palette) return;
    this.painters = [];
    for (const copy of this.copies) copy.painter = undefined;
  }

  /** Gives each object what `finish` makes of its material, styled or not. */
  assignMaterials(finish: (material: TileMaterial) => TileMaterial): void {
    for (const copy of this.copies) {
      if (copy.object.material !== copy.assigned) continue;
      copy.object.material = copy.assigned = finish(copy.painter?.material ?? this.material);
    }
  }

  featureAt(hit: Intersection): Feature | undefined {
    const copy = this.copies.find(({ object }) => object === hit.object);
    const slot = hit.instanceId ?? 0;
    const instance = copy?.painter instanceof InstancePainter ? copy.painter.order[slot] : slot;
    return copy && this.source.featureAt(hit, copy.instances?.sets ?? [], instance);
  }

  /** A renderer frees only the attributes that a geometry has at the time. What is drawn again is uploaded again. */
  freeBuffers(): void {
    this.shape.geometry.dispose();
    for (const { object } of this.copies) object.dispose();
  }

  private createPainters(): void {
    const { shape, source, material } = this;
    const [set] = source.features.sets;
    let ofSurface: Painter | undefined;
    for (const copy of this.copies) {
      if (copy.instances?.sets.length) {
        copy.painter = new InstancePainter(copy.object as InstancedMesh, copy.instances, material);
      } else if (set && !set.texture) {
        copy.painter = ofSurface ??= new VertexPainter(shape, source, material);
      } else if (set?.texture && shape.corners === 3) {
        copy.painter = ofSurface ??= new TexelPainter(set, set.texture, source, material);
      }
    }
    this.painters = [...new Set(this.copies.flatMap(({ painter }) => painter ?? []))];
  }

  private place({ matrix, instances }: Placement): Copy {
    const { shape, material } = this;
    const object = instances ? createInstances(shape, material, instances) : createDrawable(shape, material);
    object.matrix.fromArray(matrix);
    object.matrix.multiply(new Matrix4().makeTranslation(shape.center));
    object.matrixAutoUpdate = false;
    object.matrixWorldNeedsUpdate = true;
    if (shape.corners > 1) object.onBeforeRender = addNodesBeforeRender;

    const copy: Copy = { object, instances, painter: undefined, assigned: material };
    this.skipHiddenHits(copy);
    return copy;
  }

  private skipHiddenHits(copy: Copy): void {
    const raycast = copy.object.raycast.bind(copy.object);
    copy.object.raycast = (raycaster, hits) => {
      const { painter } = copy;
      if (!this.isShown) return;
      if (!painter?.hides) return raycast(raycaster, hits);
      const found: Intersection[] = [];
      raycast(raycaster, found);
      for (const hit of found) if (!painter.hides(hit)) hits.push(hit);
    };
  }
}

function createInstances({ geometry }: TileGeometry, material: Material, instances: Instances): InstancedMesh {
  const { matrices, radius, largestScale } = instances;
  const mesh = new InstancedMesh<BufferGeometry, Material>(geometry, material, 0);
  mesh.count = matrices.length / 16;
  mesh.instanceMatrix = new InstancedBufferAttribute(matrices, 16);
  const own = geometry.boundingSphere as Sphere;
  mesh.boundingSphere = new Sphere(new Vector3(), radius + largestScale * (own.center.length() + own.radius));
  return mesh;
}
