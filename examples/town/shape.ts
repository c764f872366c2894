import { Color, Matrix4, Triangle, Vector3, type BufferGeometry } from 'three';

export type Point = [x: number, y: number, z: number];

/** One mesh of flat faces, each in one colour. It is built in a frame of its own, and comes out in the town's. */
export class Shape {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly colors: number[] = [];
  private readonly townFromShape: Matrix4;

  /** `turn` is in quarter turns about +Y. */
  constructor(x = 0, y = 0, z = 0, turn = 0) {
    this.townFromShape = new Matrix4().makeRotationY((turn * Math.PI) / 2).setPosition(x, y, z);
  }

  /** A convex face, anticlockwise from the front. */
  face(color: string, ...points: Point[]): this {
    const corners = points.map((point) => new Vector3(...point).applyMatrix4(this.townFromShape));
    const normal = Triangle.getNormal(corners[0], corners[1], corners[2], new Vector3());
    const { r, g, b } = new Color(color);
    for (let last = 2; last < corners.length; last++) {
      for (const { x, y, z } of [corners[0], corners[last - 1], corners[last]]) {
        this.positions.push(x, y, z);
        this.normals.push(normal.x, normal.y, normal.z);
        this.colors.push(r, g, b);
      }
    }
    return this;
  }

  /** A rectangle that faces up. */
  floor(color: string, x0: number, z0: number, x1: number, z1: number, y: number): this {
    return this.face(color, [x0, y, z1], [x1, y, z1], [x1, y, z0], [x0, y, z0]);
  }

  /** A rectangle that faces +Z. */
  panel(color: string, x0: number, y0: number, x1: number, y1: number, z: number): this {
    return this.face(color, [x0, y0, z], [x1, y0, z], [x1, y1, z], [x0, y1, z]);
  }

  /** It stands on the middle of its base. */
  box(color: string, [x, y0, z]: Point, [width, height, depth]: Point): this {
    const [x0, x1, y1, z0, z1] = [x - width / 2, x + width / 2, y0 + height, z - depth / 2, z + depth / 2];
    this.panel(color, x0, y0, x1, y1, z1).panel(color, x1, y0, x0, y1, z0);
    this.face(color, [x1, y0, z1], [x1, y0, z0], [x1, y1, z0], [x1, y1, z1]);
    this.face(color, [x0, y0, z0], [x0, y0, z1], [x0, y1, z1], [x0, y1, z0]);
    if (y0 > 0) this.floor(color, x1, z0, x0, z1, y0);
    return this.floor(color, x0, z0, x1, z1, y1);
  }

  /** Any of three.js's solids, with its middle at a point. */
  solid(color: string, geometry: BufferGeometry, [x, y, z]: Point): this {
    const position = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position');
    const at = (index: number): Point => [position.getX(index) + x, position.getY(index) + y, position.getZ(index) + z];
    for (let first = 0; first < position.count; first += 3) this.face(color, at(first), at(first + 1), at(first + 2));
    return this;
  }
}
