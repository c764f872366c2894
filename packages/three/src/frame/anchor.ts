import { distanceToBox, type View } from '@globe-tiles/core/internal';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import type { Vector3 } from 'three';

/**
 * The point that tiles are rebased on: the camera. An orthographic camera may stand any way off, and a long lens
 * magnifies the rounding of what is far, so for those it is the point of the view's axis that is nearest the ground.
 */
export function anchorFor(view: View, tiles: readonly DrawnTile[], target: Vector3): Vector3 {
  target.copy(view.eye);
  if (!view.isParallel && view.pixelScale < LONG_LENS) return target;
  let nearest = Infinity;
  for (const { tile } of tiles) if (tile.bounds) nearest = Math.min(nearest, distanceToBox(tile.bounds.box, view.eye));
  return nearest < Infinity ? target.addScaledVector(view.forward, nearest) : target;
}

/** Pixels of focal length. f32 keeps a distance to one part in 16 million, which here is a thousandth of a pixel. */
const LONG_LENS = 16_000;
