import type { View } from '../selection/view';
import { isNearFrustum, type SceneBox } from './scene-box';

const SIDE = 16;

/** A coarse picture of how near the boxes of loaded tiles come, on one screen. It orders loads, and culls nothing. */
export class OcclusionMap {
  private readonly depths = new Float64Array(SIDE * SIDE).fill(Infinity);
  /** The last box that was projected, in cells: left, right, bottom, top. */
  private readonly extent = new Float64Array(4);

  constructor(readonly view: View) {}

  /** A box that the camera is in hides nothing, since its contents may be on any side. */
  addOccluder(box: SceneBox, distance: number): void {
    if (distance === 0 || !this.project(box)) return;
    const { depths, extent } = this;
    for (let row = Math.round(extent[2]); row + 0.5 < extent[3]; row++) {
      for (let column = Math.round(extent[0]); column + 0.5 < extent[1]; column++) {
        if (distance < depths[SIDE * row + column]) depths[SIDE * row + column] = distance;
      }
    }
  }

  /** The share of the screen that a box covers, and the share of that which is behind nearer boxes. */
  measure(box: SceneBox, distance: number): { footprint: number; hidden: number } {
    if (!this.project(box)) return { footprint: 0, hidden: 0 };
    const { depths, extent } = this;
    let cells = 0;
    let hidden = 0;
    for (let row = Math.floor(extent[2]); row < extent[3]; row++) {
      for (let column = Math.floor(extent[0]); column < extent[1]; column++) {
        cells++;
        if (depths[SIDE * row + column] < distance) hidden++;
      }
    }
    return {
      footprint: ((extent[1] - extent[0]) * (extent[3] - extent[2])) / SIDE ** 2,
      hidden: hidden / (cells || 1),
    };
  }

  /** A point's distances from two opposite planes of the frustum give its place between them, whatever the lens. */
  private project(box: SceneBox): boolean {
    const { frustum } = this.view;
    if (!isNearFrustum(box, frustum, 0)) return false;
    for (let axis = 0; axis < 2; axis++) {
      const at = 8 * axis;
      let least = 1;
      let most = -1;
      for (let corner = 0; corner < 8; corner++) {
        const x = corner & 1 ? box.maxX : box.minX;
        const y = corner & 2 ? box.maxY : box.minY;
        const z = corner & 4 ? box.maxZ : box.minZ;
        const low = frustum[at] * x + frustum[at + 1] * y + frustum[at + 2] * z + frustum[at + 3];
        const high = frustum[at + 4] * x + frustum[at + 5] * y + frustum[at + 6] * z + frustum[at + 7];
        // A corner behind the camera goes off the side that it is on.
        const place = (low - high) / Math.max(low + high, 1e-9);
        if (place < least) least = place;
        if (place > most) most = place;
      }
      this.extent[2 * axis] = (SIDE * (Math.max(least, -1) + 1)) / 2;
      this.extent[2 * axis + 1] = (SIDE * (Math.min(most, 1) + 1)) / 2;
    }
    return true;
  }
}
