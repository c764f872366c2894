import { MeshBasicMaterial } from 'three';
import { expect, test } from 'vitest';
import { makeTerrainMaterial } from './make-terrain-material';

test('a material that has served one surface is refused for another', () => {
  const material = new MeshBasicMaterial();
  expect(makeTerrainMaterial(() => material, {})).toBe(material);
  expect(() => makeTerrainMaterial(() => material, {})).toThrow(/a new three.js material each time/);
});

test("an error in the application's function is named and kept as the cause", () => {
  const cause = new Error('no snow');
  const make = () => {
    throw cause;
  };
  const message = expect.stringContaining('no snow');
  expect(() => makeTerrainMaterial(make, {})).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message, cause }),
  );
});
