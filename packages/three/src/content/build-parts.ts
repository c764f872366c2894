import type { Model, PointCloud } from '@globe-tiles/core/internal';
import { Matrix4, type BufferGeometry } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { cloudGeometry, primitiveGeometry } from './geometry';
import { takeMaterial, takePointsMaterial, textureSlot } from './materials';
import { Part } from './part';
import { plainGeometries } from './plain-geometry';
import type { TileResources } from './tile-resources';
import type { TileMaterial } from './variants';

export async function modelParts(model: Model, tile: TileResources): Promise<Part[]> {
  let parser: Promise<GLTFParser> | undefined;
  const parserWith = (draco?: DRACOLoader): Promise<GLTFParser> => (parser ??= createParser(model, draco));
  const loadGeometries = async (draco?: DRACOLoader): Promise<BufferGeometry[]> =>
    (await parserWith(draco)).loadGeometries(model.primitives.map(({ json }) => json));
  const isCompressed = model.primitives.some(({ json }) => json.extensions);
  const geometries = isCompressed
    ? await tile.decoders.withDraco(tile.owner.signal, loadGeometries)
    : (plainGeometries(model) ?? (await loadGeometries()));
  return Promise.all(
    model.primitives.map(async (primitive, index) => {
      const shape = primitiveGeometry(geometries[index], primitive);
      const material = await takeMaterial(primitive, shape, model, parserWith, tile);
      return new Part(shape, material as TileMaterial, primitive.features, primitive.placements);
    }),
  );
}

/** `GLTFLoader` makes new materials, and geometry that needs decoding. All that it asks for is handed to it. */
async function createParser({ gltf, views, textures }: Model, draco: DRACOLoader | undefined): Promise<GLTFParser> {
  const loader = new GLTFLoader().register(() => ({
    name: 'GlobeTiles',
    loadBufferView: (index) => Promise.resolve(views[index].buffer),
    loadTexture: (index) => Promise.resolve(textureSlot(index)),
  }));
  if (draco) loader.setDRACOLoader(draco);
  const json = {
    ...gltf,
    extensionsUsed: draco ? [...gltf.extensionsUsed, 'KHR_draco_mesh_compression'] : gltf.extensionsUsed,
    // Its own plug-ins look at each texture first.
    textures: textures.map(() => ({})),
  };
  return (await loader.parseAsync(json as never, '')).parser;
}

export async function cloudPart(cloud: PointCloud, tile: TileResources): Promise<Part> {
  const material = (await takePointsMaterial(cloud, tile)) as TileMaterial;
  const features = { sets: [cloud.features], vertexProperties: [], texelProperties: [] };
  return new Part(cloudGeometry(cloud), material, features, [{ matrix: new Matrix4().elements }]);
}
