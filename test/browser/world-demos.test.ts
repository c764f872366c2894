import { expect, test } from 'vitest';
import { useDemos } from '../support/browser';
import { pixelsWhere } from '../support/picture-measures';

const lab = useDemos('moon', 'anchors');

test('the Moon example has grey ground, a blue Earth in a black sky, and its credits', async () => {
  const { page, picture, warnings } = await lab.openDemo('moon');
  const shot = await picture('demo-moon');
  expect(shot.at(2, 2)).toEqual([0, 0, 0]);
  const ground = shot.at(0.9 * shot.width, 0.6 * shot.height);
  expect(Math.min(...ground)).toBeGreaterThan(30);
  expect(Math.max(...ground) - Math.min(...ground)).toBeLessThan(12);
  const ocean = pixelsWhere(shot, ([red, , blue]) => blue > red + 30);
  expect(ocean.length).toBeGreaterThan(15);
  for (const [, y] of ocean) expect(y).toBeLessThan(shot.height / 2);
  expect(await page.locator('footer').textContent()).toMatch(
    /(?=.*Relief: generated)(?=.*Clementine)(?=.*Blue Marble)/,
  );
  expect(warnings).toEqual([]);
});

test('the anchors example goes to the far side of the planet, and takes the origin along', async () => {
  const viewport = { width: 240, height: 150 };
  const { page, settle, picture } = await lab.openDemo('anchors', { viewport, reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Kerguelen' }).dispatchEvent('click');
  await page.getByText(/is \d{1,4} m from the origin\. Moves so far: 1\./).waitFor();
  await settle();
  const shot = await picture('demo-anchors');
  const [[skyRed, , skyBlue], ground] = [shot.at(2, 2), shot.at(2, 148)];
  expect(skyBlue - skyRed).toBeGreaterThan(60);
  expect(ground).not.toEqual(shot.at(2, 2));
});
