import { expect, test } from 'vitest';
import { useDemos } from '../support/browser';

const lab = useDemos('physics', 'queries');
const isRed = ([red, green, blue]) => red > 130 && red > 1.5 * green && red > 1.5 * blue;

// Drawing in software takes nearly all the time, and far less of it on a small screen.
const SMALL = { viewport: { width: 120, height: 80 } };

test('the physics example rolls its balls down the mountain, and swaps their ground', async () => {
  const { page, picture } = await lab.openDemo('physics', SMALL);
  await page.getByText(/of level 11\. The first ball is [1-9]\d+ m down/).waitFor();
  expect((await picture('physics')).pixels.filter(isRed).length).toBeGreaterThan(0);
  await page.getByText('Coarse or fine ground').dispatchEvent('click');
  await page.getByText(/of level 9\./).waitFor();
});

test('the queries example tells the place under the pointer, and surveys up to a click', async () => {
  const { page, picture } = await lab.openDemo('queries', SMALL);
  // From 105.54° W, 37.56° N to 105.43° W, 37.59° N is 9,717 m east and 3,330 m north, over Blanca Peak.
  await page.getByText(/^1027\d m long, up to 4[1-3]\d\d m\. The view is blocked/).waitFor();
  await page.addStyleTag({ content: 'header, footer { pointer-events: none }' });
  await page.mouse.click(60, 40);
  await page.getByText(/^-105\.4900°, 37\.5800°, \d{4} m$/).waitFor();
  // From there to the middle of the view is 5,299 m west and 1,110 m south.
  await page.getByText(/^541\d m long/).waitFor();
  expect((await picture('queries')).pixels.filter(isRed).length).toBeGreaterThan(0);
});
