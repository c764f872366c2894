import {
  boxAroundRegion,
  distanceToBox,
  isInSight,
  isOutsideFrustum,
  pixelsPerMetre,
  rowCount,
  tileRectangle,
  vec3,
  type Ellipsoid,
  type HeightRange,
  type Lookout,
  type OrientedBox,
  type TileBounds,
} from '@globe-tiles/core/internal';
import type { ImageTile } from './image-tile';

/** How the images on one terrain tile are seen. */
export interface Sight {
  ellipsoid: Ellipsoid;
  lookouts: readonly Lookout[];
  /** Those of the terrain tile. */
  bounds: TileBounds & HeightRange;
}

const box = { center: /* @__PURE__ */ vec3(), halfSize: /* @__PURE__ */ vec3() } as OrientedBox;

/** The most pixels that a metre of an image covers on any screen, or zero if it is on none. */
export function scaleOfImage(image: ImageTile, { ellipsoid, lookouts, bounds }: Sight): number {
  const { center, axes, halfSize } = (image.box ??= boxAtSeaLevel(image, ellipsoid));
  const { minHeight, maxHeight } = bounds;
  const up = axes[2];
  const rise = (minHeight + maxHeight) / 2;
  // The ground rises along its own normals, which lean away from the box's.
  const lean = Math.max(-minHeight, maxHeight) * Math.min(2, (2 * (halfSize.x + halfSize.y)) / ellipsoid.polarRadius);
  box.axes = axes;
  box.center.x = center.x + rise * up.x;
  box.center.y = center.y + rise * up.y;
  box.center.z = center.z + rise * up.z;
  box.halfSize.x = halfSize.x + lean;
  box.halfSize.y = halfSize.y + lean;
  box.halfSize.z = halfSize.z + lean + maxHeight - rise;

  let scale = 0;
  for (const lookout of lookouts) {
    const { view } = lookout;
    // Of several views, one may have the tile behind its horizon.
    if (isOutsideFrustum(view.frustum, box) || (lookouts.length > 1 && !isInSight(bounds, lookout))) continue;
    scale = Math.max(scale, pixelsPerMetre(view, distanceToBox(box, view.eye)));
  }
  return scale;
}

function boxAtSeaLevel(image: ImageTile, ellipsoid: Ellipsoid): OrientedBox {
  const rectangle = tileRectangle(image.owner.provider.tiling, image);
  // A Mercator map's last rows of pixels are drawn out to the poles.
  if (image.y === 0) rectangle.south = -90;
  if (image.y === rowCount(image.level) - 1) rectangle.north = 90;
  return boxAroundRegion(ellipsoid, { rectangle, minHeight: 0, maxHeight: 0 });
}
