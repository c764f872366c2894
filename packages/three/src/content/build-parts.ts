import type { Model, PointCloud } from '@globe-tiles/core/internal';
import { Matrix4, type BufferGeometry } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { cloudGeometry, primitiveGeometry } from './geometry';
import { takeMaterial, takePointsMaterial, textureSlot } from './materials';
import { Part } from './part';
import type { TileResources } from './tile-resources';
import type { TileMaterial } from './variants';

/** `GLTFLoader` makes the geometry and materials. It fetches nothing: all that it asks for is handed to it. */
export async function modelParts(model: Model, tile: TileResources): Promise<Part[]> {
  const isCompressed = model.primitives.some(({ json }) => json.extensions);
  const { parser, geometries } = await (isCompressed
    ? tile.decoders.withDraco(tile.owner.signal, (draco) => loadGeometries(model, draco))
    : loadGeometries(model, undefined));
  return Promise.all(
    model.primitives.map(async (primitive, index) => {
      const shape = primitiveGeometry(geometries[index], primitive);
      const material = await takeMaterial(primitive, shape, model, parser, tile);
      return new Part(shape, material as TileMaterial, primitive.features, primitive.placements);
    }),
  );
}

async function loadGeometries(
  { gltf, views, textures, primitives }: Model,
  draco: DRACOLoader | undefined,
): Promise<{ parser: GLTFParser; geometries: BufferGeometry[] }> {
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
  const { parser } = await loader.parseAsync(json as never, '');
  return { parser, geometries: await parser.loadGeometries(primitives.map((primitive) => primitive.json)) };
}

export async function cloudPart(cloud: PointCloud, tile: TileResources): Promise<Part> {
  const material = (await takePointsMaterial(cloud, tile)) as TileMaterial;
  const features = { sets: [cloud.features], vertexProperties: [], texelProperties: [] };
  return new Part(cloudGeometry(cloud), material, features, [{ matrix: new Matrix4().elements }]);
}
