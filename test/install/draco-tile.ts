import { createRequire } from 'node:module';
import { join } from 'node:path';
import { f32, Gltf, u32, unlit } from '../support/content-files';

const HALF = 500_000;

/** A level red square, 1,000 km wide, whose only geometry is what Google's encoder, installed in `folder`, writes. */
export async function dracoTile(folder) {
  const draco = await createRequire(join(folder, 'package.json'))('draco3d').createEncoderModule({});
  const [builder, mesh, encoded] = [new draco.MeshBuilder(), new draco.Mesh(), new draco.DracoInt8Array()];
  const corners = f32([-HALF, 0, HALF], [HALF, 0, HALF], [HALF, 0, -HALF], [-HALF, 0, -HALF]);
  builder.AddFacesToMesh(mesh, 2, u32(0, 1, 2, 0, 2, 3));
  const position = builder.AddFloatAttributeToMesh(mesh, draco.POSITION, 4, 3, corners);
  const length = new draco.Encoder().EncodeMeshToDracoBuffer(mesh, encoded);

  const gltf = new Gltf();
  const bufferView = gltf.view(Int8Array.from({ length }, (_, at) => encoded.GetValue(at)));
  const bounds = { min: [-HALF, 0, -HALF], max: [HALF, 0, HALF] };
  gltf.json.extensionsUsed = gltf.json.extensionsRequired = ['KHR_draco_mesh_compression', 'KHR_materials_unlit'];
  gltf.draw({
    attributes: { POSITION: gltf.add('accessors', { componentType: 5126, type: 'VEC3', count: 4, ...bounds }) },
    indices: gltf.add('accessors', { componentType: 5125, type: 'SCALAR', count: 6 }),
    material: unlit({ baseColorFactor: [1, 0, 0, 1] }),
    extensions: { KHR_draco_mesh_compression: { bufferView, attributes: { POSITION: position } } },
  });
  return gltf.glb();
}

export const tilesetOf = (uri) =>
  JSON.stringify({
    asset: { version: '1.1' },
    geometricError: 1e7,
    root: {
      boundingVolume: { box: [0, 0, 0, HALF, 0, 0, 0, HALF, 0, 0, 0, 1] },
      geometricError: 0,
      refine: 'ADD',
      content: { uri },
    },
  });
