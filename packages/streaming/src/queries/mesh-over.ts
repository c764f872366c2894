import {
  cutMesh,
  meshSmoothTile,
  QUANTIZED_MAX,
  widestCosine,
  type Ellipsoid,
  type Rectangle,
  type TerrainMesh,
} from '@globe-tiles/core/internal';

/** The data that shapes some ground. There is none where the ellipsoid fills in. */
export type Shaper = { mesh: TerrainMesh; rectangle: Rectangle } | undefined;

/** The ground of a rectangle that lies within its shaper's. */
export function meshOver(rectangle: Rectangle, shaper: Shaper, ellipsoid: Ellipsoid): TerrainMesh {
  if (!shaper) return meshSmoothTile(ellipsoid, rectangle, 0);
  return shaper.rectangle === rectangle ? shaper.mesh : cutMesh(shaper.mesh, { from: shaper.rectangle, to: rectangle });
}

/**
 * Its quarters or, if it is narrow, its halves: quarters would multiply without end toward a pole. `whole` is the
 * rectangle of the mesh that they will be cut from.
 */
export function partsOf(rectangle: Rectangle, whole: Rectangle = rectangle): Rectangle[] {
  const { west, south, east, north } = rectangle;
  const [lon, lat] = [
    middleStep(west, east, whole.west, whole.east),
    middleStep(south, north, whole.south, whole.north),
  ];
  const halves = [
    { west, south, east, north: lat },
    { west, south: lat, east, north },
  ];
  const isNarrow = (east - west) * widestCosine(rectangle) < (north - south) / 2;
  return isNarrow
    ? halves
    : halves.flatMap((half) => [
        { ...half, east: lon },
        { ...half, west: lon },
      ]);
}

/** A cut rounds its borders to the steps of its source, which shifts the ground unless they lie on steps already. */
function middleStep(low: number, high: number, start: number, end: number): number {
  const step = (end - start) / QUANTIZED_MAX;
  const middle = (low + high) / 2;
  return high - low < 8 * step ? middle : start + Math.round((middle - start) / step) * step;
}
