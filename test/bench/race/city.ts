// A made-up city as a pipeline would export it: a REPLACE quadtree of b3dm files, lit, with batch ids and a batch table.
import { seededRandom } from '../../simulator/fake-clock';
import { b3dm, f32, Gltf, u16 } from '../../support/content-files';
import { box, quadtree, squareOf, tilesetOf } from '../../support/tileset-files';

/** 5,461 tiles, the smallest of them 100 m across. */
const DEPTH = 6;
const SIZE = 6400;
const TALLEST = 60;
const PLOTS_ACROSS = 4;
const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

const matte = (...color) => ({ pbrMetallicRoughness: { baseColorFactor: [...color, 1], metallicFactor: 0 } });
const yUp = ([x, y, z]) => [x, z, -y];

function wallsOf({ x, y, half, height }, id) {
  return SIDES.map(([east, north]) => {
    const corner = (along, z) => [x + half * (east - along * north), y + half * (north + along * east), z];
    return {
      id,
      normal: [east, north, 0],
      corners: [corner(-1, 0), corner(1, 0), corner(1, height), corner(-1, height)],
    };
  });
}

function topOf({ x, y, half, height }, id) {
  const corners = SIDES.map(([east, north]) => [x + half * (east - north), y + half * (north + east), height]);
  return { id, normal: [0, 0, 1], corners };
}

function addFaces(gltf, faces, material) {
  const attributes = {
    POSITION: gltf.accessor(f32(faces.map(({ corners }) => corners.map(yUp)).flat()), 'VEC3'),
    NORMAL: gltf.accessor(f32(faces.flatMap(({ normal }) => Array(4).fill(yUp(normal)))), 'VEC3'),
    _BATCHID: gltf.accessor(f32(faces.map(({ id }) => Array(4).fill(id)))),
  };
  const points = faces.flatMap(({ corners }) => corners.map(yUp));
  const extreme = (pick) => [0, 1, 2].map((axis) => Math.fround(pick(...points.map((point) => point[axis]))));
  Object.assign(gltf.json.accessors[attributes.POSITION], { min: extreme(Math.min), max: extreme(Math.max) });
  const indices = gltf.accessor(u16(faces.map((_, face) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * face + corner))));
  gltf.draw({ attributes, indices, material });
}

/** Walls are one material, and roofs and streets another. In a coarser tile, one building stands for a block. */
export function cityTile(seed, level, column, row) {
  const random = seededRandom(seed + 1000 * (4 ** level + column * 2 ** level + row));
  const { centre, side } = squareOf(level, column, row, SIZE);
  const plot = side / PLOTS_ACROSS;
  const buildings = Array.from({ length: PLOTS_ACROSS ** 2 }, (_, index) => ({
    x: ((index % PLOTS_ACROSS) + 0.5) * plot - side / 2,
    y: (Math.floor(index / PLOTS_ACROSS) + 0.5) * plot - side / 2,
    half: plot * (0.25 + 0.15 * random()),
    height: 6 + (TALLEST - 6) * random() ** 4,
  }));
  const street = { x: 0, y: 0, half: side / 2, height: 0 };
  const gltf = new Gltf();
  addFaces(gltf, buildings.flatMap(wallsOf), matte(0.8, 0.75, 0.6));
  addFaces(gltf, [...buildings, street].map(topOf), matte(0.35, 0.3, 0.3));
  const batch = { height: [...buildings, street].map(({ height }) => Math.round(height)) };
  return b3dm({ BATCH_LENGTH: batch.height.length, RTC_CENTER: [...centre, 0] }, gltf.glb(), { batch });
}

/** Its files are `<level>-<column>-<row>.b3dm`. */
export function cityTileset(transform) {
  function edit(tile, level, column, row) {
    const { centre, side } = squareOf(level, column, row, SIZE);
    return {
      ...tile,
      boundingVolume: box(...centre, TALLEST / 2, side / 2, side / 2, TALLEST / 2),
      geometricError: level < DEPTH ? side / 6 : 0,
      content: { uri: `${level}-${column}-${row}.b3dm` },
    };
  }
  return tilesetOf({ ...quadtree({ depth: DEPTH, size: SIZE, edit }), transform }, { asset: { version: '1.0' } });
}
