import { cutMesh, meshSmoothTile, type Ellipsoid, type Rectangle, type TerrainMesh } from '@globe-tiles/core/internal';

/** The data that shapes some ground. There is none where the ellipsoid fills in. */
export type Shaper = { mesh: TerrainMesh; rectangle: Rectangle } | undefined;

/** The ground of a rectangle that lies within its shaper's. */
export function meshOver(rectangle: Rectangle, shaper: Shaper, ellipsoid: Ellipsoid): TerrainMesh {
  if (!shaper) return meshSmoothTile(ellipsoid, rectangle, 0);
  return shaper.rectangle === rectangle ? shaper.mesh : cutMesh(shaper.mesh, { from: shaper.rectangle, to: rectangle });
}
