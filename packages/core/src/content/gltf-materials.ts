// Collects the materials and textures that a model draws with.
import { isJsonObject } from '../bytes/json-object';
import { extensionOf, finiteNumbers, invalid, listOf, objectOf, shown, type Json } from './checks';
import type { ModelTexture } from './decoded-content';
import type { GltfFile } from './gltf-file';

/** glTF's own default is bare metal, which is black in a scene that has no environment. */
export const PLAIN_MATERIAL = { pbrMetallicRoughness: { metallicFactor: 0 } };

export class MaterialPacker {
  readonly materials: Json[] = [];
  readonly textures: ModelTexture[] = [];
  private readonly materialIndices = new Map<unknown, number>();
  private readonly textureIndices = new Map<unknown, number>();
  private readonly images = new Map<unknown, ModelTexture['image']>();

  constructor(private readonly file: GltfFile) {}

  pack(index: unknown): number {
    let packed = this.materialIndices.get(index);
    if (packed === undefined) {
      const material = index === undefined ? PLAIN_MATERIAL : modernized(this.file.entry('materials', index));
      packed = this.materials.push(this.withTextures(material)) - 1;
      this.materialIndices.set(index, packed);
    }
    return packed;
  }

  /** A copy whose references to textures are indices into `textures`. */
  private withTextures(json: Json): Json {
    const entries = Object.entries(json).map(([key, value]) => {
      if (key === 'baseColorFactor' && value) return [key, colorOf(value)];
      if (!isJsonObject(value) || key === 'extras') return [key, key.endsWith('Texture') ? undefined : value];
      if (!key.endsWith('Texture')) return [key, this.withTextures(value)];
      const texCoord = extensionOf(value, 'KHR_texture_transform')?.texCoord ?? value.texCoord ?? 0;
      // three.js would write it into a shader.
      if (![0, 1, 2, 3].includes(texCoord as number)) throw invalid(`A ${key} has the texCoord ${shown(texCoord)}.`);
      const index = this.packTexture(value.index);
      return [key, index === undefined ? undefined : { ...value, index }];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null)) as Json;
  }

  private packTexture(index: unknown): number | undefined {
    const { file, images, textures, textureIndices } = this;
    const texture = file.entry('textures', index);
    const source = file.imageOf(texture);
    if (source === undefined || textureIndices.has(index)) return textureIndices.get(index);
    let image = images.get(source);
    if (image === undefined) {
      image = file.image(source);
      file.decoding.allowance.spend(image.length, 'An image');
      images.set(source, (image = typeof image === 'string' ? image : new Uint8Array(image)));
    }
    textureIndices.set(index, textures.length);
    return textures.push({ image, sampler: file.samplerOf(texture) }) - 1;
  }
}

/** Some writers leave the alpha out. */
function colorOf(factor: unknown): number[] {
  return finiteNumbers(listOf(factor).length === 3 ? [...listOf(factor), 1] : factor, 4, 'A baseColorFactor');
}

/** Takes the diffuse colour and texture out of the retired ways to describe a material. */
function modernized(material: Json): Json {
  const { KHR_materials_pbrSpecularGlossiness, KHR_techniques_webgl, KHR_materials_common, ...extensions } = objectOf(
    material.extensions,
  );
  const retired = KHR_materials_pbrSpecularGlossiness ?? KHR_techniques_webgl ?? KHR_materials_common;
  if (retired === undefined) return material;
  if (objectOf(material.pbrMetallicRoughness).baseColorTexture) return { ...material, extensions };

  const { values = retired, technique } = objectOf(retired);
  const named = Object.entries(objectOf(values));
  const diffuse = named.filter(([name]) => /diffuse/i.test(name));
  const isTexture = ([, value]: [string, unknown]): boolean => objectOf(value).index !== undefined;
  const texture = diffuse.find(isTexture) ?? (KHR_techniques_webgl ? named.find(isTexture) : undefined);
  const factor = diffuse.find(([, value]) => listOf(value).length === 4);
  // Custom shaders are mostly for photogrammetry and billboards, whose textures hold their own light.
  const isUnlit =
    (KHR_techniques_webgl && texture) || technique === 'CONSTANT' || extensionOf(material, 'KHR_materials_unlit');
  return {
    ...material,
    pbrMetallicRoughness: {
      ...objectOf(material.pbrMetallicRoughness),
      ...(factor && { baseColorFactor: factor[1] }),
      baseColorTexture: texture?.[1],
      metallicFactor: 0,
    },
    extensions: isUnlit ? { ...extensions, KHR_materials_unlit: {} } : extensions,
  };
}
