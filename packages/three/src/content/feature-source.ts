// Finds the features of one primitive or point cloud, and their properties.
import {
  METADATA_ARRAY_TYPES,
  numericValue,
  openBatchTable,
  setProperty,
  tableRow,
  type ClassProperty,
  type Features,
  type FeatureSet,
  type FeatureTable,
  type TextureChannels,
} from '@globe-tiles/core/internal';
import { DataTexture, Vector2, type BufferAttribute, type Intersection } from 'three';
import type { TileGeometry } from './geometry';
import { setSampler } from './textures';
import type { Feature } from './tile-content';

type Properties = Record<string, unknown>;

/** Held weakly, since the memory budget counts a batch table's bytes and not its parsed JSON. */
const openTables = new WeakMap<FeatureTable, WeakRef<(id: number) => Properties>>();

export function propertiesOf({ table }: FeatureSet, id: number): Properties {
  if (!table) return {};
  if ('columns' in table) return tableRow(table, id);
  let read = openTables.get(table)?.deref();
  if (!read) openTables.set(table, new WeakRef((read = openBatchTable(table))));
  return read(id);
}

/** The id that a set gives to a vertex or an instance, or `undefined` for none. */
export function idAt(set: FeatureSet, index: number, data: TileGeometry['data'] = {}): number | undefined {
  const stored = set.attribute ? data[set.attribute]?.getX(index) : set.ids ? set.ids[index] : index;
  // Draco quantizes ids that were written as floats.
  const id = Math.round(stored);
  return id >= 0 && id !== set.nullId ? id : undefined;
}

export function texelId(
  { nullId }: FeatureSet,
  { pixels, channels }: TextureChannels,
  texel: number,
): number | undefined {
  const id = channels.reduceRight((sum, channel) => 256 * sum + pixels.data[4 * texel + channel], 0);
  return id === nullId ? undefined : id;
}

/** A texture that lies on the surface just as `layout` does. */
export function textureLike(layout: TextureChannels, data: Uint8Array): DataTexture {
  const texture = new DataTexture(data, layout.pixels.width, layout.pixels.height);
  setSampler(texture, { ...layout.sampler, magFilter: 9728, minFilter: 9728 });
  const [a, b, c, d, e, f] = layout.transform;
  texture.matrix.set(a, b, c, d, e, f, 0, 0, 1);
  return Object.assign(texture, { channel: layout.texCoord, matrixAutoUpdate: false });
}

export class FeatureSource {
  constructor(
    readonly features: Features,
    private readonly shape: TileGeometry,
  ) {}

  vertexId(set: FeatureSet, vertex: number): number | undefined {
    return idAt(set, vertex, this.shape.data);
  }

  addVertexProperties(vertex: number, properties: Properties): Properties {
    for (const { property, attribute } of this.features.vertexProperties) {
      const values = this.shape.data[attribute];
      if (!values) continue;
      const numbers = Array.from({ length: values.itemSize }, (_, component) => values.getComponent(vertex, component));
      setProperty(properties, property.name, numericValue(property, numbers, 0, 1));
    }
    return properties;
  }

  /** The first feature there, with the properties of any others, of the nearest vertex, and of the texel. */
  featureAt(hit: Intersection, instanceSets: FeatureSet[], instance: number): Feature | undefined {
    const { sets, vertexProperties, texelProperties } = this.features;
    const { vertices, weights } = this.cornersAt(hit);
    const vertex = vertices[weights.indexOf(Math.max(...weights))];
    const texelIn = (texture: TextureChannels): number | undefined => this.texelAt(texture, vertices, weights);
    function idIn(set: FeatureSet, texture: TextureChannels): number | undefined {
      const texel = texelIn(texture);
      return texel === undefined ? undefined : texelId(set, texture, texel);
    }

    const found = [
      ...instanceSets.map((set) => ({ set, id: idAt(set, instance) })),
      ...sets.map((set) => ({ set, id: set.texture ? idIn(set, set.texture) : this.vertexId(set, vertex) })),
    ].filter((entry): entry is { set: FeatureSet; id: number } => entry.id !== undefined);
    if (found.length + vertexProperties.length + texelProperties.length === 0) return undefined;

    const properties: Properties = {};
    for (const { set, id } of found) {
      for (const [name, value] of Object.entries(propertiesOf(set, id))) setProperty(properties, name, value);
    }
    this.addVertexProperties(vertex, properties);
    for (const { property, texture } of texelProperties) {
      const texel = texelIn(texture);
      if (texel !== undefined) setProperty(properties, property.name, texelValue(property, texture, texel));
    }
    return { id: found[0]?.id ?? -1, properties };
  }

  texelOfHit(hit: Intersection, texture: TextureChannels): number | undefined {
    const { vertices, weights } = this.cornersAt(hit);
    return this.texelAt(texture, vertices, weights);
  }

  private cornersAt({ face, barycoord, index = 0 }: Intersection): { vertices: number[]; weights: number[] } {
    if (face) return { vertices: [face.a, face.b, face.c], weights: barycoord?.toArray() ?? [1, 0, 0] };
    return { vertices: [this.shape.geometry.index?.getX(index) ?? index], weights: [1] };
  }

  private texelAt(layout: TextureChannels, vertices: number[], weights: number[]): number | undefined {
    const coordinates = this.shape.geometry.attributes[`uv${layout.texCoord || ''}`] as BufferAttribute | undefined;
    if (!coordinates) return undefined;
    const uv = new Vector2();
    vertices.forEach((vertex, corner) => {
      uv.addScaledVector(new Vector2().fromBufferAttribute(coordinates, vertex), weights[corner]);
    });
    const { width, height, data } = layout.pixels;
    const { x, y } = textureLike(layout, data).transformUv(uv);
    return Math.min(Math.floor(y * height), height - 1) * width + Math.min(Math.floor(x * width), width - 1);
  }
}

/** The channels are the value's bytes, lowest first. */
function texelValue(property: ClassProperty, { pixels, channels }: TextureChannels, texel: number): unknown {
  const bytes = new Uint8Array(16);
  channels.forEach((channel, at) => (bytes[at] = pixels.data[4 * texel + channel]));
  const numbers = new METADATA_ARRAY_TYPES[property.componentType](bytes.buffer);
  const length = Math.min(property.length ?? channels.length, channels.length);
  if (property.type !== 'BOOLEAN') return numericValue(property, numbers, 0, length);
  const bits = Array.from({ length: Math.min(property.length ?? 1, 128) }, (_, bit) =>
    Boolean((bytes[bit >> 3] >> (bit & 7)) & 1),
  );
  return property.isArray ? bits : bits[0];
}
