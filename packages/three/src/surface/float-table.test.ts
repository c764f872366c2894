import { expect, test } from 'vitest';
import { FloatTable } from './float-table';

test('only the layers whose values have changed are sent again', () => {
  const table = new FloatTable(3, 7, 2);
  const { texture } = table;
  expect(texture.image).toMatchObject({ width: 3, height: 2, depth: 4 });
  table.set(0, 0, 0.1, 0, 0, 0);
  table.flush();
  texture.clearLayerUpdates();
  const { version } = texture;

  table.set(0, 0, 0.1, 0, 0, 0);
  table.flush();
  expect(texture.version).toBe(version);

  table.set(3, 2, 1, 2, 3, 4);
  table.set(6, 0, 5, 0, 0, 0);
  table.flush();
  expect(texture.version).toBe(version + 1);
  expect([...texture.layerUpdates]).toEqual([1, 3]);
  expect([...texture.image.data.subarray(44, 48)]).toEqual([1, 2, 3, 4]);
});
