import { Color, SRGBColorSpace, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import {
  axes,
  b3dm,
  bytesOf,
  cmpt,
  f32,
  Gltf,
  i3dm,
  joined,
  pnts,
  u16,
  u32,
  u8,
} from '../../../../test/support/content-files';
import { featureUnder, loadContent, rounded, verticesOf } from '../../../../test/support/content-in-node';

describe('b3dm', () => {
  const glb = new Gltf().squares([0, 2], { ids: '_BATCHID' }).glb();

  test.each([
    [
      'X',
      [
        [0, 0, 1],
        [0, 1, 0],
        [-1, 0, 0],
      ],
    ],
    [
      'Y',
      [
        [1, 0, 0],
        [0, 0, 1],
        [0, -1, 0],
      ],
    ],
    [
      'Z',
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    ],
  ])('turns %s to be up, and then adds both centres', async (upAxis, turned) => {
    const gltf = axes();
    gltf.json.extensions = { CESIUM_RTC: { center: [0, 20, 0] } };
    const tile = b3dm({ BATCH_LENGTH: 0, RTC_CENTER: [6378137.125, 0, 300] }, gltf.glb());
    expect(await verticesOf(tile, { upAxis })).toEqual(turned.map(([x, y, z]) => [x + 6378137.125, y + 20, z + 300]));
  });

  test('reads both old headers', async () => {
    const table = bytesOf({ name: ['a', 'b'] });
    for (const fields of [
      [2, table.length],
      [table.length, 0, 2],
    ]) {
      const content = await loadContent(joined('b3dm', u32(1, 0, fields), table, glb));
      expect(featureUnder(content, 2)).toEqual({ id: 1, properties: { name: 'b' } });
    }
  });

  test('reads misaligned binary sections, from bytes at any offset, and leaves them unchanged', async () => {
    const batch = {
      flag: { values: u8(1, 2), componentType: 'UNSIGNED_BYTE', type: 'SCALAR' },
      place: { values: new Float64Array([1, 2, 0.1, 4]), componentType: 'DOUBLE', type: 'VEC2' },
      info: [null, { floors: [1, 2] }],
      extras: { author: 'nobody' },
    };
    const tile = b3dm({ BATCH_LENGTH: u32(2), RTC_CENTER: f32(10, 0, 0) }, glb, { batch, alignment: 1 });
    const shifted = joined('...', tile).subarray(3);
    const content = await loadContent(shifted);
    expect(featureUnder(content, 12).properties).toEqual({ flag: 2, place: [0.1, 4], info: { floors: [1, 2] } });
    expect(shifted).toEqual(tile);
  });

  test.each(['extension', 'legacy name'])('inherits through a hierarchy, by its %s', async (form) => {
    const hierarchy = {
      instancesLength: 5,
      classes: [
        { length: 2, instances: { wall: ['north', 'south'] } },
        {
          length: 2,
          instances: {
            owner: ['city', 'Ada'],
            year: { values: u16(1900, 1950), componentType: 'UNSIGNED_SHORT', type: 'SCALAR' },
          },
        },
        { length: 1, instances: { district: ['old town'], owner: ['the Crown'] } },
      ],
      classIds: u16(0, 0, 1, 1, 2),
      parentCounts: [1, 2, 0, 1, 1],
      // The second wall has two parents, and the district's parent closes a cycle.
      parentIds: [2, 3, 2, 4, 1],
    };
    const where =
      form === 'extension' ? { extensions: { '3DTILES_batch_table_hierarchy': hierarchy } } : { HIERARCHY: hierarchy };
    const content = await loadContent(b3dm({ BATCH_LENGTH: 2 }, glb, { batch: { area: [5, 6], ...where } }));
    expect(featureUnder(content, 0).properties).toEqual({ area: 5, wall: 'north', owner: 'city', year: 1900 });
    expect(featureUnder(content, 2).properties).toEqual({
      area: 6,
      wall: 'south',
      owner: 'Ada',
      year: 1950,
      district: 'old town',
    });
  });
});

describe('pnts', () => {
  const two = { POINTS_LENGTH: 2, POSITION: f32([0, 0, 0], [2, 0, 0]) };
  const pointsOf = async (features) => (await loadContent(pnts(features))).object.children[0];

  test.each([
    ['RGBA, before RGB', { RGBA: u8([0, 0, 0, 0], [255, 128, 3, 51]), RGB: u8(1, 1, 1, 1, 1, 1) }, 'ff8003', 0.2],
    ['RGB, before RGB565', { RGB: u8([0, 0, 0], [12, 200, 99]), RGB565: u16(0, 0) }, '0cc863', 1],
    ['RGB565', { RGB565: u16(0, 0b11111_010101_00000), CONSTANT_RGBA: [0, 0, 0, 0] }, 'ff5500', 1],
    ['CONSTANT_RGBA', { CONSTANT_RGBA: [10, 20, 30, 102] }, '0a141e', 0.4],
    ['nothing', {}, 'a9a9a9', 1],
  ])('takes its sRGB colour from %s', async (_, colors, hex, alpha) => {
    const { geometry, material } = await pointsOf({ ...two, ...colors });
    const own = geometry.attributes.color;
    const color = own ? new Color().fromBufferAttribute(own, 1).multiply(material.color) : material.color;
    expect(color.getHexString(SRGBColorSpace)).toBe(hex);
    expect((own?.getW(1) ?? 1) * material.opacity).toBeCloseTo(alpha, 6);
    expect(material.transparent).toBe(alpha < 1);
  });

  test('decodes normals', async () => {
    for (const normals of [{ NORMAL: f32([0, 0, -1], [1, 0, 0]) }, { NORMAL_OCT16P: u8(0, 0, 255, 128) }]) {
      const { geometry } = await pointsOf({ ...two, ...normals });
      expect(rounded([...geometry.attributes.normal.array], 1)).toEqual([0, 0, -1, 1, 0, 0]);
    }
  });

  test('quantized positions keep millimetres at Earth radius, and take no up axis', async () => {
    const features = {
      POINTS_LENGTH: 2,
      POSITION_QUANTIZED: u16([0, 0, 0], [65535, 13107, 0]),
      QUANTIZED_VOLUME_OFFSET: [6378137.001, 1, 2],
      QUANTIZED_VOLUME_SCALE: [10, 10, 10],
    };
    expect(await verticesOf(pnts(features), { upAxis: 'Y' })).toEqual([
      [6378137.001, 1, 2],
      [6378147.001, 3, 2],
    ]);
    expect(
      new Vector3().fromBufferAttribute((await pointsOf(features)).geometry.attributes.position, 0).length(),
    ).toBeLessThan(6);
  });

  test('batch ids group points into features', async () => {
    const content = await loadContent(
      pnts({ ...two, BATCH_LENGTH: 1, BATCH_ID: u16(0, 0) }, { batch: { name: ['both'] } }),
    );
    expect(featureUnder(content, 2)).toEqual({ id: 0, properties: { name: 'both' } });
  });
});

test('a composite draws all that is nested in it, and empty tiles draw nothing', async () => {
  const cloud = pnts({ POINTS_LENGTH: 1, POSITION: f32(0, 0, 0) });
  const empty = [pnts({ POINTS_LENGTH: 0 }), i3dm({ INSTANCES_LENGTH: 0 }, 'absent.glb'), cmpt()];
  const content = await loadContent(
    cmpt(cloud, cmpt(b3dm({ BATCH_LENGTH: 0 }, axes().glb()), cloud, ...empty), axes().glb()),
  );
  expect(content).toMatchObject({ triangles: 2, points: 2 });
});

test.each([
  ['an HTML page', bytesOf('<!doctype html><title>Not found</title>'), 'invalid-data', /got an HTML page/],
  ['an empty body', u8(), 'invalid-data', /got an empty body/],
  ['a vector tile', joined('vctr', u32(1, 0)), 'unsupported', /vctr/],
  ['another version', joined('pnts', u32(2, 28, 0, 0, 0, 0)), 'unsupported', /version 1 of pnts/],
  ['half a tile', b3dm({ BATCH_LENGTH: 0 }, axes().glb()).subarray(0, 200), 'invalid-data', /needs bytes/],
  [
    'more points than bytes',
    pnts({ POINTS_LENGTH: 2 ** 31, POSITION: f32(0, 0, 0) }),
    'invalid-data',
    /POSITION needs bytes/,
  ],
  [
    'more instances than bytes',
    i3dm({ INSTANCES_LENGTH: 2 ** 31, POSITION: f32(0, 0, 0) }, axes().glb()),
    'invalid-data',
    /POSITION needs bytes/,
  ],
  ['points with no position', pnts({ POINTS_LENGTH: 1 }), 'invalid-data', /neither POSITION/],
  [
    'a composite of endless empty tiles',
    joined('cmpt', u32(1, 28, 2 ** 32 - 1), 'b3dm', u32(1, 0)),
    'invalid-data',
    /only 0 bytes/,
  ],
  [
    'composites nested without end',
    Array(40)
      .fill(0)
      .reduce((inner) => cmpt(inner), cmpt()),
    'too-large',
    /nested deeper/,
  ],
  [
    'a hierarchy longer than its lists',
    b3dm({ BATCH_LENGTH: 1 }, axes().glb(), { batch: { HIERARCHY: { instancesLength: 2 ** 40, classIds: [0] } } }),
    'invalid-data',
    /classIds/,
  ],
])('refuses %s, and names the file', async (_, bytes, code, message) => {
  await expect(loadContent(bytes)).rejects.toMatchObject({
    name: 'GlobeTilesError',
    code,
    url: 'https://tiles.test/city/tile',
    message: expect.stringMatching(message),
  });
});
