// Writes tile content from the specifications, with none of the readers' code.
import { PNG } from 'pngjs';

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 };

export const f32 = (...values) => new Float32Array(values.flat(2));
export const u8 = (...values) => new Uint8Array(values.flat(2));
export const u16 = (...values) => new Uint16Array(values.flat(2));
export const u32 = (...values) => new Uint32Array(values.flat(2));

export function bytesOf(part) {
  if (ArrayBuffer.isView(part)) return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
  return new TextEncoder().encode(typeof part === 'string' ? part : JSON.stringify(part));
}

export const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map(bytesOf)));
const padded = (bytes, multiple, fill = 0) => joined(bytes, new Uint8Array(-bytes.length & (multiple - 1)).fill(fill));
export const dataUri = (bytes) =>
  `data:application/octet-stream;base64,${Buffer.from(bytesOf(bytes)).toString('base64')}`;

export function png(width, height, rgba) {
  return new Uint8Array(PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(rgba.flat()) })));
}

export const unlit = (pbrMetallicRoughness = {}) => ({ pbrMetallicRoughness, extensions: { KHR_materials_unlit: {} } });

export class Gltf {
  json = { asset: { version: '2.0' }, scenes: [{ nodes: [] }] };
  binary = new Uint8Array();

  add(list, entry) {
    return (this.json[list] ??= []).push(entry) - 1;
  }

  view(data, more = {}) {
    const byteOffset = this.binary.length;
    this.binary = padded(joined(this.binary, data), 8);
    return this.add('bufferViews', { buffer: 0, byteOffset, byteLength: bytesOf(data).length, ...more });
  }

  accessor(values, type = 'SCALAR', more = {}) {
    const componentType = COMPONENT_TYPES[values.constructor.name];
    return this.add('accessors', {
      bufferView: this.view(values),
      componentType,
      type,
      count: values.length / SIZES[type],
      ...more,
    });
  }

  /** `image` is a URI or bytes. */
  texture(image, more = {}) {
    const source = this.add('images', typeof image === 'string' ? { uri: image } : { bufferView: this.view(image) });
    return this.add('textures', { source, ...more });
  }

  /** Adds a mesh of one primitive, on a node of the scene. */
  draw({ material, ...primitive }, node = {}) {
    if (material) primitive.material = this.add('materials', material);
    const mesh = this.add('meshes', { primitives: [primitive] });
    this.json.scenes[0].nodes.push(this.add('nodes', { mesh, ...node }));
    return this;
  }

  /** Squares of side 1 that face +Z, centred on each of `xs`. `ids` names an attribute that holds their numbers. */
  squares(xs, { ids, attributes, origin = [0, 0, 0], ...primitive } = {}, node = {}) {
    const corners = [
      [-0.5, -0.5],
      [0.5, -0.5],
      [0.5, 0.5],
      [-0.5, 0.5],
    ];
    const each = (value) => xs.map((x, square) => corners.map((corner) => value(corner, x, square)));
    const own = {
      POSITION: this.accessor(f32(each(([u, v], x) => [origin[0] + x + u, origin[1] + v, origin[2]]).flat()), 'VEC3'),
      TEXCOORD_0: this.accessor(f32(each(([u, v]) => [u + 0.5, 0.5 - v]).flat()), 'VEC2'),
      ...(ids && { [ids]: this.accessor(f32(each((_, __, square) => square))) }),
    };
    const indices = this.accessor(u16(xs.map((_, square) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * square + corner))));
    return this.draw({ attributes: { ...own, ...attributes }, indices, ...primitive }, node);
  }

  /** A property table of one string for each row. */
  names(names) {
    const ends = names.map((_, row) => bytesOf(names.slice(0, row + 1).join('')).length);
    const name = { values: this.view(names.join('')), stringOffsets: this.view(u32(0, ends)) };
    return this.metadata(
      { name: { type: 'STRING' } },
      { propertyTables: [{ class: 'thing', count: names.length, properties: { name } }] },
    );
  }

  metadata(properties, more) {
    this.json.extensions = { EXT_structural_metadata: { schema: { classes: { thing: { properties } } }, ...more } };
    return this;
  }

  glb() {
    const text = padded(bytesOf({ buffers: [{ byteLength: this.binary.length }], ...this.json }), 4, 32);
    const chunks = joined(u32(text.length), 'JSON', text, u32(this.binary.length), 'BIN\0', this.binary);
    return joined('glTF', u32(2, 12 + chunks.length), chunks);
  }

  text(uri = dataUri(this.binary)) {
    return bytesOf({ ...this.json, buffers: [{ uri, byteLength: this.binary.length }] });
  }
}

export const meshFeatures = (...featureIds) => ({ EXT_mesh_features: { featureIds } });

/** A table's JSON and binary parts. Typed arrays go in the binary part, alone or as `{ values, ...more }`. */
function tableParts(table, alignment) {
  let binary = new Uint8Array();
  const text = JSON.stringify(table, (_, value) => {
    const { values, ...more } = ArrayBuffer.isView(value) ? { values: value } : Object(value);
    if (!ArrayBuffer.isView(values)) return value;
    const byteOffset = binary.length;
    binary = padded(joined(binary, values), alignment);
    return { byteOffset, ...more };
  });
  return [padded(bytesOf(text ?? ''), alignment, 32), binary];
}

function legacyTile(magic, features, { batch, alignment = 8 }, fields, body) {
  const parts = [...tableParts(features, alignment), ...tableParts(batch, alignment)];
  const rest = joined(
    u32(
      parts.map(({ length }) => length),
      fields,
    ),
    ...parts,
    body,
  );
  return joined(magic, u32(1, 12 + rest.length), rest);
}

export const b3dm = (features, glb, options = {}) => legacyTile('b3dm', features, options, [], glb);
export const pnts = (features, options = {}) => legacyTile('pnts', features, options, [], '');
/** `model` is a glb or a URI. */
export const i3dm = (features, model, options = {}) =>
  legacyTile('i3dm', features, options, [typeof model === 'string' ? 0 : 1], model);
export const cmpt = (...tiles) => joined('cmpt', u32(1, 16 + joined(...tiles).length, tiles.length), ...tiles);

/** A triangle with one vertex on each axis, so that its vertices are the columns of whatever places it. */
export function axes() {
  const gltf = new Gltf();
  return gltf.draw({ attributes: { POSITION: gltf.accessor(f32([1, 0, 0], [0, 1, 0], [0, 0, 1]), 'VEC3') } });
}

/** An unlit square of side 4, with a texture of 2 × 2 texels. */
export function fourTexels(rgba) {
  const gltf = new Gltf();
  const sampler = gltf.add('samplers', { magFilter: 9728 });
  const index = gltf.texture(png(2, 2, rgba), { sampler });
  return gltf.squares([0], { material: unlit({ baseColorTexture: { index } }) }, { scale: [4, 4, 1] }).glb();
}

const NAMES = ['left', 'middle', 'right'];
const XS = [-2, 0, 2];
const PLACES = f32(XS.map((x) => [x, 0, 0]));
const square = (material) => new Gltf().squares([0], { material });

/** The same three white features, at x = −2, 0 and 2, in each way that the formats can tell features apart. */
export const THREE_FEATURES = {
  'b3dm batch ids': (material = unlit()) =>
    b3dm({ BATCH_LENGTH: 3 }, new Gltf().squares(XS, { ids: '_BATCHID', material }).glb(), { batch: { name: NAMES } }),

  'feature id attribute': (material = unlit()) =>
    new Gltf()
      .squares(XS, { ids: '_FEATURE_ID_0', material, extensions: meshFeatures({ attribute: 0, propertyTable: 0 }) })
      .names(NAMES)
      .glb(),

  'feature id texture'(material = unlit()) {
    const gltf = new Gltf();
    const texture = {
      index: gltf.texture(
        png(
          3,
          1,
          [0, 1, 2].map((id) => [9, id, 9, 0]),
        ),
      ),
      channels: [1],
    };
    return gltf
      .squares([0], { material, extensions: meshFeatures({ texture, propertyTable: 0 }) }, { scale: [6, 1, 1] })
      .names(NAMES)
      .glb();
  },

  'i3dm instances': (material = unlit()) =>
    i3dm({ INSTANCES_LENGTH: 3, POSITION: PLACES }, square(material).glb(), { batch: { name: NAMES } }),

  'glTF instances'(material = unlit()) {
    const gltf = new Gltf();
    const attributes = {
      TRANSLATION: gltf.accessor(f32([2, 0, 0], [-2, 0, 0], [0, 0, 0]), 'VEC3'),
      _FEATURE_ID_0: gltf.accessor(u8(2, 0, 1)),
    };
    const extensions = {
      EXT_mesh_gpu_instancing: { attributes },
      EXT_instance_features: { featureIds: [{ attribute: 0, propertyTable: 0 }] },
    };
    return gltf.squares([0], { material }, { extensions }).names(NAMES).glb();
  },

  'pnts points': () =>
    pnts({ POINTS_LENGTH: 3, POSITION: PLACES, RGB: u8(Array(9).fill(255)) }, { batch: { name: NAMES } }),

  'glTF points'(material = unlit()) {
    const gltf = new Gltf();
    const attributes = { POSITION: gltf.accessor(PLACES, 'VEC3') };
    return gltf
      .draw({ attributes, mode: 0, material, extensions: meshFeatures({ propertyTable: 0 }) })
      .names(NAMES)
      .glb();
  },
};

/** A tileset with Z up whose contents lie `spacing` metres apart along Y, around its origin. */
export function tilesetOfRows(uris, spacing) {
  const boundingVolume = { sphere: [0, 0, 0, 10] };
  const children = uris.map((uri, row) => {
    const transform = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, spacing * (row - (uris.length - 1) / 2), 0, 1];
    return { boundingVolume, geometricError: 0, transform, content: { uri } };
  });
  const root = { boundingVolume, geometricError: 100, refine: 'ADD', children };
  return JSON.stringify({ asset: { version: '1.1', gltfUpAxis: 'Z' }, geometricError: 1000, root });
}
