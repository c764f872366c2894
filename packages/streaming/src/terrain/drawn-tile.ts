import {
  cutMesh,
  meshSmoothTile,
  type Ellipsoid,
  type HeightRange,
  type TerrainMesh,
} from '@globe-tiles/core/internal';
import type { Drape } from '../imagery/drape';
import { costOf, type MeshCost } from './mesh-cost';
import type { TerrainTile } from './terrain-tile';

/** A tile as it is on screen. It lasts for as long as its mesh stays the same. */
export interface DrawnTile {
  readonly tile: TerrainTile;
  readonly mesh: TerrainMesh;
  readonly cost: MeshCost;
  /** The tile whose mesh this is, or was cut from to stand in. There is none if no root could be loaded. */
  readonly lender: TerrainTile | undefined;
  /** The level of the data that shaped it. */
  readonly dataLevel: number;
  drape: Drape;
  /** From 0 to 1: how far the drape's covers have replaced its previous ones. */
  fade: number;
  /** Metres. */
  skirtDepth: number;
  /** It is not what the view wants here. */
  isStandIn: boolean;
}

export function nearestWithMesh(tile: TerrainTile | undefined): TerrainTile | undefined {
  while (tile && !tile.mesh) tile = tile.parent;
  return tile;
}

/**
 * A stand-in is the one mesh that is cut on the main thread, because the frame that finds bare ground cannot wait
 * for a worker. It is held within the tile's bounds, which is where culling took its neighbours to be.
 */
export function createDrawnTile(
  tile: TerrainTile,
  lender: TerrainTile | undefined,
  limits: HeightRange,
  drape: Drape,
  ellipsoid: Ellipsoid,
): DrawnTile {
  const mesh =
    tile.mesh ??
    (lender?.mesh
      ? cutMesh(lender.mesh, { from: lender.rectangle, to: tile.rectangle, limits })
      : meshSmoothTile(ellipsoid, tile.rectangle, 0));
  const dataLevel = lender?.origin?.level ?? 0;
  return { tile, mesh, cost: costOf(mesh), lender, dataLevel, drape, fade: 1, skirtDepth: 0, isStandIn: false };
}
