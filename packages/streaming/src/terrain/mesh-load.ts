import type { TerrainMesh } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { costOf } from './mesh-cost';
import { Load } from '../scheduling/load';
import type { TerrainTile } from './terrain-tile';
import { learnRelief } from './tile-bounds';

const NO_RELIEF = /* @__PURE__ */ new Float32Array();

/** Gets a tile its mesh: from the source if it is its own origin, else cut from its origin, else smooth. */
export class MeshLoad extends Load<TerrainMesh> {
  readonly host: string;
  readonly expectedBytes: number;
  override readonly mayLinger = true;
  /** Queries that wait for it. */
  queries = 0;
  readonly #tile: TerrainTile;
  readonly #services: Services;

  constructor(
    tile: TerrainTile,
    readonly origin: TerrainTile | undefined,
    services: Services,
  ) {
    super();
    this.#tile = tile;
    this.#services = services;
    this.host = origin === tile ? tile.provider.host : '';
    this.expectedBytes = tile.expectedCost.bytes;
  }

  get isBusy(): boolean {
    return this.queries > 0 || this.state === 'running' || this.state === 'arrived';
  }

  start(signal: AbortSignal): Promise<TerrainMesh | undefined> {
    const { origin } = this;
    const tile = this.#tile;
    const { context } = this.#services;
    const { rectangle } = tile;
    if (origin === tile) return tile.provider.load(tile, signal);
    if (!origin) return context.run({ kind: 'smoothMesh', ellipsoid: context.ellipsoid, rectangle }, signal);
    // A frame wishes for a cut only while it holds the origin in the cache.
    const source = origin.mesh as TerrainMesh;
    return context.run({ kind: 'cutMesh', source, cut: { from: origin.rectangle, to: rectangle } }, signal);
  }

  bytesOf(mesh: TerrainMesh): number {
    return costOf(mesh).bytes;
  }

  admit(mesh: TerrainMesh): boolean {
    const tile = this.#tile;
    if (tile.load !== this) return false;
    const { meshCache, clock } = this.#services;
    // The tile keeps the relief if it has a use for it, and few do.
    tile.mesh = { ...mesh, relief: NO_RELIEF };
    tile.cost = costOf(mesh);
    learnRelief(tile, mesh.relief);
    meshCache.add(tile, tile.cost.bytes, clock.now());
    return true;
  }

  override giveUp(): void {
    if (this.origin === this.#tile) this.#tile.isUnavailable = true;
  }
}

/** A tile's origin moves up when a tile turns out to be missing, and its load must follow. */
export function meshLoadOf(tile: TerrainTile, services: Services): MeshLoad {
  const { origin } = tile;
  if (!tile.load || (!tile.mesh && tile.load.origin !== origin)) tile.load = new MeshLoad(tile, origin, services);
  return tile.load;
}

/** The load that stands between a tile and its mesh: its own, or that of the tile it is cut from. */
export function nextLoadFor(tile: TerrainTile, services: Services): MeshLoad {
  const { origin } = tile;
  return meshLoadOf(origin && !origin.mesh && !tile.mesh ? origin : tile, services);
}

/** Loads a tile of the source, whether or not frames come. It resolves to `undefined` if there is no such tile. */
export function requestMesh(tile: TerrainTile, services: Services): Promise<TerrainMesh | undefined> {
  const load = meshLoadOf(tile, services);
  load.queries++;
  return services.scheduler.request(load).finally(() => load.queries--);
}
