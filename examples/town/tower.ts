// The tower: a shell that is seen from afar, and for each floor its stairs, its furniture and its small things.
import { CylinderGeometry, IcosahedronGeometry } from 'three';
import { randomFor, STAIRS, TOWER } from './plan';
import { Shape } from './shape';
import type { Form } from './streets';

const { half, storey, floors, door } = TOWER;
const [STONE, BRICK, WOOD, DARK] = ['#efe9dc', '#b5624a', '#c69a66', '#33393f'];
const FLOOR_COLORS = ['#d9553f', '#e89a35', '#d8c23c', '#62a852', '#36a3a0', '#3f7fd0', '#7b62c9', '#c85a9c'];
/** Where desks stand, clear of the way from the door to the stairs and round the room. */
const DESKS = [-3.4, 3.4].flatMap((x) => [-2.5, 0.5].map((z) => [x, z]));
const STEPS = 20;

export function shellShapes(form: Form): Shape[] {
  const top = floors * storey;
  const roof = new Shape().box(STONE, [0, top - 0.3, 0], [2 * half + 1, 0.9, 2 * half + 1]);
  roof.solid('#4f8f80', new CylinderGeometry(0, 14, 8, 4).rotateY(Math.PI / 4), [0, top + 4.6, 0]);
  const walls = [0, 1, 2, 3].map((turn) => wall(turn, form));
  if (form === 'hlod') return [roof.box('#3d566e', [0, 0, 0], [2 * half - 1, top - 1, 2 * half - 1]), ...walls];

  const slabs = new Shape().floor(WOOD, -half, -half, half, half, 0.14);
  for (let floor = 1; floor < floors; floor++) {
    const slab = (x0: number, z0: number, x1: number, z1: number): void => {
      slabs.box(STONE, [(x0 + x1) / 2, floor * storey - 0.3, (z0 + z1) / 2], [x1 - x0, 0.42, z1 - z0]);
      slabs.floor(WOOD, x0, z0, x1, z1, floor * storey + 0.14);
    };
    const edge = half - 0.2;
    slab(-edge, STAIRS.front, edge, edge);
    slab(-edge, -edge, STAIRS.from, STAIRS.front);
    slab(STAIRS.to, -edge, edge, STAIRS.front);
  }
  return [roof, slabs, ...walls];
}

function wall(turn: number, form: Form): Shape {
  const shape = new Shape(0, 0, 0, turn);
  const z = half - 0.2;
  for (const x of [-half + 0.3, -5.7, -1.9, 1.9, 5.7]) shape.box(BRICK, [x, 0, z - 0.1], [0.8, floors * storey, 0.8]);
  for (let floor = 0; floor < floors; floor++) {
    const y = floor * storey;
    shape.box(STONE, [0, y + storey - 0.6, z], [2 * half - 1, 0.6, 0.4]);
    if (floor > 0 || turn > 0) shape.box(STONE, [0, y, z], [2 * half - 1, 0.9, 0.4]);
    else
      for (const side of [-1, 1]) shape.box(STONE, [(side * (half + door)) / 2, 0, z], [half - door - 0.6, 0.9, 0.4]);
    if (form !== 'full') continue;
    for (const x of [-7.7, -3.8, 3.8, 7.7]) shape.box(DARK, [x, y + 0.9, z], [0.08, storey - 1.5, 0.08]);
    shape.box(DARK, [0, y + 2.7, z], [2 * half - 1, 0.08, 0.06]);
  }
  if (turn === 0 && form !== 'hlod') shape.box('#4f8f80', [0, 3, half + 1], [5.4, 0.25, 2.2]);
  return shape;
}

export function structureShapes(floor: number): Shape[] {
  const { from, to, back, front } = STAIRS;
  const color = FLOOR_COLORS[floor];
  const shape = new Shape(0, floor * storey + 0.14, 0).floor(color, -5.6, -4.6, 5.6, 7.4, 0.02);
  for (const x of [-6, 6]) shape.box(STONE, [x, 0, 8], [0.45, storey - 0.4, 0.45]);
  if (floor === floors - 1) return [shape.box(color, [(from + to) / 2, 0, front], [to - from, 1, 0.1])];
  const tread = (to - from) / STEPS;
  for (let step = 0; step < STEPS; step++) {
    const [x, y] = [from + tread * (step + 0.5), (storey * (step + 1)) / STEPS];
    shape.box(step % 2 ? STONE : '#d8d0c0', [x, y - 0.2, (back + front) / 2], [tread, 0.2, front - back]);
    shape.box(color, [x, y - 0.2, front], [tread, 1.1, 0.08]);
  }
  return [shape];
}

export function furnitureShapes(floor: number): Shape[] {
  const y = floor * storey + 0.14;
  const desks = DESKS.map(([x, z]) => {
    const desk = new Shape(x, y, z).box(STONE, [0, 0.72, 0], [2.6, 0.06, 1.1]);
    for (const side of [-1, 1]) {
      desk.box(DARK, [1.2 * side, 0, 0], [0.06, 0.72, 1]);
      desk.box(DARK, [0.6 * side, 0, 0.9], [0.08, 0.45, 0.08]).box(DARK, [0.6 * side, 0.45, 0.9], [0.5, 0.08, 0.5]);
      desk.box(DARK, [0.6 * side, 0.55, 1.13], [0.46, 0.5, 0.06]);
    }
    return desk;
  });
  const sofas = [-1, 1].map((side) =>
    new Shape(4.4 * side, y, 6, -side)
      .box('#44525f', [0, 0, 0], [2.4, 0.45, 0.9])
      .box('#44525f', [0, 0.45, -0.35], [2.4, 0.45, 0.2])
      .box(WOOD, [0, 0, 1.3], [1.3, 0.38, 0.7]),
  );
  return [...desks, ...sofas];
}

export function propShapes(floor: number): Shape[] {
  const y = floor * storey + 0.14;
  const random = randomFor(floor, 50);
  const onDesks = DESKS.map(([x, z]) => {
    const things = new Shape(x, y + 0.78, z);
    for (const side of [-0.6, 0.6])
      things
        .box(DARK, [side, 0.08, -0.2], [0.6, 0.36, 0.04])
        .panel('#9fd4f0', side - 0.27, 0.11, side + 0.27, 0.41, -0.17);
    for (let book = 0; book < 4; book++) {
      things.box(FLOOR_COLORS[Math.floor(8 * random())], [0.06 * random(), 0.05 * book, 0.2], [0.22, 0.05, 0.3]);
    }
    return things
      .box(DARK, [0, 2.3, 0], [0.02, 0.5, 0.02])
      .solid('#ffe9b0', new CylinderGeometry(0.1, 0.4, 0.3, 10), [0, 2.2, 0]);
  });
  const plants = [
    [-8.6, 8.6],
    [8.6, 8.6],
    [-8.6, 0],
    [8.6, 0],
    [0, -6.6],
  ].map(([x, z]) =>
    new Shape(x, y, z)
      .solid(BRICK, new CylinderGeometry(0.32, 0.22, 0.55, 8), [0, 0.28, 0])
      .solid('#4a8440', new IcosahedronGeometry(0.5 + 0.2 * random(), 1), [0, 1.05, 0]),
  );
  return [...onDesks, ...plants];
}
