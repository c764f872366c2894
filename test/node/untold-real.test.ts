import { describe, expect, test } from 'vitest';
import { readUtex } from '../../packages/core/src/untold/utex';
import { payloadLoaderOf, rounded } from '../support/content-in-node';
import { worldBounds } from '../support/content-loading';
import { describeWithRealData, readRealFile, readRealJson } from '../support/real-data';
import { utex } from '../support/untold-files';

const read = (path) => new Uint8Array(readRealFile(`scene-manifest/${path}`));
const closeTo = (values) => values.map((value) => expect.closeTo(value, 4));
const MAPS = {
  baseColor: 'map',
  normal: 'normalMap',
  metallic: 'metalnessMap',
  roughness: 'roughnessMap',
  occlusion: 'aoMap',
};

describeWithRealData('files from UntoldEngine', () => {
  const expected = () => readRealJson('scene-manifest/expected.json');

  describe.each(['FloorPlan', 'clock_01', 'clock_02_01', 'table_01_01'])('%s', (name) => {
    const path = `models/${name}/${name}.untold`;
    /** Each image is stood in for by one whose width tells its row. */
    function load(options = {}) {
      const files = expected().models[path].textureList.map(({ uri }, row) => [
        encodeURI(uri),
        utex(() => [0, 0, 0, 0], { format: 'r16', size: row + 1 }),
      ]);
      return payloadLoaderOf(Object.fromEntries(files)).load(read(path), options);
    }

    test('has its meshes and materials', async () => {
      const { meshList, materialList } = expected().models[path];
      const { children } = (await load()).object;
      expect(children.length).toBe(meshList.length);
      for (const [row, { vertices, triangles, firstVertex, material: materialRow }] of meshList.entries()) {
        const { geometry, material } = children[row];
        const { position, normal, uv } = geometry.attributes;
        expect([position.count, geometry.index.count / 3]).toEqual([vertices, triangles]);
        expect([...position.array.subarray(0, 3)]).toEqual(closeTo(firstVertex.position));
        expect([...normal.array.subarray(0, 3)]).toEqual(closeTo(firstVertex.normal));
        expect([uv.getX(0), 1 - uv.getY(0)]).toEqual(closeTo(firstVertex.uv));

        const { baseColor, metallic, roughness, textures, roughnessChannel } = materialList[materialRow];
        expect([...material.color, material.opacity]).toEqual(baseColor);
        expect([material.metalness, material.roughness, material.emissive.getHex()]).toEqual([metallic, roughness, 0]);
        const rows = Object.entries(MAPS).flatMap(([slot, map]) =>
          material[map] ? [[slot, material[map].width - 1]] : [],
        );
        expect(Object.fromEntries(rows)).toEqual(textures);
        if (material.roughnessMap) expect(material.userData.textureChannels?.roughness ?? 1).toBe(roughnessChannel);
      }
    });

    test.each([undefined, 100])('has its bounds and triangles with a batch cell of %s', async (batchCell) => {
      const { bounds, triangles } = expected().models[path];
      const content = await load({ batchCell });
      const { min, max } = worldBounds(content);
      expect(rounded([...min, ...max], 5)).toEqual(closeTo([...bounds.min, ...bounds.max]));
      expect(content.triangles).toBe(triangles);
    });
  });

  test('the .utex has its levels', () => {
    const [[path, stated]] = Object.entries(expected().textures);
    const { format, block, levels } = readUtex(read(path), Infinity);
    const [{ width, height, data }] = levels;
    expect([format, ...block, width, height]).toEqual([
      'astc',
      stated.blockWidth,
      stated.blockHeight,
      stated.width,
      stated.height,
    ]);
    expect([levels.length, data.byteOffset]).toEqual([stated.mips, stated.payloadOffset]);
    expect(levels.reduce((sum, level) => sum + level.data.length, 0)).toBe(stated.payloadBytes);
  });
});
