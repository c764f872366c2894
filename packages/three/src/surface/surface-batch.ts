import type { Ellipsoid, Vec3 } from '@globe-tiles/core';
import { MAX_LAYERS, type Drape, type DrawnTile, type SurfaceTarget } from '@globe-tiles/streaming/internal';
import { Vector3, type BufferGeometry } from 'three';
import { levelColor } from '../debug/level-color';
import type { TextureDevice } from '../gpu/texture-device';
import type { SurfaceTextures } from '../materials/surface-materials';
import { AtlasTexture } from './atlas-texture';
import { writeDrape } from './cover-rows';
import { FloatTable } from './float-table';
import { bytesOfChunks, chunksFor, GeometryPool, type Allocation, type ChunkCounts } from './geometry-pool';
import type { GroundTable } from './ground-table';
import { COVER_TEXELS, TILE_TEXELS, TileTexel } from './table-layout';
import { writeExtent, writeOffset, writeShape } from './tile-rows';

interface Entry {
  row: number;
  allocation: Allocation;
  middle: Vec3;
  drape: Drape | undefined;
  committedIn: number;
}

interface Size extends ChunkCounts {
  rows: number;
}

const LEVEL_TINT = 0.55;
/** Buffers this small are not worth remaking to save memory. */
const SMALL_BYTES = 4 * 2 ** 20;
const MAX_ROWS = 4096;

/** The drawn tiles on the GPU: one geometry, two tables and the atlas. A commit sends only what differs. */
export class SurfaceBatch implements SurfaceTarget {
  readonly atlas: AtlasTexture;
  tintsLevels = false;

  #pool!: GeometryPool;
  #tiles!: FloatTable;
  #covers!: FloatTable;
  #freeRows: number[] = [];
  readonly #entries = new Map<DrawnTile, Entry>();
  readonly #anchor = new Vector3();
  #knownTextures: SurfaceTextures | undefined;
  #layerCount = 0;
  #commits = 0;
  #hasMoved = false;
  #ground: GroundTable | undefined;
  #maxBytes = 0;
  readonly #ellipsoid: Ellipsoid;

  constructor(device: TextureDevice, ellipsoid: Ellipsoid) {
    this.#ellipsoid = ellipsoid;
    this.atlas = new AtlasTexture(device);
    this.#allocate({ vertices: 1, indices: 1, rows: 1 });
  }

  get geometry(): BufferGeometry {
    return this.#pool.geometry;
  }

  get cpuBytes(): number {
    return this.#bufferBytes + (this.#ground?.bytes ?? 0);
  }

  get gpuBytes(): number {
    return this.cpuBytes + this.atlas.bytes;
  }

  /** The same object until a texture is replaced. The two tables are always replaced together. */
  get textures(): SurfaceTextures {
    const { atlas } = this;
    const tiles = this.#tiles;
    const covers = this.#covers;
    const layerCount = this.#layerCount;
    const knownTextures = this.#knownTextures;
    if (knownTextures?.tiles === tiles.texture && knownTextures.atlas === atlas.texture) return knownTextures;
    return (this.#knownTextures = {
      tiles: tiles.texture,
      covers: covers.texture,
      rowsPerLayer: covers.rowsPerLayer,
      atlas: atlas.texture,
      slotsPerSide: atlas.slotsPerSide,
      layerCount,
    });
  }

  commit(drawnTiles: readonly DrawnTile[], layerCount: number, maxBytes: number): void {
    const entries = this.#entries;
    const committedIn = ++this.#commits;
    this.#resize(drawnTiles, layerCount, maxBytes);
    for (const drawn of drawnTiles) {
      const entry = entries.get(drawn);
      if (entry) entry.committedIn = committedIn;
    }
    for (const [drawn, entry] of entries) {
      if (entry.committedIn === committedIn) continue;
      entries.delete(drawn);
      this.#pool.remove(entry.allocation);
      this.#freeRows.push(entry.row);
    }
    for (const drawn of drawnTiles) this.#write(drawn, entries.get(drawn) ?? this.#add(drawn));
    this.#pool.flush();
    this.#covers.flush();
    this.#hasMoved = true;
    this.#maxBytes = maxBytes;
    this.#commitGround();
  }

  /** Keeps the table of an application's material filled from now on, and frees the last one. */
  useGround(ground: GroundTable | undefined): void {
    this.#ground?.dispose();
    this.#ground = ground;
    this.#commitGround();
  }

  /** Makes the positions that the shader works out relative to `anchor`, a point in ECEF near the camera. */
  rebase(anchor: Vector3): void {
    if (!this.#hasMoved && this.#anchor.equals(anchor)) return;
    this.#hasMoved = false;
    this.#anchor.copy(anchor);
    for (const [drawn, { row, middle }] of this.#entries)
      writeOffset(this.#tiles, row, middle, anchor, drawn.skirtDepth);
    this.#tiles.flush();
  }

  dispose(): void {
    this.#release();
    this.atlas.dispose();
    this.useGround(undefined);
  }

  get #bufferBytes(): number {
    return bytesOfChunks(this.#pool.capacity) + this.#tiles.bytes + this.#covers.bytes;
  }

  #commitGround(): void {
    this.#ground?.commit(this.#entries, this.#tiles.rows, this.#maxBytes / 2 - this.#bufferBytes);
  }

  #add(drawn: DrawnTile): Entry {
    const row = this.#freeRows.pop() as number;
    const middle = writeShape(this.#tiles, row, drawn, this.#ellipsoid);
    const entry = {
      row,
      middle,
      allocation: this.#pool.add(drawn.mesh, row),
      drape: undefined,
      committedIn: this.#commits,
    };
    this.#entries.set(drawn, entry);
    return entry;
  }

  #write(drawn: DrawnTile, entry: Entry): void {
    const { r, g, b } = levelColor(drawn.tile.level);
    this.#tiles.set(entry.row, TileTexel.tint, r, g, b, this.tintsLevels ? LEVEL_TINT : 0);
    writeExtent(this.#tiles, entry.row, drawn);
    if (entry.drape !== drawn.drape) writeDrape(this.#covers, entry.row, drawn, this.#layerCount);
    entry.drape = drawn.drape;
  }

  /** Starts afresh in new buffers if these are too small, or far too large, or more than the budget allows. */
  #resize(drawnTiles: readonly DrawnTile[], layerCount: number, maxBytes: number): void {
    const needed: Size = { vertices: 0, indices: 0, rows: drawnTiles.length };
    for (const { mesh } of drawnTiles) {
      const chunks = chunksFor(mesh);
      needed.vertices += chunks.vertices;
      needed.indices += chunks.indices;
    }
    const { capacity } = this.#pool;
    const hasSameLayers = layerCount === this.#layerCount;
    this.#layerCount = layerCount;
    const fits =
      needed.vertices <= capacity.vertices && needed.indices <= capacity.indices && needed.rows <= this.#tiles.rows;
    const least = 2 * this.#bytesAt(needed);
    const isWasteful =
      least > 0 && 2 * this.#bufferBytes > Math.max(least, Math.min(maxBytes, 8 * least + SMALL_BYTES));
    if (hasSameLayers && fits && !isWasteful) return;

    const spare = Math.max(least / 4, SMALL_BYTES / 2);
    const slack = Math.max(1, Math.min(maxBytes, least + spare) / (least || Infinity));
    const roomy = (count: number): number => Math.max(1, Math.floor(count * slack));
    this.#release();
    this.#allocate({
      vertices: roomy(needed.vertices),
      indices: roomy(needed.indices),
      rows: Math.min(MAX_ROWS, roomy(needed.rows)),
    });
  }

  #bytesAt(size: Size): number {
    return bytesOfChunks(size) + 16 * size.rows * (TILE_TEXELS + this.#coverTexels);
  }

  get #coverTexels(): number {
    return Math.max(1, 2 * this.#layerCount * COVER_TEXELS);
  }

  #allocate(size: Size): void {
    this.#pool = new GeometryPool(size);
    this.#tiles = new FloatTable(TILE_TEXELS, size.rows);
    this.#covers = new FloatTable(this.#coverTexels, size.rows, Math.ceil(size.rows / MAX_LAYERS));
    this.#freeRows = Array.from({ length: size.rows }, (_, row) => size.rows - 1 - row);
  }

  #release(): void {
    this.#entries.clear();
    this.#pool.geometry.dispose();
    this.#tiles.texture.dispose();
    this.#covers.texture.dispose();
  }
}
