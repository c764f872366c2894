import { chordSag, levelError, type Ellipsoid, type Rectangle } from '@globe-tiles/core/internal';
import type { DrawnTile } from './drawn-tile';
import type { TerrainTile } from './terrain-tile';

/** Neighbours a level or two apart differ by less than this many times the finer one's error. */
const SKIRT_ERRORS = 5;
/** Degrees. A polar cap meets the map only to within rounding. */
const TOUCHING = 1e-9;

/**
 * Beside a tile of much coarser data the step can be far higher, and there skirts reach as far as it might go.
 * Elsewhere they are short, since each is shaded before it is hidden. `frame` is the one that draws these tiles.
 */
export function fitSkirts(
  drawn: readonly DrawnTile[],
  roots: readonly TerrainTile[],
  frame: number,
  ellipsoid: Ellipsoid,
): void {
  const reachAt = (tile: TerrainTile, level: number): number =>
    Math.min(
      SKIRT_ERRORS * tile.heightSpread * levelError(ellipsoid, tile.provider.tiling, level),
      ellipsoid.polarRadius / 4,
    );

  function deepenAround(coarse: DrawnTile, tiles: readonly TerrainTile[] = []): void {
    const { tile, mesh, dataLevel } = coarse;
    for (const other of tiles) {
      const { drawn: beside } = other;
      if (!touches(tile.rectangle, other.rectangle)) continue;
      if (other.refinedIn === frame) deepenAround(coarse, other.children);
      if (!beside) continue;
      const range = Math.max(mesh.maxHeight - beside.mesh.minHeight, beside.mesh.maxHeight - mesh.minHeight);
      const step = Math.min(reachAt(tile, dataLevel), range + chordSag(ellipsoid, tile.rectangle));
      coarse.skirtDepth = Math.max(coarse.skirtDepth, step);
      beside.skirtDepth = Math.max(beside.skirtDepth, step);
    }
  }

  let finestData = 0;
  for (const each of drawn) {
    const { tile, dataLevel } = each;
    const curve = Math.min(reachAt(tile, dataLevel), 4 * chordSag(ellipsoid, tile.rectangle));
    each.skirtDepth = Math.max(reachAt(tile, tile.level), curve);
    finestData = Math.max(finestData, dataLevel);
  }
  for (const each of drawn) {
    if (each.isStandIn || each.dataLevel < Math.min(each.tile.level, finestData)) deepenAround(each, roots);
  }
}

function touches(a: Rectangle, b: Rectangle): boolean {
  const eastWest = Math.max(a.west - b.east, b.west - a.east);
  const span = Math.max(a.east - b.west, b.east - a.west);
  return a.south - b.north < TOUCHING && b.south - a.north < TOUCHING && (eastWest <= 0 || span === 360);
}
