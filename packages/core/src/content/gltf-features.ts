// EXT_mesh_features, EXT_instance_features and EXT_structural_metadata.
import { parseJson } from '../bytes/json';
import { entryOf, extensionOf, finiteNumbers, invalid, listOf, objectOf, ownValue, shown, type Json } from './checks';
import { readClassProperties, type ClassProperty } from './class-property';
import type { Features, FeatureSet, TextureChannels } from './decoded-content';
import { readAccessor } from './gltf-accessor';
import type { GltfFile } from './gltf-file';
import { decodePng, type Pixels } from './png';
import { readPropertyTable, type PropertyTable } from './property-table';

const METADATA = 'EXT_structural_metadata';

export class FeatureReader {
  private readonly metadata: Json;
  private readonly schema: unknown;
  /** By the index of their image. */
  private readonly images = new Map<unknown, Uint8Array | undefined>();
  private readonly pixels = new Map<unknown, Pixels>();
  private readonly tables = new Map<unknown, PropertyTable>();

  /** Asks for the external schema, and for external images of ids and properties. */
  constructor(private readonly file: GltfFile) {
    this.metadata = extensionOf(file.json, METADATA) ?? {};
    const { schema, schemaUri, propertyTextures } = this.metadata;
    const external = schema === undefined && typeof schemaUri === 'string' ? file.file(schemaUri, true) : undefined;
    this.schema = external ? parseJson(external, file.decoding.limits) : schema;

    const primitives = listOf(file.json.meshes).flatMap((mesh) => listOf(objectOf(mesh).primitives));
    const references = [
      ...primitives.flatMap((primitive) =>
        idSetsOf(objectOf(primitive), 'EXT_mesh_features').map((set) => set.texture),
      ),
      ...listOf(propertyTextures).flatMap((texture) => Object.values(objectOf(objectOf(texture).properties))),
    ];
    for (const reference of references) {
      if (reference === undefined) continue;
      const source = file.imageOf(file.entry('textures', objectOf(reference).index));
      if (this.images.has(source)) continue;
      const image = file.image(source);
      this.images.set(source, typeof image === 'string' ? file.decoding.file(image, true) : image);
    }
  }

  async decodeImages(): Promise<void> {
    const { allowance, codecs } = this.file.decoding;
    for (const [source, image] of this.images) {
      if (image) this.pixels.set(source, decodePng(image, allowance) ?? (await codecs.pixels(image, allowance)));
    }
  }

  ofPrimitive(primitive: Json): Features {
    const attributes = objectOf(primitive.attributes);
    const has = (name: unknown): name is string => typeof name === 'string' && ownValue(attributes, name) !== undefined;
    const sets = idSetsOf(primitive, 'EXT_mesh_features').flatMap((json): FeatureSet[] => {
      const set = this.commonPart(json);
      if (json.texture !== undefined) return [{ ...set, texture: this.channelsOf(objectOf(json.texture)) }];
      if (json.attribute === undefined) return [set];
      const name = `_FEATURE_ID_${shown(json.attribute)}`;
      return has(name) ? [{ ...set, attribute: name.toLowerCase() }] : [];
    });
    const vertexProperties = this.mapped(primitive, 'propertyAttributes').flatMap(([property, { attribute }]) =>
      has(attribute) ? [{ property, attribute: attribute.toLowerCase() }] : [],
    );
    const texelProperties = this.mapped(primitive, 'propertyTextures').map(([property, reference]) => ({
      property,
      texture: this.channelsOf(reference),
    }));
    // With properties of its own, each vertex is a feature.
    if (sets.length === 0 && vertexProperties.length > 0) sets.push({});
    return { sets, vertexProperties, texelProperties };
  }

  ofInstances(node: Json, attributes: Json): FeatureSet[] {
    return idSetsOf(node, 'EXT_instance_features').map((json) => {
      const accessor = json.attribute === undefined ? undefined : attributes[`_FEATURE_ID_${shown(json.attribute)}`];
      return {
        ...this.commonPart(json),
        ids: accessor === undefined ? undefined : readAccessor(this.file, accessor).values,
      };
    });
  }

  private commonPart({ nullFeatureId, propertyTable }: Json): FeatureSet {
    const nullId = typeof nullFeatureId === 'number' ? nullFeatureId : undefined;
    if (propertyTable === undefined) return { nullId };
    const { file, tables } = this;
    const table =
      tables.get(propertyTable) ??
      readPropertyTable(
        entryOf(this.metadata.propertyTables, propertyTable, 'property table'),
        this.schema,
        (index) => {
          const bytes = file.view(index);
          file.decoding.allowance.spend(bytes.length, 'A property table');
          return bytes;
        },
      );
    tables.set(propertyTable, table);
    return { nullId, table };
  }

  /** The properties that a primitive stores in attributes or textures, each with where it is. */
  private mapped(primitive: Json, kind: 'propertyAttributes' | 'propertyTextures'): [ClassProperty, Json][] {
    return [...new Set(listOf(extensionOf(primitive, METADATA)?.[kind]))].flatMap((index) => {
      const mapping = entryOf(this.metadata[kind], index, `entry of ${kind} at`);
      const stored = objectOf(mapping.properties);
      return readClassProperties(this.schema, mapping.class, stored)
        .filter(({ name }) => ownValue(stored, name) !== undefined)
        .map((property): [ClassProperty, Json] => [property, objectOf(stored[property.name])]);
    });
  }

  private channelsOf(reference: Json): TextureChannels {
    const texture = this.file.entry('textures', reference.index);
    const moved = extensionOf(reference, 'KHR_texture_transform') ?? {};
    const channels = listOf(reference.channels ?? [0]) as number[];
    const texCoord = (moved.texCoord ?? reference.texCoord ?? 0) as number;
    if (channels.length > 16 || ![texCoord, ...channels].every((value) => [0, 1, 2, 3].includes(value))) {
      throw invalid(`A metadata texture has channels ${shown(channels)} and texCoord ${shown(texCoord)}.`);
    }
    const [u, v] = finiteNumbers(moved.offset ?? [0, 0], 2, "A texture's offset");
    const [width, height] = finiteNumbers(moved.scale ?? [1, 1], 2, "A texture's scale");
    const [turn] = finiteNumbers([moved.rotation ?? 0], 1, "A texture's rotation");
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    return {
      pixels: this.pixels.get(this.file.imageOf(texture)) as Pixels,
      channels,
      texCoord,
      sampler: this.file.samplerOf(texture),
      transform: [width * cos, height * sin, u, -width * sin, height * cos, v],
    };
  }
}

function idSetsOf(owner: Json, extension: string): Json[] {
  return listOf(extensionOf(owner, extension)?.featureIds).map(objectOf);
}
