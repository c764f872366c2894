import { expect, test } from 'vitest';
import { WaterMasks } from './water-masks';

const BYTES = 256 * 256;
const masksOf = (count) => Array.from({ length: count }, (_, order) => new Uint8Array(BYTES).fill(order % 256));

test('more masks than a device has layers each keep their own slot', () => {
  const store = new WaterMasks();
  const masks = masksOf(300);
  store.hold(masks, Infinity);
  const { width, height, depth, data } = store.texture.image;
  expect(depth).toBeLessThanOrEqual(256);
  expect([width * height * depth, height]).toEqual([store.bytes, 256 * store.slotsPerLayer]);
  expect(masks.map((mask) => data[store.slotOf(mask) * BYTES])).toEqual(masks.map((mask) => mask[0]));
});

test('only new masks are sent', () => {
  const store = new WaterMasks();
  const [first, second, third] = masksOf(3);
  store.hold([first, second], Infinity);
  const { texture } = store;
  texture.clearLayerUpdates();
  store.hold([second, third], Infinity);
  expect(store.texture).toBe(texture);
  expect([[...texture.layerUpdates], store.slotOf(first)]).toEqual([[store.slotOf(third)], -1]);
});

test('the last masks go without when room is short, and no masks take no room', () => {
  const store = new WaterMasks();
  const masks = masksOf(5);
  store.hold(masks, Infinity);
  store.hold(masks, 3.5 * BYTES);
  expect(store.bytes).toBe(3 * BYTES);
  expect(masks.map((mask) => store.slotOf(mask) >= 0)).toEqual([true, true, true, false, false]);
  store.hold([], Infinity);
  expect(store.bytes).toBe(0);
});
