import { Group, MeshBasicMaterial, Vector3 } from 'three';
import { context } from 'three/tsl';
import { expect, test } from 'vitest';
import { GeoAnchor, GlobeTiles, MARS } from '../index';
import { makePrecise } from './precise-nodes';

const bareGlobe = (options) => new GlobeTiles({ terrain: null, imagery: null, ...options });
function expectEcef(globe, anchor, local, ecef) {
  const actual = globe.worldToEcef(anchor.localToWorld(new Vector3(...local)));
  expect(actual.distanceTo(new Vector3(...ecef))).toBeLessThan(1e-6);
}

test('it has east +X, up +Y and north −Z, turned clockwise by its heading and scaled by its scale', () => {
  const globe = bareGlobe({ origin: { lon: 170, lat: 20 } });
  const anchor = new GeoAnchor({ lon: 0, lat: 0, height: 10 });
  globe.add(anchor);
  expectEcef(globe, anchor, [1, 2, -3], [6378149, 1, 3]);
  anchor.heading = 90;
  anchor.scale.setScalar(2);
  expectEcef(globe, anchor, [0, 0, -3], [6378147, 6, 0]);
  Object.assign(anchor, { lon: 90, height: 0 });
  expectEcef(globe, anchor, [0, 0, -3], [-6, 6378137, 0]);
});

test('it keeps its place through groups, new origins and a move to another body', () => {
  const [earth, mars] = [bareGlobe(), bareGlobe({ ellipsoid: MARS })];
  const anchor = new GeoAnchor({ lon: 0, lat: 90 });
  const group = new Group().add(anchor);
  earth.add(group);
  group.position.set(5, 6, 7);
  group.rotation.x = earth.rotation.z = 1;
  expectEcef(earth, anchor, [0, 1, 0], [0, 0, 6356753.314245]);
  mars.add(group);
  expectEcef(mars, anchor, [0, 1, 0], [0, 0, 3376201]);
  mars.reanchor({ lon: 0, lat: 90, height: -4 }, { reorient: true });
  expect(new Vector3().setFromMatrixPosition(anchor.matrixWorld).y).toBeCloseTo(4, 6);
});

test('a clone has the same settings, and a bad setting is refused and changes nothing', () => {
  const settings = { lon: 1, lat: 2, height: 3, heading: 4, clampToGround: true };
  const anchor = new GeoAnchor(settings);
  expect(() => anchor.set({ lon: 9, lat: 91 })).toThrow(/GeoAnchor needs .* lat from/);
  expect(() => (anchor.heading = NaN)).toThrow(/finite heading/);
  expect(() => new GeoAnchor({ lat: 5 })).toThrow(/finite lon/);
  for (const [name, value] of Object.entries(settings)) expect(anchor.clone()[name]).toBe(value);
});

test('a material is made precise once, and keeps a context of its own', () => {
  const material = Object.assign(new MeshBasicMaterial(), { contextNode: context({ mine: 1 }) });
  makePrecise(material);
  makePrecise(material);
  expect(material.version).toBe(1);
  expect(Object.keys(material.contextNode.getFlowContextData()).sort()).toEqual([
    'mine',
    'modelNormalViewMatrix',
    'modelViewMatrix',
  ]);
});
