import { invalid, type Allowance } from '../content/checks';
import type { Model } from '../content/decoded-content';
import { PLAIN_MATERIAL } from '../content/gltf-materials';
import { addMesh, emptyModel } from '../content/plain-mesh';
import { Container, type Sha256 } from './container';
import { readEntities } from './entities';
import { readMaterials, readTextures } from './materials';
import { readMeshRecord } from './meshes';

/** Reads the static meshes and materials of a `.untold` file. */
export async function readUntold(bytes: Uint8Array, allowance: Allowance, sha256: Sha256): Promise<Model> {
  const container = new Container(bytes, allowance);
  await container.checkHash(sha256);
  const textures = readTextures(container);
  const materials = readMaterials(container, textures);
  const matrices = readEntities(container);
  const model = emptyModel([...materials, PLAIN_MATERIAL], textures);
  for (const record of container.table('mesh', 104, 4)) {
    const matrix = matrices.get(record.u32(0));
    if (!matrix) throw invalid(`${record.name} belongs to the unknown entity ${record.u32(0)}.`);
    const material = record.row(8, materials.length, 'material') ?? materials.length;
    const mesh = readMeshRecord(container, record, model.gltf.materials[material].normalTexture !== undefined);
    if (mesh) addMesh(model, mesh, material).placements.push({ matrix });
  }
  return model;
}
