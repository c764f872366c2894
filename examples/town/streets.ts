// A block in each of its three forms, and the country round the town.
import { ConeGeometry, CylinderGeometry, IcosahedronGeometry, OctahedronGeometry } from 'three';
import { BLOCK, KERB, randomFor, REACH, type Block, type House } from './plan';
import { Shape } from './shape';

export type Form = 'full' | 'lod' | 'hlod';

const STOREY = 3.1;
const [GLASS, PAINT, GRASS, IRON] = ['#3d566e', '#f4f1e8', '#7fa653', '#2e3438'];

export function blockShapes(block: Block, form: Form): Shape[] {
  const shapes = [ground(block, form), ...block.houses.map((each) => house(each, form))];
  for (const { x, z, size, leaves } of block.trees) {
    const crown =
      form === 'hlod'
        ? new OctahedronGeometry(2.4 * size)
        : new IcosahedronGeometry(2.1 * size, form === 'full' ? 1 : 0);
    const tree = new Shape(x, 0, z).solid(leaves, crown, [0, 4.2 * size, 0]);
    shapes.push(tree.box('#6b4f3a', [0, 0, 0], [0.35 * size, 3 * size, 0.35 * size]));
  }
  if (form !== 'hlod') for (const each of block.houses) if (each.isCorner) shapes.push(gableWindows(each, form));
  if (form === 'full') for (let turn = 0; turn < 4; turn++) shapes.push(streetFurniture(block, turn));
  if (block.kind === 'square' && block.z > 0) shapes.push(fountain(block, form));
  return shapes;
}

/** Too wide for any tile, so it is the manifest's shared bucket. */
export function countryShapes(): Shape[] {
  const random = randomFor(7, 7);
  const edge = (REACH + 0.5) * BLOCK;
  const meadows = [0, 1, 2, 3].map((turn) => new Shape(0, 0, 0, turn).floor(GRASS, -edge, edge, 1200, 1200, 0));
  const hills = Array.from({ length: 30 }, (_, index) => {
    const [angle, range, height] = [(index * Math.PI) / 15, 680 + 220 * random(), 50 + 90 * random()];
    const hill = new Shape(range * Math.cos(angle), 0, range * Math.sin(angle), 4 * random());
    return hill.solid(index % 2 ? '#6f9a55' : '#5f8c58', new ConeGeometry(260, height, 7, 1, true), [0, height / 2, 0]);
  });
  return [...meadows, ...hills];
}

function ground({ x, z, kind }: Block, form: Form): Shape {
  const half = BLOCK / 2;
  const shape = new Shape(x, 0, z).floor('#5c6068', -half, -half, half, half, 0);
  shape.box(kind === 'square' ? '#d8ccb6' : '#b9b5ac', [0, 0, 0], [2 * KERB, 0.12, 2 * KERB]);
  if (kind !== 'square') shape.box(GRASS, [0, 0, 0], kind === 'park' ? [29, 0.25, 29] : [14, 0.25, 14]);
  if (kind !== 'square' || z === 0 || form === 'hlod') return shape;
  for (let line = -12; line <= 12; line += 4) {
    shape
      .floor('#b9a88c', line - 0.12, -KERB, line + 0.12, KERB, 0.135)
      .floor('#b9a88c', -KERB, line - 0.12, KERB, line + 0.12, 0.135);
  }
  return shape;
}

/** The windows of a corner house that look on the next street. */
function gableWindows({ x, z, turn, width, floors }: House, form: Form): Shape {
  const shape = new Shape(x, 0, z, turn - 1);
  for (let floor = 0; floor < floors; floor++) {
    for (const across of [-5, -2]) addWindow(shape, across, floor, width / 2, form);
  }
  return shape;
}

/** In a wall that faces +Z, at `z`. */
function addWindow(shape: Shape, across: number, floor: number, z: number, form: Form): void {
  const sill = STOREY * floor + 1.1;
  shape.panel(GLASS, across - 0.5, sill, across + 0.5, sill + 1.5, z + 0.06);
  if (form !== 'full') return;
  shape.panel(PAINT, across - 0.6, sill, across + 0.6, sill + 1.6, z + 0.03);
  shape.panel(PAINT, across - 0.03, sill, across + 0.03, sill + 1.5, z + 0.08);
  shape.box(PAINT, [across, sill - 0.12, z + 0.1], [1.35, 0.12, 0.2]);
}

function house({ x, z, turn, width, depth, floors, wall, roof, trim, isShop }: House, form: Form): Shape {
  const shape = new Shape(x, 0, z, turn);
  const [side, eaves] = [width / 2, STOREY * floors + 0.6];
  const [ridge, middle] = [eaves + 2.8, -depth / 2];
  shape.box(wall, [0, 0, middle], [width, eaves, depth]);
  shape.face(wall, [side, eaves, 0], [side, eaves, -depth], [side, ridge, middle]);
  shape.face(wall, [-side, eaves, -depth], [-side, eaves, 0], [-side, ridge, middle]);
  for (const [edge, sign] of [
    [0.3, 1],
    [-depth - 0.3, -1],
  ]) {
    const [left, right] = [-side * sign, side * sign];
    shape.face(
      roof,
      [left, eaves - 0.2, edge],
      [right, eaves - 0.2, edge],
      [right, ridge, middle],
      [left, ridge, middle],
    );
  }
  if (form === 'hlod') return shape;

  shape.box('#8a5a48', [side / 2, eaves + 1, middle - 1], [0.7, 2.5, 0.7]);
  shape.panel(trim, -2.8, 0.12, -1.6, 2.4, 0.06);
  for (let floor = 0; floor < floors; floor++) {
    for (const across of [-2.2, 0, 2.2]) {
      if (floor > 0 || (across >= 0 && !isShop)) addWindow(shape, across, floor, 0, form);
    }
  }
  if (isShop) shape.panel(GLASS, -1, 0.6, 3, 2.5, 0.06);
  if (form !== 'full') return shape;
  shape.box(PAINT, [0, eaves - 0.45, 0.14], [width, 0.25, 0.28]);
  for (let stripe = 0; isShop && stripe < 7; stripe++) {
    const [left, color] = [-1.1 + 0.6 * stripe, stripe % 2 ? PAINT : trim];
    const right = left + 0.6;
    shape.face(color, [left, 2.5, 1.3], [right, 2.5, 1.3], [right, 3.1, 0], [left, 3.1, 0]);
    shape.face(color, [right, 2.5, 1.3], [left, 2.5, 1.3], [left, 3.1, 0], [right, 3.1, 0]);
    shape.panel(color, left, 2.3, right, 2.5, 1.3);
  }
  return shape;
}

/** One side's lamp, and its half of the road's markings. */
function streetFurniture({ x, z }: Block, turn: number): Shape {
  const shape = new Shape(x, 0, z, turn);
  shape.box(IRON, [7, 0, KERB - 0.4], [0.12, 4.2, 0.12]).box('#ffe9b0', [7, 4.2, KERB - 0.4], [0.34, 0.45, 0.34]);
  shape.box(IRON, [7, 4.65, KERB - 0.4], [0.5, 0.08, 0.5]);
  for (let dash = -10; dash < 10; dash += 4) shape.floor(PAINT, dash + 1, BLOCK / 2 - 0.07, dash + 3, BLOCK / 2, 0.015);
  for (const end of [-15.5, 13]) {
    for (const bar of [17, 18.1, 19.2]) shape.floor(PAINT, end, bar, end + 2.5, bar + 0.55, 0.015);
  }
  return shape;
}

function fountain({ x, z }: Block, form: Form): Shape {
  const sides = form === 'full' ? 20 : 8;
  const drum = (top: number, bottom: number, height: number): CylinderGeometry =>
    new CylinderGeometry(top, bottom, height, sides);
  return new Shape(x, 0, z)
    .solid('#c4bba8', drum(3.6, 3.6, 0.6), [0, 0.3, 0])
    .solid('#58a8cc', drum(3.2, 3.2, 0.1), [0, 0.6, 0])
    .solid('#c4bba8', drum(0.25, 0.5, 2.6), [0, 1.7, 0])
    .solid('#c4bba8', drum(1.4, 0.3, 0.45), [0, 2.1, 0]);
}
