import { GlobeControls, GlobeTiles, sunDirection } from '@globe-tiles/three';
import { Sky, waterMaterial } from '@globe-tiles/three/tsl';
import { ACESFilmicToneMapping } from 'three/webgpu';
import { bundledSources } from '../../src/sources';
import { append, createDemo } from '../stage';

const NOON_UTC = Date.parse('2025-09-21T12:00Z');
/** Each has its hours after that. */
const SCENES = {
  Orbit: { hours: 9.3, view: { lon: -85, lat: 22, range: 12e6, heading: 0, pitch: -90 } },
  Mountains: { hours: 11.4, view: { lon: -105.486, lat: 37.585, range: 11_000, heading: 350, pitch: -9 } },
  Dusk: { hours: 12.92, view: { lon: -105.486, lat: 37.585, range: 14_000, heading: 262, pitch: -5 } },
  Sea: { hours: 13.9, view: { lon: -125, lat: 36, range: 300, heading: 262, pitch: -7 } },
};

const demo = await createDemo('One atmosphere, from orbit to the sea. The loop runs only while ripples are in view.');
const { scene, camera, renderer } = demo;
renderer.toneMapping = ACESFilmicToneMapping;

const globe = demo.addGlobe(new GlobeTiles(bundledSources()));
const sky = new Sky(scene, globe);
globe.terrainMaterial = (ground) => waterMaterial(ground, { sky });

const controls = new GlobeControls(globe, camera, renderer.domElement);
controls.addEventListener('change', demo.requestFrame);

const hours = append(append(append(demo.caption, 'p'), 'label', 'Time of day '), 'input');
Object.assign(hours, { type: 'range', min: 0, max: 24, step: 'any', oninput: demo.requestFrame });

function show({ hours: value, view }: typeof SCENES.Orbit): void {
  hours.valueAsNumber = value;
  controls.setView(view);
}
for (const [name, choice] of Object.entries(SCENES)) append(demo.caption, 'button', name).onclick = () => show(choice);
show(SCENES.Orbit);

demo.onFrame(() => {
  controls.update();
  sunDirection(NOON_UTC + hours.valueAsNumber * 3_600_000, sky.sunDirection);
});
