import { SKIRT, VERTEX_STRIDE, type TerrainMesh } from '@globe-tiles/core/internal';
import { BufferAttribute, BufferGeometry, InterleavedBuffer, InterleavedBufferAttribute, Sphere } from 'three';

const CHUNK_SHIFT = 6;
const CHUNK_VERTICES = 1 << CHUNK_SHIFT;
const VERTEX_CHUNK = CHUNK_VERTICES * VERTEX_STRIDE;
const INDEX_CHUNK = 64 * 3;

const NO_TRIANGLE = /* @__PURE__ */ new Uint16Array(3);

export interface ChunkCounts {
  vertices: number;
  indices: number;
}

/** The chunks that hold one mesh. */
export interface Allocation {
  vertexChunks: number[];
  indexChunks: number[];
}

export function chunksFor({ vertices, indices }: TerrainMesh): ChunkCounts {
  return { vertices: Math.ceil(vertices.length / VERTEX_CHUNK), indices: Math.ceil(indices.length / INDEX_CHUNK) };
}

export function bytesOfChunks({ vertices, indices }: ChunkCounts): number {
  return 2 * vertices * VERTEX_CHUNK + 4 * indices * INDEX_CHUNK;
}

/**
 * The drawn tiles in one geometry, for one draw call. Both buffers are dealt out in small equal chunks, so they never
 * fragment. The order of triangles does not matter, so gaps in the indices are closed with chunks from the end.
 */
export class GeometryPool {
  readonly geometry = new BufferGeometry();
  readonly #vertices: InterleavedBuffer;
  readonly #indices: BufferAttribute;
  readonly #freeVertexChunks: number[];
  /** The mesh in each index chunk that is drawn, or a gap. */
  readonly #owners: (Allocation | undefined)[] = [];
  #gaps: number[] = [];
  readonly #changedVertexChunks: number[] = [];
  readonly #changedIndexChunks: number[] = [];

  constructor(readonly capacity: ChunkCounts) {
    this.#vertices = new InterleavedBuffer(new Uint16Array(capacity.vertices * VERTEX_CHUNK), VERTEX_STRIDE);
    this.#indices = new BufferAttribute(new Uint32Array(capacity.indices * INDEX_CHUNK), 1);
    this.#freeVertexChunks = Array.from({ length: capacity.vertices }, (_, chunk) => capacity.vertices - 1 - chunk);
    const attribute = (size: number, offset: number): InterleavedBufferAttribute =>
      new InterleavedBufferAttribute(this.#vertices, size, offset, true);
    // three.js needs a `position`, but its GLSL declares only three numbers of it.
    this.geometry
      .setAttribute('position', attribute(4, 0))
      .setAttribute('tileVertex', attribute(4, 0))
      .setAttribute('normal', attribute(2, 4))
      .setIndex(this.#indices)
      .setDrawRange(0, 3);
    this.geometry.boundingSphere = new Sphere(undefined, 0);
  }

  /** Each vertex gets twice `row`, the tile's row in the tables, added to its skirt flag. */
  add(mesh: TerrainMesh, row: number): Allocation {
    const chunks = chunksFor(mesh);
    const allocation: Allocation = {
      vertexChunks: this.#freeVertexChunks.splice(this.#freeVertexChunks.length - chunks.vertices).reverse(),
      indexChunks: [],
    };
    const { vertexChunks, indexChunks } = allocation;

    const vertices = this.#vertices.array;
    vertexChunks.forEach((chunk, order) => {
      const part = mesh.vertices.subarray(order * VERTEX_CHUNK, (order + 1) * VERTEX_CHUNK);
      const start = chunk * VERTEX_CHUNK;
      vertices.set(part, start);
      for (let at = start + SKIRT; at < start + part.length; at += VERTEX_STRIDE) vertices[at] += 2 * row;
      this.#changedVertexChunks.push(chunk);
    });

    for (let order = 0; order < chunks.indices; order++) {
      const chunk = this.#gaps.pop() ?? this.#owners.length;
      this.#owners[chunk] = allocation;
      indexChunks.push(chunk);
      this.#writeIndices(mesh.indices, order * INDEX_CHUNK, chunk, vertexChunks);
    }
    return allocation;
  }

  remove({ vertexChunks, indexChunks }: Allocation): void {
    for (let order = vertexChunks.length - 1; order >= 0; order--) this.#freeVertexChunks.push(vertexChunks[order]);
    for (const chunk of indexChunks) {
      this.#owners[chunk] = undefined;
      this.#gaps.push(chunk);
    }
  }

  /** Call after adding and removing, and before drawing. */
  flush(): void {
    const owners = this.#owners;
    for (const gap of this.#gaps.sort((a, b) => b - a)) {
      const last = owners.length - 1;
      const owner = owners.pop();
      if (!owner) continue;
      this.#indices.array.copyWithin(gap * INDEX_CHUNK, last * INDEX_CHUNK, (last + 1) * INDEX_CHUNK);
      owner.indexChunks[owner.indexChunks.indexOf(last)] = gap;
      owners[gap] = owner;
      this.#changedIndexChunks.push(gap);
    }
    this.#gaps = [];
    // WebGPU warns of a draw of nothing, and one triangle of no area still gets the shaders built early.
    if (owners.length === 0) this.#writeIndices(NO_TRIANGLE, 0, 0, [0]);
    this.geometry.setDrawRange(0, owners.length * INDEX_CHUNK || 3);
    markChanged(this.#vertices, this.#changedVertexChunks, VERTEX_CHUNK);
    markChanged(this.#indices, this.#changedIndexChunks, INDEX_CHUNK);
  }

  #writeIndices(source: TerrainMesh['indices'], from: number, chunk: number, vertexChunks: number[]): void {
    const indices = this.#indices.array;
    const end = Math.min(from + INDEX_CHUNK, source.length);
    let at = chunk * INDEX_CHUNK;
    for (let read = from; read < end; read++) {
      const vertex = source[read];
      indices[at++] = (vertexChunks[vertex >> CHUNK_SHIFT] << CHUNK_SHIFT) | (vertex & (CHUNK_VERTICES - 1));
    }
    // The rest of a mesh's last chunk is triangles of no area.
    indices.fill(indices[at - 1], at, (chunk + 1) * INDEX_CHUNK);
    this.#changedIndexChunks.push(chunk);
  }
}

/** Sending a few unchanged chunks is cheaper than another call. */
const MERGE_DISTANCE = 16;
/** Ranges pile up while the globe is updated but not drawn. */
const MAX_RANGES = 256;

function markChanged(buffer: InterleavedBuffer | BufferAttribute, chunks: number[], chunkLength: number): void {
  if (chunks.length === 0) return;
  chunks.sort((a, b) => a - b);
  for (let first = 0, last = 0; first < chunks.length; first = ++last) {
    while (chunks[last + 1] <= chunks[last] + MERGE_DISTANCE) last++;
    buffer.addUpdateRange(chunks[first] * chunkLength, (chunks[last] + 1 - chunks[first]) * chunkLength);
  }
  if (buffer.updateRanges.length > MAX_RANGES) {
    buffer.clearUpdateRanges();
    buffer.addUpdateRange(0, buffer.array.length);
  }
  buffer.needsUpdate = true;
  chunks.length = 0;
}
