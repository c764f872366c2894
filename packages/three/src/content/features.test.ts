import { Color, MeshBasicMaterial } from 'three';
import { describe, expect, test } from 'vitest';
import {
  bytesOf,
  f32,
  Gltf,
  meshFeatures,
  png,
  THREE_FEATURES,
  u16,
  u8,
  unlit,
} from '../../../../test/support/content-files';
import { featureUnder, loadContent, loaderOf } from '../../../../test/support/content-in-node';
import { describeWithRealData, readRealFile } from '../../../../test/support/real-data';

const namesIn = (content) => [-2, 0, 2].map((x) => featureUnder(content, x).properties?.name);

describe.each(Object.entries(THREE_FEATURES))('%s', (_, write) => {
  test('are picked with their ids and properties', async () => {
    const content = await loadContent(write());
    expect(namesIn(content)).toEqual(['left', 'middle', 'right']);
    expect(featureUnder(content, 2).id).toBe(2);
  });

  test('are not hit while they are hidden', async () => {
    const content = await loadContent(write());
    const { bytes } = content;
    const asked = [];
    content.setStyle(({ id, properties }) => (asked.push(properties.name), { show: id !== 0 }));
    expect(asked.sort()).toEqual(['left', 'middle', 'right']);
    expect(namesIn(content)).toEqual([undefined, 'middle', 'right']);
    expect(content.bytes).toBeGreaterThan(bytes);
    content.setStyle(({ id }) => (id === 1 ? { show: false } : undefined));
    expect(namesIn(content)).toEqual(['left', undefined, 'right']);
    content.setStyle(undefined);
    expect(namesIn(content)).toEqual(['left', 'middle', 'right']);
    expect(content.bytes).toBe(bytes);
  });

  test('are left unstyled by a style that throws', async () => {
    const content = await loadContent(write());
    const { material } = content.object.children[0];
    expect(() => content.setStyle(({ id, properties }) => ({ show: id === 2 && properties.absent.deeper }))).toThrow(
      TypeError,
    );
    expect(namesIn(content)).toEqual(['left', 'middle', 'right']);
    expect(content.object.children[0].material).toBe(material);
  });
});

test("a style's colour takes the place of the file's, and other features keep theirs", async () => {
  const gltf = new Gltf();
  const attributes = { COLOR_0: gltf.accessor(u8(Array(8).fill([255, 51, 0])), 'VEC3', { normalized: true }) };
  const material = unlit({ baseColorFactor: [0.5, 1, 1, 1] });
  const content = await loadContent(
    gltf
      .squares([0, 2], { ids: '_FEATURE_ID_0', attributes, material, extensions: meshFeatures({ attribute: 0 }) })
      .glb(),
  );
  const reused = new Color();
  content.setStyle(({ id }) => (id === 1 ? { color: reused.setRGB(0, 0, 1) } : undefined));
  const [mesh] = content.object.children;
  const drawn = (vertex) =>
    new Color().fromBufferAttribute(mesh.geometry.attributes.color, vertex).multiply(mesh.material.color).toArray();
  expect([drawn(0), drawn(4)]).toEqual([
    [expect.closeTo(0.5), expect.closeTo(0.2), 0],
    [0, 0, 1],
  ]);
});

test("an application's material stays through styles, fades and tints, and its features still hide", async () => {
  const content = await loadContent(THREE_FEATURES['b3dm batch ids']());
  const [mesh] = content.object.children;
  const own = (mesh.material = new MeshBasicMaterial());
  content.setStyle(({ id }) => ({ show: id > 0 }));
  content.setFade(0, 0.5);
  content.setTint(new Color('red'));
  expect(mesh.material).toBe(own);
  expect(namesIn(content)).toEqual([undefined, 'middle', 'right']);
});

test('the null id is no feature, and content with no ids has none', async () => {
  const extensions = meshFeatures({ attribute: 0, nullFeatureId: 1 });
  const content = await loadContent(new Gltf().squares([0, 2], { ids: '_FEATURE_ID_0', extensions }).glb());
  content.setStyle(() => ({ show: false }));
  expect([featureUnder(content, 0), featureUnder(content, 2)]).toEqual(['miss', undefined]);
  expect(featureUnder(await loadContent(new Gltf().squares([0]).glb()), 0)).toBeUndefined();
});

test('implicit ids are those of the nearest vertex', async () => {
  const content = await loadContent(new Gltf().squares([0], { extensions: meshFeatures({ featureCount: 4 }) }).glb());
  expect(
    [
      [-0.4, -0.3],
      [0.4, -0.3],
      [0.4, 0.3],
      [-0.4, 0.3],
    ].map(([x, y]) => featureUnder(content, x, y).id),
  ).toEqual([0, 1, 2, 3]);
});

test('id textures combine channels lowest first, under their transform and wrapping', async () => {
  const gltf = new Gltf();
  const texture = {
    index: gltf.texture('ids.png'),
    channels: [0, 1, 3],
    extensions: { KHR_texture_transform: { offset: [0.5, 0] } },
  };
  const files = {
    'ids.png': png(2, 2, [
      [1, 2, 99, 0],
      [3, 0, 99, 1],
      [5, 0, 0, 0],
      [6, 0, 0, 0],
    ]),
  };
  const content = await loadContent(gltf.squares([0], { extensions: meshFeatures({ texture }) }).glb(), { files });
  expect(
    [
      [0.25, 0.2],
      [-0.25, 0.2],
      [0.25, -0.2],
    ].map(([x, y]) => featureUnder(content, x, y).id),
  ).toEqual([513, 65539, 5]);
});

test('property textures and attributes are read at the hit, by a schema that is fetched once', async () => {
  const properties = {
    heat: { type: 'SCALAR', componentType: 'UINT8', normalized: true, scale: 100 },
    depth: { type: 'SCALAR', componentType: 'INT16' },
    wind: { type: 'VEC2', componentType: 'UINT16' },
  };
  const gltf = new Gltf();
  const index = gltf.texture(
    png(2, 1, [
      [51, 0xfe, 0xff, 255],
      [255, 1, 1, 255],
    ]),
  );
  const attributes = { _WIND: gltf.accessor(u16(1, 2, 3, 4, 5, 6, 7, 8), 'VEC2') };
  gltf.squares([0], {
    attributes,
    extensions: { EXT_structural_metadata: { propertyTextures: [0], propertyAttributes: [0] } },
  });
  gltf.metadata(undefined, {
    schema: undefined,
    schemaUri: 'schema.json',
    propertyTextures: [{ class: 'thing', properties: { heat: { index }, depth: { index, channels: [1, 2] } } }],
    propertyAttributes: [{ class: 'thing', properties: { wind: { attribute: '_WIND' } } }],
  });
  const { load, requests } = loaderOf({ 'schema.json': bytesOf({ classes: { thing: { properties } } }) });
  const [content] = await Promise.all([load(gltf.glb()), load(gltf.glb())]);
  expect(featureUnder(content, -0.4, -0.3).properties).toEqual({ heat: 20, depth: -2, wind: [1, 2] });
  expect(featureUnder(content, 0.4, 0.3).properties).toEqual({ heat: 100, depth: 257, wind: [5, 6] });
  expect(requests).toEqual(['schema.json']);
});

test('points are styled by their property attributes', async () => {
  const gltf = new Gltf();
  const attributes = { POSITION: gltf.accessor(f32([0, 0, 0], [2, 0, 0]), 'VEC3'), _CLASS: gltf.accessor(u8(2, 6)) };
  gltf.draw({ mode: 0, attributes, extensions: { EXT_structural_metadata: { propertyAttributes: [0] } } });
  gltf.metadata(
    { kind: { type: 'SCALAR', componentType: 'UINT8' } },
    { propertyAttributes: [{ class: 'thing', properties: { kind: { attribute: '_CLASS' } } }] },
  );
  const content = await loadContent(gltf.glb());
  content.setStyle(({ properties }) => ({ show: properties.kind === 6 }));
  expect([featureUnder(content, 0), featureUnder(content, 2)]).toEqual(['miss', { id: 1, properties: { kind: 6 } }]);
});

describeWithRealData('real features', () => {
  async function featuresOf(path) {
    const features = [];
    (await loadContent(readRealFile(`3d-tiles/${path}`))).setStyle(
      ({ id, properties }) => void (features[id] = properties),
    );
    return features;
  }

  test.each(['binary', 'legacy', 'multiple-parents'])(
    'the %s hierarchy gives a doorknob its door, building and zone',
    async (form) => {
      const features = await featuresOf(`cesiumjs-batch-table-hierarchy-${form}/tile.b3dm`);
      expect(features).toHaveLength(30);
      expect(features[0]).toMatchObject({
        doorknob_name: 'doorknob0',
        door_name: 'door0',
        building_name: 'building0',
        zone_name: 'zone0',
      });
      expect(features[29]).toMatchObject({ wall_name: 'wall2', building_name: 'building2', height: 10 });
    },
  );

  test('the buildings of Sibbe have their Dutch register numbers and heights', async () => {
    const features = await featuresOf('pg2b3dm-sibbe/content/1_1_1.glb');
    expect(features).toHaveLength(86);
    for (const { identificatie, height } of features) {
      expect(identificatie).toMatch(/^NL\.IMBAG\.Pand\.\d{16}/);
      expect(height).toBeGreaterThan(0);
    }
  });
});
