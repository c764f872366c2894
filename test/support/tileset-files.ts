// Writes the files of 3D Tiles tilesets, from the specification and with no help from the code under test.
const utf8 = (text) => new TextEncoder().encode(text);

export const jsonBytes = (json) => utf8(JSON.stringify(json));

/** An upright box from its centre and half sizes. */
export const box = (x, y, z, halfX, halfY = halfX, halfZ = halfX) => ({
  box: [x, y, z, halfX, 0, 0, 0, halfY, 0, 0, 0, halfZ],
});

export const tilesetOf = (root, more = {}) => ({ asset: { version: '1.1' }, geometricError: 1e6, root, ...more });

/**
 * A flat square of side `size` about the origin, split in four `depth` times. Tile files are `<level>-<x>-<y>.glb`.
 * A tile's error is a 32nd of its side, and that of the deepest is 0. `edit` may change each tile.
 */
export function quadtree({ depth, size = 1024, refine = 'REPLACE', edit = (tile) => tile }) {
  function tileAt(level, x, y) {
    const { centre, side } = squareOf(level, x, y, size);
    const quarters = level < depth ? [0, 1, 2, 3] : [];
    const tile = {
      boundingVolume: box(...centre, 0, side / 2, side / 2, 1),
      geometricError: level < depth ? side / 32 : 0,
      refine: level === 0 ? refine : undefined,
      content: { uri: `${level}-${x}-${y}.glb` },
      children: quarters.map((part) => tileAt(level + 1, 2 * x + (part & 1), 2 * y + (part >> 1))),
    };
    return edit(tile, level, x, y);
  }
  return tileAt(0, 0, 0);
}

export function squareOf(level, x, y, size = 1024) {
  const side = size / 2 ** level;
  return { centre: [(x + 0.5) * side - size / 2, (y + 0.5) * side - size / 2], side };
}

function padded(bytes, multiple, filler) {
  const whole = new Uint8Array(Math.ceil(bytes.length / multiple) * multiple).fill(filler);
  whole.set(bytes);
  return whole;
}

const words = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
const joined = (...parts) => new Uint8Array(Buffer.concat(parts));
const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** Lays typed arrays end to end, as one buffer and its views. */
export function packViews(arrays) {
  const parts = arrays.map((array) => padded(bytesOf(array), 8, 0));
  let byteOffset = 0;
  const bufferViews = arrays.map(({ byteLength }, index) => {
    const view = { buffer: 0, byteOffset, byteLength };
    byteOffset += parts[index].length;
    return view;
  });
  return { binary: joined(...parts), bufferViews };
}

export function bitstream(length, setBits) {
  const bytes = new Uint8Array(Math.ceil(length / 8));
  for (const bit of setBits) bytes[bit >> 3] |= 1 << (bit & 7);
  return bytes;
}

/** `arrays` become buffer views 0, 1 and so on. */
export function binarySubtree(json, arrays = []) {
  const { binary, bufferViews } = packViews(arrays);
  const text = padded(jsonBytes({ buffers: [{ byteLength: binary.length }], bufferViews, ...json }), 8, 32);
  return joined(utf8('subt'), words(1, text.length, 0, binary.length, 0), text, binary);
}

/**
 * A glb of level squares that face up, each `{ x, y, z, side }` in the tile's Z-up frame. It is unlit, in one linear
 * colour. Each square is a feature, whose `height` is its z.
 */
export function squaresGlb(squares, { color = [0, 1, 0], copyright, material } = {}) {
  const corners = [-1, -1, 1, -1, 1, 1, -1, -1, 1, 1, -1, 1];
  const points = squares.flatMap(({ x = 0, y = 0, z = 0, side }) =>
    [0, 2, 4, 6, 8, 10].map((at) => [x + (corners[at] * side) / 2, z, -(y + (corners[at + 1] * side) / 2)]),
  );
  const { binary, bufferViews } = packViews([
    Float32Array.from(points.flat()),
    Float32Array.from(points, (_, index) => Math.floor(index / 6)),
    Float32Array.from(squares, ({ z = 0 }) => z),
  ]);
  const [min, max] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((at) => pick(...points.map((point) => point[at]))),
  );
  const featureIds = [{ featureCount: squares.length, attribute: 0, propertyTable: 0 }];
  const primitive = {
    attributes: { POSITION: 0, _FEATURE_ID_0: 1 },
    material: 0,
    extensions: { EXT_mesh_features: { featureIds } },
  };
  const gltf = {
    asset: { version: '2.0', copyright },
    extensionsUsed: ['KHR_materials_unlit', 'EXT_mesh_features', 'EXT_structural_metadata'],
    extensions: {
      EXT_structural_metadata: {
        schema: {
          id: 'roofs',
          classes: { roof: { properties: { height: { type: 'SCALAR', componentType: 'FLOAT32' } } } },
        },
        propertyTables: [{ class: 'roof', count: squares.length, properties: { height: { values: 2 } } }],
      },
    },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [primitive] }],
    materials: [
      material ?? { pbrMetallicRoughness: { baseColorFactor: [...color, 1] }, extensions: { KHR_materials_unlit: {} } },
    ],
    accessors: [
      { bufferView: 0, componentType: 5126, count: points.length, type: 'VEC3', min, max },
      { bufferView: 1, componentType: 5126, count: points.length, type: 'SCALAR' },
    ],
    bufferViews,
    buffers: [{ byteLength: binary.length }],
  };
  const text = padded(jsonBytes(gltf), 4, 32);
  const header = words(2, 28 + text.length + binary.length, text.length);
  return joined(utf8('glTF'), header, utf8('JSON'), text, words(binary.length), utf8('BIN\0'), binary);
}
