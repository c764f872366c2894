// 3DTILES_batch_table_hierarchy: features are instances of classes, and inherit from any number of parents.
import { entryOf, listOf, objectOf, wholeNumber, type Json } from './checks';
import { setProperty } from './property-table';

export type ColumnReader = (
  stored: unknown,
  length: number,
  name: string,
  defaultType?: string,
) => (row: number) => unknown;

/** Gives a function that adds an instance's own and inherited properties. The nearest ancestor's value stands. */
export function readHierarchy(json: Json, readColumn: ColumnReader): (id: number, properties: Json) => void {
  const count = wholeNumber(json.instancesLength, "The hierarchy's instancesLength");
  const classes = listOf(json.classes).map((definition) => {
    const { length, instances } = objectOf(definition);
    const rows = wholeNumber(length, 'The length of a hierarchy class');
    const columns = Object.entries(objectOf(instances)).map(([name, stored]) => ({
      name,
      valueAt: readColumn(stored, rows, name),
    }));
    return { columns, rowsUsed: 0 };
  });

  /** Grows as it reads, so a length that the file cannot back up fails before it costs anything. */
  function readList(name: string, length: number): number[] {
    const valueAt = readColumn(json[name], length, name, 'UNSIGNED_SHORT');
    const label = `An entry of the hierarchy's ${name}`;
    const list: number[] = [];
    while (list.length < length) list.push(wholeNumber(valueAt(list.length), label));
    return list;
  }

  const classIds = readList('classIds', count);
  const rows = classIds.map((classId) => (entryOf(classes, classId, 'hierarchy class'), classes[classId].rowsUsed++));
  const parentCounts = json.parentCounts ? readList('parentCounts', count) : classIds.map(() => 1);
  const firstParents = [0];
  for (const parents of parentCounts) firstParents.push(firstParents[firstParents.length - 1] + parents);
  const parentIds = json.parentIds ? readList('parentIds', firstParents[count]) : [];

  return (id, properties) => {
    // A set visits what is added while it is walked, and each only once, so cycles end.
    const family = new Set([id]);
    for (const member of family) {
      if (member >= count) continue;
      for (const { name, valueAt } of classes[classIds[member]].columns) {
        setProperty(properties, name, valueAt(rows[member]));
      }
      for (const parent of parentIds.slice(firstParents[member], firstParents[member + 1])) family.add(parent);
    }
  };
}
