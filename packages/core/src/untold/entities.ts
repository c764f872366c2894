import { affineProduct } from '../content/affine';
import { invalid } from '../content/checks';
import type { Container } from './container';
import type { Fields } from './fields';

/** The matrix that takes each entity to the scene, by its id. Parents may come after their children. */
export function readEntities(container: Container): Map<number, number[]> {
  const records = new Map<number, Fields>();
  for (const record of container.table('entity', 136, 8)) {
    if (records.has(record.u32(0))) throw invalid(`${record.name} has the id ${record.u32(0)}, as another does.`);
    records.set(record.u32(0), record);
  }

  const matrices = new Map<number, number[]>();
  for (const first of records.values()) {
    const unplaced: Fields[] = [];
    let id: number | undefined = first.u32(0);
    while (id !== undefined && !matrices.has(id)) {
      const record = records.get(id);
      if (!record) throw invalid(`${unplaced.at(-1)?.name} has the unknown parent ${id}.`);
      if (unplaced.push(record) > records.size) throw invalid(`${record.name} is in a cycle of parents.`);
      id = record.reference(4);
    }
    let matrix = id === undefined ? container.rootMatrix : (matrices.get(id) as number[]);
    for (const record of unplaced.reverse()) {
      matrix = affineProduct(matrix, record.floats(72, 16, 'transform'));
      if (!matrix.every(Number.isFinite)) throw invalid(`${record.name} is scaled past any finite size.`);
      matrices.set(record.u32(0), matrix);
    }
  }
  return matrices;
}
