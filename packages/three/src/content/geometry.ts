// Turns what `GLTFLoader` gives, or a point cloud, into geometry that is precise and that every renderer draws.
import { centerPositions, GlobeTilesError, type PointCloud, type Primitive } from '@globe-tiles/core/internal';
import { Box3, BufferAttribute, BufferGeometry, Sphere, Vector3, type InterleavedBufferAttribute } from 'three';

export type VertexAttribute = BufferAttribute | InterleavedBufferAttribute;

export interface TileGeometry {
  geometry: BufferGeometry;
  /** Vertices in each point, line or triangle. */
  corners: 1 | 2 | 3;
  /** What was taken off the positions. */
  center: Vector3;
  /** Ids and properties, which the GPU never needs. */
  data: Record<string, VertexAttribute>;
}

const [POINTS, LINE_LOOP, LINE_STRIP] = [0, 2, 3];
/** Past this many metres, f32 steps are a millimetre. */
const FAR_FROM_ORIGIN = 8192;

export function primitiveGeometry(loaded: BufferGeometry, { json, placements }: Primitive): TileGeometry {
  const { mode, extensions } = json;
  const corners = mode === POINTS ? 1 : mode <= LINE_STRIP ? 2 : 3;
  if (extensions) checkDecoded(loaded);
  // Primitives that differ only in material are given the same geometry, and each is styled on its own.
  const source = mode === POINTS && loaded.index ? loaded.toNonIndexed() : loaded;
  const geometry = new BufferGeometry();
  const data: TileGeometry['data'] = {};
  for (const [name, attribute] of Object.entries(source.attributes)) {
    if (name.startsWith('_') || name === 'batchid') data[name] = attribute;
    // Points are drawn as instances, whose attributes cannot be padded.
    else geometry.setAttribute(name, mode === POINTS && 'data' in attribute ? asFloats(attribute) : attribute);
  }
  const isStrip = mode === LINE_LOOP || mode === LINE_STRIP;
  geometry.setIndex(isStrip ? segmentsOf(source, mode === LINE_LOOP) : source.index);

  const position = geometry.attributes.position as BufferAttribute;
  const box =
    extensions || !loaded.boundingBox ? new Box3().setFromBufferAttribute(position) : loaded.boundingBox.clone();
  const center = new Vector3();
  // Instances are applied before the object's matrix, which so could not put the centre back.
  if (box.getCenter(new Vector3()).length() > FAR_FROM_ORIGIN && !placements.some(({ instances }) => instances)) {
    const centered = centerPositions(position.array as Float32Array);
    geometry.setAttribute('position', new BufferAttribute(centered.positions, 3));
    box.translate(center.fromArray(centered.center).clone().negate());
  }
  return { geometry: bounded(geometry, box), corners, center, data };
}

export function cloudGeometry({ positions, colors, normals, center, halfSize }: PointCloud): TileGeometry {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  if (colors) geometry.setAttribute('color', new BufferAttribute(colors, 4, true));
  if (normals) geometry.setAttribute('normal', new BufferAttribute(normals, 3));
  const corner = new Vector3().fromArray(halfSize);
  const box = new Box3(corner.clone().negate(), corner);
  return { geometry: bounded(geometry, box), corners: 1, center: new Vector3().fromArray(center), data: {} };
}

function bounded(geometry: BufferGeometry, box: Box3): BufferGeometry {
  geometry.boundingBox = box;
  geometry.boundingSphere = box.getBoundingSphere(new Sphere());
  return geometry;
}

/** Draco gives an empty attribute for an id that it does not have. */
function checkDecoded({ attributes }: BufferGeometry): void {
  const { count, itemSize } = attributes.position;
  const wrong = Object.keys(attributes).find((name) => !(attributes[name].count >= count) || itemSize !== 3);
  if (wrong) throw new GlobeTilesError('invalid-data', `The Draco data does not hold the attribute "${wrong}".`);
}

function asFloats(attribute: VertexAttribute): BufferAttribute {
  const { count, itemSize } = attribute;
  const values = new Float32Array(count * itemSize);
  for (let at = 0; at < values.length; at++)
    values[at] = attribute.getComponent(Math.floor(at / itemSize), at % itemSize);
  return new BufferAttribute(values, itemSize);
}

/** WebGPU has no loops, and only separate segments can be hidden one by one. */
function segmentsOf({ index, attributes }: BufferGeometry, isLoop: boolean): BufferAttribute {
  const { count } = index ?? attributes.position;
  const ends = new Uint32Array(2 * (isLoop ? count : count - 1)).map((_, end) => {
    const step = ((end + 1) >> 1) % count;
    return index ? index.getX(step) : step;
  });
  return new BufferAttribute(ends, 1);
}
