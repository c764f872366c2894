import { FloatingOrigin, GeoAnchor, GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { Color, DirectionalLight, HemisphereLight, MathUtils } from 'three/webgpu';
import { bundledSources } from '../../src/sources';
import { append, createDemo } from '../stage';
import { createTurbine } from './turbine';

const SITES = {
  Rockies: { lon: -105.44, lat: 37.5, range: 900, heading: 335, pitch: -4 },
  Kerguelen: { lon: 69.5, lat: -49.3, range: 900, heading: 335, pitch: -8 },
};

const demo = await createDemo(
  'Each turbine is a GeoAnchor, clamped to the ground. The origin follows the camera, so +Y is up on both sides of the planet.',
);
const { scene, camera, renderer } = demo;
const globe = demo.addGlobe(new GlobeTiles({ ...bundledSources(), origin: SITES.Rockies }));
const controls = new GlobeControls(globe, camera, renderer.domElement);
new FloatingOrigin(globe, camera);

for (const [name, site] of Object.entries(SITES)) {
  for (let index = -3; index <= 3; index++) {
    const place = { lon: site.lon + 0.0012 * index, lat: site.lat + 0.002 * index };
    globe.add(new GeoAnchor({ ...place, heading: 170, clampToGround: true }).add(createTurbine(index)));
  }
  append(demo.caption, 'button', name).onclick = () => void controls.flyTo(site);
}

// The lights are not carried, so they shine from above wherever the origin is.
const sun = new DirectionalLight(0xffecd2, 3.5);
sun.position.set(-1, 0.7, 0.5);
scene.add(sun, new HemisphereLight(0x9dbfff, 0x4a4036, 1));
const sky = (scene.background = new Color());

const readOut = append(demo.caption, 'p');
let moves = 0;
globe.addEventListener('reanchor', () => moves++);
controls.addEventListener('change', demo.requestFrame);
controls.setView(SITES.Rockies);

demo.onFrame(() => {
  controls.update();
  const { height } = globe.worldToGeodetic(camera.position);
  sky.set(0x8fb8e8).multiplyScalar(1 - MathUtils.smoothstep(height, 10_000, 100_000));
  readOut.textContent = `The camera is ${camera.position.length().toFixed(0)} m from the origin. Moves so far: ${moves}.`;
});
