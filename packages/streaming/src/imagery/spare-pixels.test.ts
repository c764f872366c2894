import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withMipmaps } from './mipmaps';
import { keepSpare, takePixels } from './spare-pixels';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.runAllTimers().useRealTimers());

test('nothing of an earlier image shows in pixels that are used again', () => {
  const rgba = Uint8Array.from({ length: 4 * 256 * 256 }, (_, at) => (at * 7) % 251);
  const fresh = withMipmaps(rgba);
  const spare = takePixels().fill(255);
  keepSpare(spare);
  expect(withMipmaps(rgba) === spare).toBe(true);
  expect(Buffer.compare(spare, fresh)).toBe(0);
});

test('only so many spares are kept, and none once they stop coming', () => {
  const given = new Set(Array.from({ length: 100 }, takePixels));
  const countReused = () => Array.from({ length: 100 }, takePixels).filter((pixels) => given.has(pixels)).length;
  given.forEach(keepSpare);
  expect(countReused()).toBe(24);
  given.forEach(keepSpare);
  vi.advanceTimersByTime(1000);
  expect(countReused()).toBe(0);
});
