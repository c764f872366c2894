import type { OrientedBox } from '@globe-tiles/core/internal';
import { BufferAttribute, BufferGeometry, LineBasicMaterial, LineSegments, Vector3 } from 'three';
import { levelColor } from './level-color';

/** Pairs of corners. A corner's three bits say which end of each axis it is at. */
const EDGES = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];
const corner = new Vector3();

/** The boxes that the drawn tiles are culled by. */
export class BoundsLines extends LineSegments<BufferGeometry, LineBasicMaterial> {
  constructor() {
    super(new BufferGeometry(), new LineBasicMaterial({ vertexColors: true, toneMapped: false, fog: false }));
    this.frustumCulled = false;
  }

  show(tiles: readonly { tile: { level: number; bounds?: { box: OrientedBox } } }[], anchor: Vector3): void {
    const vertexCount = tiles.length * EDGES.length;
    if (!(this.geometry.getAttribute('position')?.count >= vertexCount)) {
      this.geometry.dispose();
      this.geometry = new BufferGeometry();
      for (const name of ['position', 'color']) {
        this.geometry.setAttribute(name, new BufferAttribute(new Float32Array(6 * (vertexCount + 1)), 3));
      }
    }
    const { position, color } = this.geometry.attributes;
    let vertex = 0;
    for (const { tile } of tiles) {
      if (!tile.bounds) continue;
      const { center, axes, halfSize } = tile.bounds.box;
      const { r, g, b } = levelColor(tile.level);
      for (const bits of EDGES) {
        corner.copy(center).sub(anchor);
        corner.addScaledVector(axes[0], bits & 1 ? halfSize.x : -halfSize.x);
        corner.addScaledVector(axes[1], bits & 2 ? halfSize.y : -halfSize.y);
        corner.addScaledVector(axes[2], bits & 4 ? halfSize.z : -halfSize.z);
        position.setXYZ(vertex, corner.x, corner.y, corner.z);
        color.setXYZ(vertex++, r, g, b);
      }
    }
    position.needsUpdate = color.needsUpdate = true;
    this.geometry.setDrawRange(0, vertex);
    // WebGPU warns of a draw of nothing.
    this.visible = vertex > 0;
  }

  override raycast(): void {}

  override dispose(): void {
    this.removeFromParent();
    this.geometry.dispose();
    this.material.dispose();
  }
}
