import { clamp } from '../geodesy/coordinates';
import type { View } from '../selection/view';
import { OcclusionMap } from './occlusion';
import { distanceToSceneBox, sceneBoxAt, type SceneBox } from './scene-box';
import type { ManifestTile, SceneManifest } from './scene-manifest';

/** No factor reaches zero, so that every tile has its turn. */
const LEAST_FOOTPRINT = 1e-4;
const LEAST_ALIGNMENT = 0.2;
const LEAST_VISIBLE_SHARE = 0.05;
const HIDDEN_REGION_SHARE = 0.85;
const HIDDEN_REGION_FACTOR = 0.005;

/** How much each tile matters to one view. It orders the loads of tiles whose `priority` is the same. */
export class Importance {
  private readonly map: OcclusionMap;
  private readonly eyes: [View['eye']];
  private readonly hiddenRegions = new Map<number, boolean>();

  /** `loaded` are the tiles that can hide others. */
  constructor(
    private readonly manifest: Pick<SceneManifest, 'regionBoxes' | 'regionParents'>,
    view: View,
    loaded: Iterable<ManifestTile>,
  ) {
    this.map = new OcclusionMap(view);
    this.eyes = [view.eye];
    // The shared bucket is wide, and mostly empty.
    for (const { box, isShared } of loaded)
      if (!isShared) this.map.addOccluder(box, distanceToSceneBox(box, this.eyes));
  }

  of({ box, region }: ManifestTile): number {
    const distance = distanceToSceneBox(box, this.eyes);
    const { footprint, hidden } = this.map.measure(box, distance);
    return (
      (footprint + LEAST_FOOTPRINT / (1 + distance)) *
      this.alignmentOf(box, distance) *
      Math.max(LEAST_VISIBLE_SHARE, 1 - hidden) *
      (this.isHidden(region) ? HIDDEN_REGION_FACTOR : 1)
    );
  }

  private alignmentOf(box: SceneBox, distance: number): number {
    if (distance === 0) return 1;
    const { eye, forward } = this.map.view;
    const ahead =
      forward.x * (clamp(eye.x, box.minX, box.maxX) - eye.x) +
      forward.y * (clamp(eye.y, box.minY, box.maxY) - eye.y) +
      forward.z * (clamp(eye.z, box.minZ, box.maxZ) - eye.z);
    return Math.max(LEAST_ALIGNMENT, ahead / distance);
  }

  /** Whether a region, or any above it, is all but hidden. */
  private isHidden(region: number): boolean {
    if (region < 0) return false;
    let isHidden = this.hiddenRegions.get(region);
    if (isHidden === undefined) {
      const box = sceneBoxAt(this.manifest.regionBoxes, 6 * region);
      isHidden =
        this.isHidden(this.manifest.regionParents[region]) ||
        this.map.measure(box, distanceToSceneBox(box, this.eyes)).hidden >= HIDDEN_REGION_SHARE;
      this.hiddenRegions.set(region, isHidden);
    }
    return isHidden;
  }
}
