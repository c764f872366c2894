import { GlobeTiles, MOON, quantizedMesh } from '@globe-tiles/three';
import { expect, onTestFinished, test } from 'vitest';
import { describeWithRealData, readRealJson, realDataFolder } from '../support/real-data';
import { startTileServer } from '../support/tile-server';

function globeWith(options) {
  const globe = new GlobeTiles(options);
  onTestFinished(() => globe.dispose());
  return globe;
}

test('the built-in Earth has a high Tibet, a low Amazon and seas at sea level', async () => {
  const globe = globeWith({});
  expect(globe.heightAt(88, 33)).toBeUndefined();
  const [tibet, amazon, pacific] = await globe.sampleHeights([
    { lon: 88, lat: 33 },
    { lon: -62, lat: -4 },
    { lon: -140, lat: 5 },
  ]);
  expect(Math.abs(tibet - 5000)).toBeLessThan(600);
  expect(Math.abs(amazon - 50)).toBeLessThan(100);
  expect(pacific).toBeCloseTo(0, 0);
  expect(globe.heightAt(88, 33)).toBe(tibet);
});

test('the Moon, and a globe with no terrain, have none of the Earth’s relief', async () => {
  for (const options of [{ ellipsoid: MOON }, { terrain: null }]) {
    expect(await globeWith(options).sampleHeights([{ lon: 88, lat: 33 }])).toEqual([0]);
  }
});

describeWithRealData('the Marburg pyramid', () => {
  test('gives the heights that CesiumJS does, to a centimetre', async () => {
    const { folder, heights } = readRealJson('terrain/expected.json').survey;
    const server = await startTileServer({ '/data/': realDataFolder });
    onTestFinished(() => server.close());
    const sampled = await globeWith({ terrain: quantizedMesh(`${server.url}/data/terrain/${folder}`) }).sampleHeights(
      heights,
    );
    expect(Math.max(...heights.map(({ height }, index) => Math.abs(sampled[index] - height)))).toBeLessThan(0.01);
    expect(server.requests.filter(({ status }) => status !== 200)).toEqual([]);
  });
});
