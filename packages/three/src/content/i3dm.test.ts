import { WGS84 } from '@globe-tiles/core';
import { Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import { axes, cmpt, f32, Gltf, i3dm, u16, u8 } from '../../../../test/support/content-files';
import { featureUnder, loadContent, loaderOf, rounded, verticesOf } from '../../../../test/support/content-in-node';
import { drawnVertices } from '../../../../test/support/content-loading';

describe('i3dm', () => {
  const at = { INSTANCES_LENGTH: 1, POSITION: f32(10, 20, 30) };
  const moved = (columns, [x, y, z] = [10, 20, 30]) =>
    columns.map((column) => rounded([column[0] + x, column[1] + y, column[2] + z]));
  const UNTURNED = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];

  test.each([
    ['position', at, moved(UNTURNED)],
    [
      'both scales',
      { ...at, SCALE: f32(2), SCALE_NON_UNIFORM: f32(1, 2, 3) },
      moved([
        [2, 0, 0],
        [0, 4, 0],
        [0, 0, 6],
      ]),
    ],
    [
      'normals, before east-north-up',
      { ...at, NORMAL_RIGHT: f32(0, 1, 0), NORMAL_UP: f32(0, 0, 1), EAST_NORTH_UP: true },
      moved([
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ]),
    ],
    [
      'oct-encoded normals',
      { ...at, NORMAL_RIGHT_OCT32P: u16(65535, 65535), NORMAL_UP_OCT32P: u16(0, 32768) },
      moved([
        [0, 0, -1],
        [-1, 0, 0],
        [0, 1, 0],
      ]),
    ],
    [
      'quantized positions',
      {
        INSTANCES_LENGTH: 1,
        POSITION_QUANTIZED: u16(0, 13107, 65535),
        QUANTIZED_VOLUME_OFFSET: [1, 2, 3],
        QUANTIZED_VOLUME_SCALE: [10, 10, 10],
        RTC_CENTER: [100, 0, 0],
      },
      moved(UNTURNED, [101, 4, 13]),
    ],
    // At 90° E on the equator, east is −X, north is +Z and up is +Y.
    [
      'east-north-up',
      { INSTANCES_LENGTH: 1, POSITION: f32(0, 137, 0), RTC_CENTER: [0, 6378000, 0], EAST_NORTH_UP: true },
      moved(
        [
          [-1, 0, 0],
          [0, 0, 1],
          [0, 1, 0],
        ],
        [0, 6378137, 0],
      ),
    ],
  ])('places an instance by %s', async (_, features, expected) => {
    expect(await verticesOf(i3dm(features, axes().glb()))).toEqual(expected);
  });

  test("east-north-up is that of the place on the body, whatever the tile's own axes", async () => {
    const transform = new Matrix4().makeRotationX(0.7).setPosition(0, WGS84.equatorialRadius, 0);
    const content = await loadContent(
      i3dm({ INSTANCES_LENGTH: 1, POSITION: f32(0, 0, 0), EAST_NORTH_UP: true }, axes().glb()),
      { transform: transform.elements },
    );
    const directions = [...drawnVertices(content)].map((vertex) =>
      rounded(vertex.transformDirection(transform).toArray()),
    );
    expect(directions).toEqual([
      [-1, 0, 0],
      [0, 0, 1],
      [0, 1, 0],
    ]);
  });

  test('applies the instance after the up axis and the node, and keeps millimetres at Earth radius', async () => {
    const gltf = axes();
    gltf.json.nodes[0].translation = [0, 0.001, 0];
    const features = {
      INSTANCES_LENGTH: 2,
      POSITION: f32([0, 0, 0], [0, 500, 0]),
      RTC_CENTER: [6378137.001, 0, 0],
      SCALE: f32(1, 2),
    };
    const vertices = await verticesOf(i3dm(features, gltf.glb()), { upAxis: 'Y' });
    expect([vertices[0], vertices[4]]).toEqual([
      [6378138.001, 0, 0.001],
      [6378137.001, 500, 2.002],
    ]);
  });

  test('batch ids pick the row', async () => {
    const features = {
      INSTANCES_LENGTH: 3,
      POSITION: f32([0, 0, 0], [2, 0, 0], [4, 0, 0]),
      BATCH_ID: { values: u8(1, 1, 0), componentType: 'UNSIGNED_BYTE' },
    };
    const batch = { age: { values: f32(70, 9), componentType: 'FLOAT', type: 'SCALAR' } };
    const content = await loadContent(i3dm(features, new Gltf().squares([0]).glb(), { batch }));
    expect([0, 2, 4].map((x) => featureUnder(content, x).properties.age)).toEqual([9, 9, 70]);
    expect(content.triangles).toBe(6);
  });

  test('a model outside the tile is fetched once, and its buffer is relative to it', async () => {
    const model = axes();
    const { load, requests } = loaderOf({
      'models/tree.gltf': model.text('data/tree.bin'),
      'models/data/tree.bin': model.binary,
    });
    const tile = i3dm(at, 'models/tree.gltf  \0');
    const contents = [...(await Promise.all([load(tile), load(tile)])), await load(cmpt(tile, tile))];
    expect(contents.map(({ triangles }) => triangles)).toEqual([1, 1, 2]);
    expect(requests).toEqual(['models/tree.gltf', 'models/data/tree.bin']);
  });
});
