import { expect, test } from 'vitest';
import { useDemos } from '../support/browser';

const lab = useDemos('light', 'sky');
const viewport = { width: 200, height: 120 };
const count = ({ pixels }, matches) => pixels.filter(matches).length;

test('the light example lowers its snow line', async () => {
  const { page, picture } = await lab.openDemo('light', { viewport });
  // The lower half of the picture is forest, which has little blue.
  const isSnow = ([, , blue], at) => blue > 90 && at > (viewport.width * viewport.height) / 2;
  const before = count(await picture('demo-light'), isSnow);
  await page.getByLabel('Snow line').fill('2300');
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(async () => count(await picture(), isSnow), { timeout: 30_000 }).toBeGreaterThan(before + 1000);
});

test('the sky example opens on a blue Earth in black space', async () => {
  const { picture, warnings } = await lab.openDemo('sky', { viewport });
  const shot = await picture('demo-sky');
  expect(shot.at(2, 2)).toEqual([0, 0, 0]);
  expect(count(shot, ([red, , blue]) => blue > red + 40)).toBeGreaterThan(1500);
  expect(warnings).toEqual([]);
});
