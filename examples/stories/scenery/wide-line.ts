import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { Line2 } from 'three/addons/lines/webgpu/Line2.js';
import { Group, Line2NodeMaterial, type Vector3 } from 'three/webgpu';

/** A line three pixels wide, whose number of points may change. */
export class WideLine extends Group {
  readonly #material: Line2NodeMaterial;
  #line: Line2 | undefined;

  constructor(color: number) {
    super();
    this.#material = new Line2NodeMaterial({ color, linewidth: 3 });
  }

  setPoints(points: Vector3[]): void {
    this.#line?.removeFromParent().geometry.dispose();
    this.#line = new Line2(new LineGeometry().setFromPoints(points), this.#material);
    this.add(this.#line);
  }
}
