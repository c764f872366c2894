import {
  ancestorAt,
  meshBytes,
  tileRectangle,
  type PlacedMesh,
  type TerrainMesh,
  type TileAddress,
} from '@globe-tiles/core/internal';
import { SharedLoads } from '../archives/shared-loads';
import type { TerrainProvider } from '../sources/terrain-source';
import { keyOf } from './tile-key';

export interface FoundMesh extends PlacedMesh {
  tile: TileAddress;
}

const CACHE_BYTES = 4 * 2 ** 20;

/** Loads meshes that other tiles are made from. Neighbours mostly need the same ones, so the latest are kept. */
export class MeshFinder {
  private readonly meshes = new SharedLoads<TerrainMesh | undefined>(CACHE_BYTES, (mesh) =>
    mesh ? meshBytes(mesh) : 0,
  );

  constructor(private readonly provider: Pick<TerrainProvider, 'tiling' | 'has' | 'load'>) {}

  /** The mesh of a tile, or else of its nearest ancestor that has one, from `level` up. */
  async nearest(start: TileAddress, signal: AbortSignal, level = start.level): Promise<FoundMesh | undefined> {
    const { provider } = this;
    for (; level >= 0; level--) {
      const tile = ancestorAt(start, level);
      if (provider.has(tile) === false) continue;
      const mesh = await this.meshes.get(keyOf(tile), signal, (shared) => provider.load(tile, shared));
      if (mesh) return { mesh, tile, rectangle: tileRectangle(provider.tiling, tile) };
    }
    return undefined;
  }
}
