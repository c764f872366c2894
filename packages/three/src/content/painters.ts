// A style is written into colours, indices and instance lists, so shadows, rays and an application's own materials
// follow it with no shader of ours.
import type { FeatureSet, Instances, TextureChannels } from '@globe-tiles/core/internal';
import {
  BufferAttribute,
  InstancedBufferAttribute,
  SRGBColorSpace,
  type DataTexture,
  type InstancedMesh,
  type Intersection,
} from 'three';
import { idAt, propertiesOf, texelId, textureLike, type FeatureSource } from './feature-source';
import type { TileGeometry, VertexAttribute } from './geometry';
import type { Look, Palette } from './palette';
import { featureMapVariant, styledVariant, type TileMaterial } from './variants';

/** Lives for as long as a style is set. Making it and `restore` change which attributes a geometry has. */
export interface Painter {
  readonly material: TileMaterial;
  /** On the CPU, and as much again on the GPU. */
  readonly bytes: number;
  paint(palette: Palette): void;
  /** For what is hidden only by the shader. */
  hides?(hit: Intersection): boolean;
  restore(): void;
}

const FULL = 65535;

export class VertexPainter implements Painter {
  readonly material: TileMaterial;
  readonly bytes: number;
  private readonly ownColors: VertexAttribute | undefined;
  private readonly ownIndex: BufferAttribute | null;
  private readonly colors: BufferAttribute;
  /** Points have none: they are hidden by an alpha of 0. */
  private readonly index: BufferAttribute | undefined;

  constructor(
    private readonly shape: TileGeometry,
    private readonly source: FeatureSource,
    private readonly base: TileMaterial,
  ) {
    const { geometry, corners } = shape;
    const { count } = geometry.attributes.position;
    this.material = styledVariant(base, true);
    this.ownColors = geometry.attributes.color;
    this.ownIndex = geometry.index;
    this.colors = new BufferAttribute(new Uint16Array(4 * count), 4, true);
    const IndexArray = count <= FULL ? Uint16Array : Uint32Array;
    this.index = corners === 1 ? undefined : new BufferAttribute(new IndexArray(geometry.index?.count ?? count), 1);
    this.bytes = this.colors.array.byteLength + (this.index?.array.byteLength ?? 0);
    geometry.setAttribute('color', this.colors).setIndex(this.index ?? null);
  }

  paint(palette: Palette): void {
    const { source, ownColors, base } = this;
    const [set] = source.features.sets;
    const isPerVertex = !set.ids && !set.attribute;
    const colors = this.colors.array;
    const ownAlphas = ownColors?.itemSize === 4 ? ownColors : undefined;
    let look: Look | undefined;
    let lastId: number | undefined;
    for (let vertex = 0, at = 0; at < colors.length; vertex++, at += 4) {
      const id = source.vertexId(set, vertex);
      if (isPerVertex && id !== undefined) {
        look = palette.lookOf({ id, properties: source.addVertexProperties(vertex, propertiesOf(set, id)) });
      } else if (!look || id !== lastId) look = palette.lookOfId(set, id);
      lastId = id;
      const { r, g, b } = look.color ?? base.color;
      const own = look.color ? undefined : ownColors;
      colors[at] = stepOf(r * (own?.getX(vertex) ?? 1));
      colors[at + 1] = stepOf(g * (own?.getY(vertex) ?? 1));
      colors[at + 2] = stepOf(b * (own?.getZ(vertex) ?? 1));
      colors[at + 3] = look.show ? stepOf(ownAlphas?.getW(vertex) ?? 1) || 1 : 0;
    }
    this.colors.needsUpdate = true;
    if (this.index) this.keepShown(this.index);
  }

  hides({ index: point = 0 }: Intersection): boolean {
    return !this.index && this.colors.array[4 * point + 3] === 0;
  }

  restore(): void {
    const { geometry } = this.shape;
    if (this.ownColors) geometry.setAttribute('color', this.ownColors);
    else geometry.deleteAttribute('color');
    geometry.setIndex(this.ownIndex).setDrawRange(0, Infinity);
  }

  private keepShown(index: BufferAttribute): void {
    const { corners, geometry } = this.shape;
    const [kept, own, colors] = [index.array, this.ownIndex?.array, this.colors.array];
    let count = 0;
    for (let first = 0; first + corners <= kept.length; first += corners) {
      let isShown = true;
      for (let corner = 0; corner < corners; corner++) {
        const vertex = own ? own[first + corner] : first + corner;
        kept[count + corner] = vertex;
        isShown &&= colors[4 * vertex + 3] > 0;
      }
      if (isShown) count += corners;
    }
    geometry.setDrawRange(0, count);
    index.needsUpdate = true;
  }
}

function stepOf(share: number): number {
  return Math.round(FULL * Math.max(0, Math.min(share, 1)));
}

/** Moves the instances that show to the front of the list. */
export class InstancePainter implements Painter {
  readonly material: TileMaterial;
  readonly bytes: number;
  /** The instance in each place of the list. */
  readonly order: Uint32Array;
  private readonly ownMatrices: InstancedBufferAttribute;
  private readonly colors: InstancedBufferAttribute;

  constructor(
    private readonly mesh: InstancedMesh,
    private readonly instances: Instances,
    private readonly base: TileMaterial,
  ) {
    const { count } = (this.ownMatrices = mesh.instanceMatrix);
    this.material = styledVariant(base, false);
    this.order = new Uint32Array(count);
    // The primitives of a mesh share the array of matrices, so it is not reordered in place.
    mesh.instanceMatrix = new InstancedBufferAttribute(new Float32Array(16 * count), 16);
    mesh.instanceColor = this.colors = new InstancedBufferAttribute(new Float32Array(3 * count), 3);
    this.bytes = count * (4 + 64 + 12);
  }

  paint(palette: Palette): void {
    const { mesh, order, colors } = this;
    const { matrices, sets } = this.instances;
    let count = 0;
    for (let instance = 0; instance < order.length; instance++) {
      const { color = this.base.color, show } = palette.lookOfId(sets[0], idAt(sets[0], instance));
      if (!show) continue;
      mesh.instanceMatrix.array.set(matrices.subarray(16 * instance, 16 * instance + 16), 16 * count);
      color.toArray(colors.array, 3 * count);
      order[count++] = instance;
    }
    mesh.count = count;
    mesh.instanceMatrix.needsUpdate = colors.needsUpdate = true;
  }

  restore(): void {
    Object.assign(this.mesh, { instanceMatrix: this.ownMatrices, instanceColor: null, count: this.order.length });
  }
}

/** For features that are told by a texture, and so do not follow the triangles. */
export class TexelPainter implements Painter {
  readonly material: TileMaterial;
  readonly bytes: number;
  private readonly looks: Uint8Array;
  private readonly texture: DataTexture;

  constructor(
    private readonly set: FeatureSet,
    private readonly ids: TextureChannels,
    private readonly source: FeatureSource,
    private readonly base: TileMaterial,
  ) {
    this.looks = new Uint8Array(ids.pixels.data.length);
    this.texture = Object.assign(textureLike(ids, this.looks), { colorSpace: SRGBColorSpace });
    this.material = featureMapVariant(base, this.texture);
    this.bytes = this.looks.length;
  }

  paint(palette: Palette): void {
    const { set, ids } = this;
    const texels = new DataView(this.looks.buffer);
    const packed = new Map<number | undefined, number>();
    for (let texel = 0; 4 * texel < texels.byteLength; texel++) {
      const id = texelId(set, ids, texel);
      let rgba = packed.get(id);
      if (rgba === undefined) {
        const { color = this.base.color, show } = palette.lookOfId(set, id);
        packed.set(id, (rgba = 256 * color.getHex() + (show ? 255 : 0)));
      }
      texels.setUint32(4 * texel, rgba);
    }
    this.texture.needsUpdate = true;
  }

  hides(hit: Intersection): boolean {
    const texel = this.source.texelOfHit(hit, this.ids);
    return texel !== undefined && this.looks[4 * texel + 3] === 0;
  }

  restore(): void {
    this.material.dispose();
    this.texture.dispose();
  }
}
