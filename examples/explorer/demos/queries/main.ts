import {
  GlobeControls,
  GlobeTiles,
  heightProfile,
  placeUnderPointer,
  raycastMostDetailed,
  type Place,
} from '@globe-tiles/three';
import {
  BufferGeometry,
  Color,
  DirectionalLight,
  HemisphereLight,
  Line,
  LineBasicMaterial,
  Raycaster,
} from 'three/webgpu';
import { bundledSources } from '../../src/sources';
import { append, createDemo } from '../stage';
import { drawChart } from './chart';

const WEST = { lon: -105.54, lat: 37.56 };
const EAST = { lon: -105.43, lat: 37.59 };
/** Metres above the ground, at each end of the line of sight. */
const MAST = 30;

const demo = await createDemo(
  'Click the ground to draw a height profile from the last point, and test the line of sight.',
);
const { scene, camera, renderer, caption } = demo;
const canvas = renderer.domElement;
const globe = demo.addGlobe(new GlobeTiles({ ...bundledSources(), origin: WEST }));
const controls = new GlobeControls(globe, camera, canvas);
controls.addEventListener('change', demo.requestFrame);
controls.setView({ lon: -105.49, lat: 37.58, range: 13_000, heading: 350, pitch: -30 });
demo.onFrame(() => controls.update());

const sun = new DirectionalLight(0xffecd2, 3);
sun.position.set(-1, 0.8, 0.5);
const trail = new Line(new BufferGeometry(), new LineBasicMaterial({ color: 0xff3010 }));
scene.add(sun, new HemisphereLight(0x9dbfff, 0x4a4036, 1), trail);
scene.background = new Color(0x8fb8e8);

const chart = append(caption, 'div');
const [summary, underPointer] = [append(caption, 'p'), append(caption, 'p')];
let lastPlace: Place = WEST;

async function surveyTo(place: Place): Promise<void> {
  const path = [lastPlace, (lastPlace = place)];
  const profile = await heightProfile(globe, path);
  const points = profile.map((point) => globe.geodeticToWorld({ ...point, height: point.height + MAST }));
  const [from, to] = [points[0], points[points.length - 1]];
  const sight = new Raycaster(from, to.clone().sub(from).normalize(), 0, from.distanceTo(to));
  const obstacle = sight.far > 0 ? await raycastMostDetailed(globe, sight) : undefined;
  if (place !== lastPlace) return;

  trail.geometry.dispose();
  trail.geometry = new BufferGeometry().setFromPoints(points);
  drawChart(chart, profile);
  const top = Math.max(...profile.map(({ height }) => height));
  const view = obstacle ? `blocked after ${obstacle.distance.toFixed(0)} m` : 'clear';
  summary.textContent = `${profile[profile.length - 1].distance.toFixed(0)} m long, up to ${top.toFixed(0)} m. The view is ${view}.`;
  demo.requestFrame();
}
void surveyTo(EAST);

let travel = 0;
canvas.addEventListener('pointerdown', () => (travel = 0));
canvas.addEventListener('pointermove', (event) => {
  travel += Math.hypot(event.movementX, event.movementY);
  const place = placeUnderPointer(globe, event, camera, canvas);
  underPointer.textContent = place
    ? `${place.lon.toFixed(4)}°, ${place.lat.toFixed(4)}°, ${place.height.toFixed(0)} m`
    : 'Sky';
});
canvas.addEventListener('click', (event) => {
  const place = placeUnderPointer(globe, event, camera, canvas);
  // A drag ends in a click too.
  if (place && travel < 5) void surveyTo(place);
});
