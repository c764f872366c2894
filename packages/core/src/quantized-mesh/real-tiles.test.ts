import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWithRealData, readRealFile, readRealJson, realDataFolder } from '../../../../test/support/real-data';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { decodeQuantizedMesh } from './decode';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const decodeFile = (path) => decodeQuantizedMesh(readRealFile(`terrain/${path}`));

describeWithRealData('tiles from other producers', () => {
  const expected = readRealJson('terrain/expected.json');

  test.each(Object.entries(expected.files))('%s', (path, want) => {
    const mesh = decodeFile(path);
    expect(want).toMatchObject({
      vertexCount: mesh.u.length,
      triangleCount: mesh.indices.length / 3,
      minHeight: mesh.minHeight,
      maxHeight: mesh.maxHeight,
      sumU: sum(mesh.u),
      sumV: sum(mesh.v),
      sumHeight: sum(mesh.height),
      sumIndices: sum(mesh.indices),
      indexBits: 8 * mesh.indices.BYTES_PER_ELEMENT,
      edgeCounts: Object.fromEntries(Object.entries(mesh.edges).map(([side, list]) => [side, list.length])),
    });
    const lengthOf = (id) => want.extensions.find((extension) => extension.id === id)?.length;
    expect([mesh.normals?.length, mesh.waterMask?.length]).toEqual([lengthOf(1), lengthOf(2)]);
    expect(Object.keys(mesh.metadata ?? {}).sort()).toEqual(want.metadataKeys ?? []);
    expect(mesh.unknownExtensions.map(({ id, data }) => [id, data.length])).toEqual(
      want.extensions.filter(({ id }) => ![1, 2, 4].includes(id)).map(({ id, length }) => [id, length]),
    );
    expect(mesh.boundingSphere.radius).toBe(want.boundingSphere[3]);
  });

  test.each(Object.entries(expected.pyramids))('every tile of %s', (folder, want) => {
    const names = readdirSync(join(realDataFolder, 'terrain', folder), { recursive: true });
    const meshes = names.filter((name) => name.endsWith('.terrain')).map((name) => decodeFile(`${folder}/${name}`));
    expect(want).toMatchObject({
      tiles: meshes.length,
      vertices: sum(meshes.map((mesh) => mesh.u.length)),
      triangles: sum(meshes.map((mesh) => mesh.indices.length / 3)),
    });
  });

  test.each(Object.keys(expected.heightmaps))('%s is not taken for a mesh', (path) => {
    expect(() => decodeFile(path)).toThrow(GlobeTilesError);
  });
});
