import {
  boxAroundRegion,
  chordSag,
  localSurface,
  raycastMesh,
  rayEntersBox,
  TriangleIndex,
  type MeshHit,
  type OrientedBox,
  type RaySpan,
  type Rectangle,
  type TerrainMesh,
} from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { hidesWhatIsBelow } from '../terrain/detailed-heights';
import { requestMesh } from '../terrain/mesh-load';
import type { TerrainTile } from '../terrain/terrain-tile';
import { DEEPEST_LEVEL, type TerrainTree } from '../terrain/terrain-tree';
import { meshOver, partsOf, type Shaper } from './mesh-over';

/** Metres by which a flat triangle may lie under the curved ground that heights are read from. */
const MAX_SAG = 0.005;
/** Metres. It keeps rounding from losing a ray that runs along the face of a box. */
const BOX_MARGIN = 0.5;
/** Metres. Thousands of tiles meet at a pole, so the first of them to be hit this near it answers for all. */
const POLE_RADIUS = 10;

/** Follows a ray through the quadtree, nearest tile first, and loads only what lies on the way to its first hit. */
export async function mostDetailedTerrainHit(
  tree: TerrainTree,
  span: RaySpan,
  services: Services,
  signal: AbortSignal | undefined,
): Promise<MeshHit | undefined> {
  const { ellipsoid } = services.context;
  const ray = { ...span };
  let first: MeshHit | undefined;

  async function load(tile: TerrainTile): Promise<TerrainMesh | undefined> {
    signal?.throwIfAborted();
    return tile.mesh ?? requestMesh(tile, services);
  }

  async function shaperOf(tile: TerrainTile): Promise<Shaper> {
    for (let origin = tile.origin; origin; origin = tile.origin) {
      const mesh = await load(origin);
      if (mesh) return { mesh, rectangle: origin.rectangle };
    }
    return undefined;
  }

  function isAtPole(): boolean {
    const { origin, direction, far } = ray;
    return !!first && Math.hypot(origin.x + far * direction.x, origin.y + far * direction.y) < POLE_RADIUS;
  }

  async function descend(tiles: readonly TerrainTile[]): Promise<void> {
    for (const tile of alongRay(tiles, (each) => tree.boundsOf(each).box, ray)) {
      if (isAtPole() && Math.max(tile.rectangle.north, -tile.rectangle.south) === 90) continue;
      // A scout's heights narrow the bounds below it, and so spare the tiles that the ray passes over.
      const isUnreadScout = tile.isScout && tile.origin === tile && !tile.relief;
      if (isUnreadScout || hidesWhatIsBelow(tile)) await load(tile);
      if (tile.hasFinerData && tile.level < DEEPEST_LEVEL) await descend(tree.split(tile));
      else castOnCurve([tile.rectangle], await shaperOf(tile));
    }
  }

  /** The triangles of coarse data are long enough to sink under the body's curve, so they are cut up first. */
  function castOnCurve(rectangles: Rectangle[], shaper: Shaper): void {
    const parts = rectangles.map((rectangle) => ({
      rectangle,
      ellipsoid,
      mesh: meshOver(rectangle, shaper, ellipsoid),
    }));
    const boxOf = ({ rectangle, mesh }: (typeof parts)[number]): OrientedBox => {
      const { minHeight, maxHeight } = mesh;
      const region = { rectangle, minHeight: minHeight - BOX_MARGIN, maxHeight: maxHeight + BOX_MARGIN };
      return boxAroundRegion(ellipsoid, region);
    };
    for (const part of alongRay(parts, boxOf, ray)) {
      if (chordSag(ellipsoid, part.rectangle) > MAX_SAG)
        castOnCurve(partsOf(part.rectangle, shaper?.rectangle), shaper);
      else first = raycastMesh(part, new TriangleIndex(part.mesh, localSurface(part)), ray) ?? first;
      if (first) ray.far = first.distance;
    }
  }

  // All bounds depend on the lowest ground in any root.
  await Promise.all(tree.roots.filter((root) => root.origin && !root.relief).map(load));
  await descend(tree.roots);
  tree.prune();
  return first;
}

/** What a ray crosses, nearest first. It reads `ray.far` afresh for each, so a hit ends it early. */
function* alongRay<Item>(items: readonly Item[], boxOf: (item: Item) => OrientedBox, ray: RaySpan): Iterable<Item> {
  const { origin, direction, near } = ray;
  const start = {
    x: origin.x + near * direction.x,
    y: origin.y + near * direction.y,
    z: origin.z + near * direction.z,
  };
  const crossed = items
    .map((item) => ({ item, entry: near + rayEntersBox(boxOf(item), start, direction) }))
    .filter(({ entry }) => entry < Infinity);
  for (const { item, entry } of crossed.sort((a, b) => a.entry - b.entry)) if (entry <= ray.far) yield item;
}
