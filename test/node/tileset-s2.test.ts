import { expect, test } from 'vitest';
import { TilesetSimulator } from '../support/tileset-simulator';

const cell = (token) => ({
  extensions: { '3DTILES_bounding_volume_S2': { token, minimumHeight: 0, maximumHeight: 2000 } },
});
const ALL_AVAILABLE = {
  tileAvailability: { constant: 1 },
  contentAvailability: [{ constant: 1 }],
  childSubtreeAvailability: { constant: 1 },
};

/** The six faces of the S2 cube, each an implicit quadtree of 11 levels. */
const planet = {
  asset: { version: '1.1' },
  extensionsRequired: ['3DTILES_bounding_volume_S2'],
  geometricError: 1e8,
  root: {
    boundingVolume: { sphere: [0, 0, 0, 6.4e6] },
    geometricError: 1e7,
    refine: 'REPLACE',
    children: [...'13579b'].map((token, face) => ({
      boundingVolume: cell(token),
      geometricError: 1e5,
      content: { uri: `${face}/{level}-{x}-{y}.glb` },
      implicitTiling: {
        subdivisionScheme: 'QUADTREE',
        subtreeLevels: 4,
        availableLevels: 11,
        subtrees: { uri: `${face}/{level}-{x}-{y}.json` },
      },
    })),
  },
};

test('a planet of implicit S2 faces refines to the cell under the camera', async () => {
  const simulator = new TilesetSimulator((path) =>
    path === 'tileset.json' ? planet : path.endsWith('.json') ? ALL_AVAILABLE : undefined,
  );
  // The cell 89c6c7, over Philadelphia, is (52, 685) at level 10 of face 4.
  await simulator.settle({ lon: -75.2, lat: 39.96, range: 2500 });
  expect(simulator.errors).toEqual([]);
  const deeperThanAQuarterOfAFace = (name) => parseInt(name.split('/')[1]) > 1;
  expect(simulator.shown().filter(deeperThanAQuarterOfAFace)).toEqual(['4/10-52-685']);
  expect(simulator.requested(/^[0-35]\/[2-9].*glb/)).toEqual([]);
});
