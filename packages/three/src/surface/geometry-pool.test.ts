import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridMesh } from '../../../../test/support/meshes';
import { chunksFor, GeometryPool } from './geometry-pool';

const MESHES = [1, 3, 7, 12].map((cells) => gridMesh({ cells }));
const ROWS = 8;

/** Each triangle that has three corners, spelt out in full. */
function trianglesOf(vertices, indices, row = 0) {
  const spell = (index) =>
    vertices
      .subarray(6 * index, 6 * index + 6)
      .map((value, part) => value + (part === 3 ? 2 * row : 0))
      .join();
  const triangles = [];
  for (let at = 0; at < indices.length; at += 3) {
    if (indices[at] !== indices[at + 1])
      triangles.push([0, 1, 2].map((corner) => spell(indices[at + corner])).join(' '));
  }
  return triangles;
}

/** Stands in for a GPU, which gets only the ranges that are marked. */
function upload(buffer, copy) {
  for (const { start, count } of buffer.updateRanges) copy.set(buffer.array.subarray(start, start + count), start);
  buffer.clearUpdateRanges();
}

test('after any adds and removes, the GPU draws exactly the meshes that are in the pool', () => {
  const change = fc.record({ row: fc.nat(ROWS - 1), mesh: fc.option(fc.nat(MESHES.length - 1), { freq: 3 }) });
  const frame = fc.record({ changes: fc.array(change), isDrawn: fc.boolean() });
  fc.assert(
    fc.property(fc.array(frame), (frames) => {
      const largest = chunksFor(MESHES.at(-1));
      const pool = new GeometryPool({ vertices: ROWS * largest.vertices, indices: ROWS * largest.indices });
      const { index, attributes, drawRange } = pool.geometry;
      const [vertices, indices] = [attributes.position.data.array.slice(), index.array.slice()];
      const held = new Map();
      for (const { changes, isDrawn } of frames) {
        for (const { row, mesh } of changes) {
          if (held.has(row)) pool.remove(held.get(row).allocation);
          held.delete(row);
          if (mesh !== null) held.set(row, { mesh: MESHES[mesh], allocation: pool.add(MESHES[mesh], row) });
        }
        pool.flush();
        if (!isDrawn) continue;
        upload(attributes.position.data, vertices);
        upload(index, indices);
        const expected = [...held].flatMap(([row, { mesh }]) => trianglesOf(mesh.vertices, mesh.indices, row));
        expect(trianglesOf(vertices, indices.subarray(0, drawRange.count)).sort().join()).toBe(expected.sort().join());
      }
    }),
    { numRuns: 60 },
  );
});

test('a full pool is never worn out, and its ranges do not pile up while nothing is drawn', () => {
  const pool = new GeometryPool(chunksFor(MESHES[3]));
  let allocation = pool.add(MESHES[3], 0);
  for (let frame = 0; frame < 1000; frame++) {
    pool.remove(allocation);
    allocation = pool.add(MESHES[frame % 4], 0);
    pool.flush();
  }
  const { index, attributes, drawRange } = pool.geometry;
  const drawn = trianglesOf(attributes.position.data.array, index.array.subarray(0, drawRange.count));
  expect(drawn.sort()).toEqual(trianglesOf(MESHES[3].vertices, MESHES[3].indices).sort());
  expect(index.updateRanges.length).toBeLessThanOrEqual(256);
});
