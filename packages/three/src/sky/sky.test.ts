import { DirectionalLight, PointLight, Scene, Vector3 } from 'three';
import { MeshBasicNodeMaterial } from 'three/webgpu';
import { expect, test } from 'vitest';
import { GlobeTiles } from '../globe-tiles';
import { waterMaterial } from '../water/water-material';
import { Band, computeLightTable, texelIndex } from './light-table';
import { Sky } from './sky';

const AIR = { radius: 6378, haze: 0 };
const table = computeLightTable(AIR);
const depthOfGreen = (sine) => -Math.log(table[texelIndex(AIR, Band.sunlight, 0, sine) + 1]);

test('sunlight is dimmed by the published depth of the air, and gone after sunset', () => {
  // At 550 nm, Rayleigh scattering has an optical depth of about 0.1, and 300 Dobson units of ozone about 0.03.
  expect(Math.abs(depthOfGreen(1) - 0.13)).toBeLessThan(0.01);
  // Kasten and Young's air mass, for a sun 30° and 10° up.
  expect(Math.abs(depthOfGreen(0.5) / depthOfGreen(1) / 1.994 - 1)).toBeLessThan(0.05);
  expect(Math.abs(depthOfGreen(0.1736) / depthOfGreen(1) / 5.586 - 1)).toBeLessThan(0.05);
  expect(depthOfGreen(-0.02)).toBe(Infinity);
  expect(table.every((value) => value >= 0 && value <= 1)).toBe(true);
});

test("the sun's light is aimed at its target from the sun of the date", () => {
  const scene = new Scene();
  const globe = new GlobeTiles({ terrain: null, imagery: null, origin: { lon: -105.1786, lat: 39.742476 } });
  const sun = new DirectionalLight();
  sun.target.position.set(100, 200, 300);
  new Sky(scene.add(globe), globe, { sun, date: new Date('2003-10-17T19:30:30Z') });
  scene.updateMatrixWorld();
  const { x, y, z } = new Vector3().setFromMatrixPosition(sun.matrixWorld).sub(sun.target.position).normalize();
  // The example of NREL/TP-560-34302, before refraction.
  expect((Math.asin(y) * 180) / Math.PI).toBeCloseTo(39.872, 1);
  expect(180 + (Math.atan2(-x, z) * 180) / Math.PI).toBeCloseTo(194.34, 1);
  globe.dispose();
});

test('bad options are refused by name, and leave the scene alone', () => {
  const scene = new Scene();
  const globe = new GlobeTiles({ terrain: null, imagery: null });
  const bad = { haze: -1, nightLight: 2, adaptation: NaN, date: 'today', sun: new PointLight() };
  for (const [name, value] of Object.entries(bad)) {
    expect(() => new Sky(scene, globe, { [name]: value })).toThrow(`${name} must be`);
  }
  expect(() => new Sky(globe, scene)).toThrow('a Scene and then a GlobeTiles');
  expect(scene.children).toEqual([]);
  expect(() => waterMaterial({}, { waves: 3 })).toThrow('waves must be');
  expect(() => waterMaterial({}, { land: new MeshBasicNodeMaterial() })).toThrow('land must be');
  globe.dispose();
});
