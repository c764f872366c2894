import { expect, test } from 'vitest';
import { freshnessOf } from './freshness';

const NOW = Date.UTC(2030, 0, 10);
const DATE = 'Sun, 06 Nov 1994 08:00:00 GMT';

test.each([
  [{ 'cache-control': 'public, max-age=600' }, 600, true],
  [{ 'cache-control': 'private, MAX-AGE=600, must-revalidate' }, 600, false],
  [{ 'cache-control': 's-maxage=9000, max-age=600', age: '100' }, 500, true],
  [{ 'cache-control': 'max-age=60', date: DATE, expires: 'Sun, 06 Nov 1994 09:00:00 GMT' }, 60, true],
  [{ date: DATE, expires: 'Sun, 06 Nov 1994 09:00:00 GMT' }, 3600, true],
  [{ expires: 'never' }, 0, true],
  [{ date: DATE, 'last-modified': 'Sun, 06 Nov 1994 07:00:00 GMT' }, 360, true],
  [{ date: DATE, 'last-modified': 'Sat, 06 Nov 1993 07:00:00 GMT' }, 86_400, true],
  [{}, 0, true],
])('%o is fresh for %i s', (headers, seconds, mayServeStale) => {
  expect(freshnessOf(new Headers(headers), NOW)).toEqual({ freshUntil: NOW + 1000 * seconds, mayServeStale });
});

test.each([
  { 'cache-control': 'no-store, max-age=600' },
  { 'cache-control': 'no-cache, max-age=600' },
  { 'cache-control': 'max-age=0, must-revalidate' },
  { 'cache-control': 'max-age=600', vary: '*' },
])('%o is not stored', (headers) => {
  expect(freshnessOf(new Headers(headers), NOW)).toBeUndefined();
});
