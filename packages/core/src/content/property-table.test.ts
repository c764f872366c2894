import { expect, test } from 'vitest';
import { bytesOf, f32, u16, u32, u8 } from '../../../../test/support/content-files';
import { columnValue, columnWithSemantic, readPropertyTable, tableRow } from './property-table';

const ENUMS = {
  kind: {
    valueType: 'INT8',
    values: [
      { name: 'oak', value: -3 },
      { name: 'ash', value: 7 },
      { name: 'none', value: 0 },
    ],
  },
};

/** Reads a table of one property. Its views start at an odd byte, as they may in a file. */
function tableOf(property, stored, count) {
  const views = [];
  const column = Object.entries(stored).map(([key, value]) =>
    ArrayBuffer.isView(value) ? [key, views.push(u8(0, [...bytesOf(value)]).subarray(1)) - 1] : [key, value],
  );
  const schema = { enums: ENUMS, classes: { thing: { properties: { value: property } } } };
  const properties = column.length ? { value: Object.fromEntries(column) } : {};
  return readPropertyTable({ class: 'thing', count, properties }, schema, (index) => views[index]);
}

const scalar = (componentType, more = {}) => ({ type: 'SCALAR', componentType, ...more });

test.each([
  ['doubles', scalar('FLOAT64'), { values: new Float64Array([0.1, -1e300]) }, [0.1, -1e300]],
  ['64-bit integers', scalar('INT64'), { values: new BigInt64Array([-5n, 2n ** 60n + 1n]) }, [-5, 2n ** 60n + 1n]],
  ['normalized, floored at −1', scalar('INT8', { normalized: true }), { values: new Int8Array([127, -128]) }, [1, -1]],
  ['offset and scale', scalar('UINT8', { normalized: true, offset: 10, scale: 5 }), { values: u8(0, 51) }, [10, 11]],
  ["the table's own scale", scalar('FLOAT32', { scale: 5 }), { values: f32(1, 2), scale: 3 }, [3, 6]],
  ['noData that f32 cannot hold', scalar('FLOAT32', { noData: -0.1, default: 9 }), { values: f32(-0.1, 2) }, [9, 2]],
  ['noData with no default', scalar('UINT8', { noData: 255 }), { values: u8(255, 2) }, [undefined, 2]],
  ['a column that is left out', scalar('UINT8', { default: 4 }), {}, [4, 4]],
  [
    'vectors',
    { type: 'VEC2', componentType: 'FLOAT32', offset: [10, 20] },
    { values: f32(1, 2, 3, 4) },
    [
      [11, 22],
      [13, 24],
    ],
  ],
  ['matrices', { type: 'MAT2', componentType: 'UINT16' }, { values: u16(1, 2, 3, 4) }, [[1, 2, 3, 4]]],
  ['booleans', { type: 'BOOLEAN' }, { values: u8(0b101) }, [true, false, true]],
  [
    'strings',
    { type: 'STRING' },
    { values: bytesOf('Köln東'), stringOffsets: u8(0, 5, 5, 8), stringOffsetType: 'UINT8' },
    ['Köln', '', '東'],
  ],
  [
    'enums',
    { type: 'ENUM', enumType: 'kind', noData: 'none' },
    { values: new Int8Array([7, -3, 0]) },
    ['ash', 'oak', undefined],
  ],
  [
    'fixed arrays of booleans',
    { type: 'BOOLEAN', array: true, count: 5 },
    { values: u8(0b00100001, 0b10) },
    [
      [true, false, false, false, false],
      [true, false, false, false, true],
    ],
  ],
  [
    'varying arrays of vectors',
    { type: 'VEC2', componentType: 'UINT8', array: true },
    { values: u8(1, 2, 3, 4, 5, 6), arrayOffsets: new BigUint64Array([0n, 2n, 2n, 3n]), arrayOffsetType: 'UINT64' },
    [
      [
        [1, 2],
        [3, 4],
      ],
      [],
      [[5, 6]],
    ],
  ],
  [
    'varying arrays of strings',
    { type: 'STRING', array: true },
    { values: bytesOf('abcd'), stringOffsets: u32(0, 1, 3, 4), arrayOffsets: u32(0, 2, 3) },
    [['a', 'bc'], ['d']],
  ],
])('reads %s', (_, property, stored, expected) => {
  const table = tableOf(property, stored, expected.length);
  expect(expected.map((_, row) => tableRow(table, row).value)).toEqual(expected);
  expect(tableRow(table, expected.length)).toEqual({});
});

test('finds a column by its semantic', () => {
  const table = tableOf(scalar('FLOAT32', { semantic: 'TILE_GEOMETRIC_ERROR' }), { values: f32(8, 4) }, 2);
  expect(columnValue(columnWithSemantic(table, 'TILE_GEOMETRIC_ERROR'), 1)).toBe(4);
  expect(columnWithSemantic(table, 'TILE_BOUNDING_BOX')).toBeUndefined();
});

test.each([
  ['more rows than bytes', scalar('FLOAT32'), { values: f32(1) }, 2 ** 40, /"value" needs bytes/],
  ['offsets that fall', { type: 'STRING' }, { values: u8(65, 66), stringOffsets: u32(0, 2, 1) }, 2, /out of order/],
  ['offsets past the values', { type: 'STRING' }, { values: u8(65), stringOffsets: u32(0, 9) }, 1, /needs bytes/],
  ['an unknown type', scalar('FLOAT16'), { values: u8(0, 0) }, 1, /unknown type.*FLOAT16/],
  ['an unknown enum', { type: 'ENUM', enumType: 'constructor' }, { values: u8(0, 0) }, 1, /no metadata enum/],
])('refuses %s', (_, property, stored, count, message) => {
  expect(() => tableOf(property, stored, count)).toThrow(
    expect.objectContaining({ code: 'invalid-data', message: expect.stringMatching(message) }),
  );
});
