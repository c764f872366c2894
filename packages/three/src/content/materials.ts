// Tiles whose materials say the same get the same three.js material.
import { OBJECT_BYTES, type Model, type PointCloud, type Primitive } from '@globe-tiles/core/internal';
import { LinearSRGBColorSpace, PointsMaterial, Texture, type Material, type Mesh } from 'three';
import type { GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import type { TileGeometry } from './geometry';
import { createDrawable } from './part';
import type { Owner, SharedCache } from './shared-cache';
import { imageKey, takeTexture } from './textures';
import type { TileResources } from './tile-resources';
import { addNodesIfLoaded } from './variants';

const DEFAULT_POINT_SIZE = 2;

/** Stands in for a texture while `GLTFLoader` builds a material. */
export function textureSlot(index: number): Texture {
  return Object.assign(new Texture(), { name: String(index) });
}

export function takeMaterial(
  { json }: Primitive,
  shape: TileGeometry,
  model: Model,
  getParser: () => Promise<GLTFParser>,
  tile: TileResources,
): Promise<Material> {
  let cache = tile.shared;
  const description = JSON.stringify(model.gltf.materials[json.material], (key, value: { index: number }) => {
    if (!key.endsWith('Texture') || !model.textures[value?.index]) return value;
    const texture = model.textures[value.index];
    const image = imageKey(texture, tile);
    if (typeof image !== 'string') cache = tile.local;
    return { ...value, index: [image, texture.sampler] };
  });
  const form = ['normal', 'tangent', 'color'].filter((name) => shape.geometry.hasAttribute(name));

  return cache.take(`material ${shape.corners} ${form.join()} ${description}`, tile.owner, async (owner) => {
    const parser = await getParser();
    // The loader fits the material to the kind of object and to its attributes.
    const sample = createDrawable(shape, await parser.loadMaterial(json.material));
    parser.assignFinalMaterial(sample as Mesh);
    const material = adopt(sample.material as Material, cache, owner);
    // On points, a map would be spread over each point and not over the cloud.
    if (material instanceof PointsMaterial) Object.assign(material, { map: null, size: DEFAULT_POINT_SIZE });
    const take = (slot: Texture): Promise<Texture | null> =>
      takeTexture(model.textures[Number(slot.name)], slot, owner, tile);
    const slots = Object.entries(material).filter((entry): entry is [string, Texture] => entry[1] instanceof Texture);
    await Promise.all(slots.map(async ([name, slot]) => Object.assign(material, { [name]: await take(slot) })));
    await tile.texturing.finishMaterial?.(material, model.gltf.materials[json.material], (index) =>
      take(textureSlot(index)),
    );
    return material;
  });
}

export function takePointsMaterial(
  { color, colors, isTranslucent }: PointCloud,
  tile: TileResources,
): Promise<Material> {
  const vertexColors = colors !== undefined;
  return tile.shared.take(`points ${color.join()} ${vertexColors} ${isTranslucent}`, tile.owner, (owner) => {
    const [red, green, blue, opacity] = color;
    const settings = { size: DEFAULT_POINT_SIZE, sizeAttenuation: false, transparent: isTranslucent };
    const material = new PointsMaterial({ ...settings, vertexColors, opacity });
    material.color.setRGB(red, green, blue, LinearSRGBColorSpace);
    return Promise.resolve(adopt(material, tile.shared, owner));
  });
}

function adopt(material: Material, cache: SharedCache, owner: Owner): Material {
  cache.count(OBJECT_BYTES, owner);
  addNodesIfLoaded(material);
  return owner.own(material);
}
