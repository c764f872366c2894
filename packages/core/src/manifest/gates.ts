import type { View } from '../selection/view';
import { distanceToSceneBox, isNearFrustum, type SceneBox } from './scene-box';
import type { ManifestTile } from './scene-manifest';

export type Gate = 'interior' | 'floor' | 'frustum';

/** What the gates go by. They keep loads from starting, and unload nothing. */
export class Gates {
  /** The heights of the cameras that are in the interior zone. */
  private readonly heightsInside: number[];

  /** `cameras` are where they are now. `sights` also has where they are about to be. */
  constructor(
    cameras: readonly View[],
    private readonly sights: readonly View[],
    zone: SceneBox | undefined,
    private readonly limits: { floorRange: number; frustumPadding: number },
  ) {
    this.heightsInside = cameras
      .filter(({ eye }) => !zone || distanceToSceneBox(zone, [eye]) === 0)
      .map(({ eye }) => eye.y);
  }

  /** The first gate that holds a tile back. */
  closedTo(tile: ManifestTile): Gate | undefined {
    if (tile.isInterior) {
      if (this.heightsInside.length === 0) return 'interior';
      if (this.heightsInside.every((y) => Math.abs(y - tile.floorY) > this.limits.floorRange)) return 'floor';
    }
    return this.isInSight(tile.box, this.limits.frustumPadding) ? undefined : 'frustum';
  }

  isInSight(box: SceneBox, padding: number): boolean {
    const { sights } = this;
    for (let at = 0; at < sights.length; at++) if (isNearFrustum(box, sights[at].frustum, padding)) return true;
    return false;
  }
}
