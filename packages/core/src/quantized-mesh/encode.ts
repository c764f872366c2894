import { GlobeTilesError } from '../errors/globe-tiles-error';
import { HEADER_BYTES, MAX_16_BIT_VERTICES, METADATA_ID, NORMALS_ID, WATER_MASK_BYTES, WATER_MASK_ID } from './layout';
import { QUANTIZED_MAX, type QuantizedMesh } from './quantized-mesh';

/**
 * Writes a tile, not gzipped. Vertices are renumbered in the order that the triangles first use them, as the
 * high-water code demands; a mesh already in that order decodes to what was given.
 */
export function encodeQuantizedMesh(mesh: QuantizedMesh): Uint8Array {
  checkMesh(mesh);
  const { order, newIndexOf } = firstUseOrder(mesh);
  // Readers disagree on the index width at exactly this count, so an unused vertex is added.
  if (order.length === MAX_16_BIT_VERTICES) order.push(0);

  const indexBytes = order.length > MAX_16_BIT_VERTICES ? 4 : 2;
  const edges = [mesh.edges.west, mesh.edges.south, mesh.edges.east, mesh.edges.north];
  const extensions = extensionsOf(mesh, order);
  const trianglesAt = Math.ceil((HEADER_BYTES + 4 + 6 * order.length) / indexBytes) * indexBytes;
  const bytes = new Uint8Array(
    trianglesAt +
      [mesh.indices, ...edges].reduce((sum, list) => sum + 4 + indexBytes * list.length, 0) +
      extensions.reduce((sum, { data }) => sum + 5 + data.length, 0),
  );
  const view = new DataView(bytes.buffer);
  writeHeader(view, mesh);

  let cursor = HEADER_BYTES;
  function write(size: number, value: number): void {
    if (size === 4) view.setUint32(cursor, value, true);
    else view.setUint16(cursor, value, true);
    cursor += size;
  }

  write(4, order.length);
  for (const values of [mesh.u, mesh.v, mesh.height]) {
    let previous = 0;
    for (const vertex of order) {
      const delta = values[vertex] - previous;
      write(2, (delta << 1) ^ (delta >> 31));
      previous = values[vertex];
    }
  }

  cursor = trianglesAt;
  write(4, mesh.indices.length / 3);
  let mark = 0;
  for (const vertex of mesh.indices) {
    write(indexBytes, mark - newIndexOf[vertex]);
    if (newIndexOf[vertex] === mark) mark++;
  }
  for (const edge of edges) {
    write(4, edge.length);
    for (const vertex of edge) write(indexBytes, newIndexOf[vertex]);
  }
  for (const { id, data } of extensions) {
    bytes[cursor++] = id;
    write(4, data.length);
    bytes.set(data, cursor);
    cursor += data.length;
  }
  return bytes;
}

function checkMesh({ u, v, height, indices, edges, normals, waterMask }: QuantizedMesh): void {
  function need(holds: boolean, what: string): void {
    if (!holds) throw new GlobeTilesError('invalid-argument', `A mesh of ${u.length} vertices needs ${what}.`);
  }
  const allBelow = (lists: (Uint16Array | Uint32Array)[], limit: number): boolean =>
    lists.every((list) => list.every((value) => value < limit));

  need(v.length === u.length && height.length === u.length, 'as many values in v and height as in u');
  need(allBelow([u, v, height], QUANTIZED_MAX + 1), `coordinates from 0 to ${QUANTIZED_MAX}`);
  need(indices.length > 0 && indices.length % 3 === 0, `whole triangles, but has ${indices.length} indices`);
  need(allBelow([indices, ...Object.values(edges)], u.length), 'indices below that count');
  need(!normals || normals.length === 2 * u.length, 'two bytes of normal for each');
  need(
    !waterMask || [1, WATER_MASK_BYTES].includes(waterMask.length),
    `a water mask of 1 or ${WATER_MASK_BYTES} bytes`,
  );
}

/** Vertices that no triangle uses go last. */
function firstUseOrder({ u, indices }: QuantizedMesh): { order: number[]; newIndexOf: Int32Array } {
  const order: number[] = [];
  const newIndexOf = new Int32Array(u.length).fill(-1);
  function use(vertex: number): void {
    if (newIndexOf[vertex] < 0) newIndexOf[vertex] = order.push(vertex) - 1;
  }
  for (const vertex of indices) use(vertex);
  for (let vertex = 0; vertex < u.length; vertex++) use(vertex);
  return { order, newIndexOf };
}

function writeHeader(view: DataView, mesh: QuantizedMesh): void {
  const points = [
    [0, mesh.center],
    [32, mesh.boundingSphere.center],
    [64, mesh.horizonPoint],
  ] as const;
  for (const [at, { x, y, z }] of points) [x, y, z].forEach((value, i) => view.setFloat64(at + 8 * i, value, true));
  view.setFloat32(24, mesh.minHeight, true);
  view.setFloat32(28, mesh.maxHeight, true);
  view.setFloat64(56, mesh.boundingSphere.radius, true);
}

function extensionsOf(mesh: QuantizedMesh, order: number[]): QuantizedMesh['unknownExtensions'] {
  const { normals, waterMask, metadata } = mesh;
  const known = [];
  if (normals) {
    const data = new Uint8Array(2 * order.length).map((_, i) => normals[2 * order[i >> 1] + (i & 1)]);
    known.push({ id: NORMALS_ID, data });
  }
  if (waterMask) known.push({ id: WATER_MASK_ID, data: waterMask });
  if (metadata) {
    const json = new TextEncoder().encode(JSON.stringify(metadata));
    const data = new Uint8Array(4 + json.length);
    new DataView(data.buffer).setUint32(0, json.length, true);
    data.set(json, 4);
    known.push({ id: METADATA_ID, data });
  }
  return [...known, ...mesh.unknownExtensions];
}
