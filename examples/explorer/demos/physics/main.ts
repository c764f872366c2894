import { GlobeControls, GlobeTiles } from '@globe-tiles/three';
import {
  Color,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
  SphereGeometry,
  Vector3,
} from 'three/webgpu';
import { bundledSources } from '../../src/sources';
import { append, createDemo } from '../stage';
import { BallGame, STEP_SECONDS } from './ball-game';

/** The top of the east face of Blanca Peak. */
const START = { lon: -105.4838, lat: 37.576, height: 4180 };
const BALL_SIZE = 9;

const demo = await createDemo('Jolt rolls balls down Blanca Peak. They keep their ground when you look away.');
const { scene, camera, renderer, caption } = demo;
const globe = demo.addGlobe(new GlobeTiles({ ...bundledSources(), origin: START }));
const controls = new GlobeControls(globe, camera, renderer.domElement);
controls.addEventListener('change', demo.requestFrame);
controls.setView({ lon: -105.481, lat: 37.576, range: 950, heading: 290, pitch: -6 });

const sun = new DirectionalLight(0xffecd2, 3);
sun.position.set(0.6, 0.7, 1);
scene.add(sun, new HemisphereLight(0x9dbfff, 0x4a4036, 1));
scene.background = new Color(0x8fb8e8);

const game = new BallGame(globe);
game.feed.addEventListener('needs-update', demo.requestFrame);
const sphere = new SphereGeometry(BALL_SIZE, 20, 12);
const paints = [0xff2a10, 0xffb400, 0x1060ff].map((color) => new MeshStandardMaterial({ color, roughness: 0.35 }));

const places = Array.from({ length: 24 }, (_, index) => ({
  lon: START.lon + 0.0003 * Math.floor(index / 8),
  lat: START.lat + 0.0003 * ((index % 8) - 4),
}));
const heights = await globe.sampleHeights(places);

function throwBalls(): void {
  game.clear();
  places.forEach((place, index) => {
    const ball = new Mesh(sphere, paints[index % paints.length]);
    globe.geodeticToWorld({ ...place, height: heights[index] + 1.5 * BALL_SIZE }, ball.position);
    scene.add(ball);
    game.throw(ball, BALL_SIZE, new Vector3(25, -12, 0));
  });
  demo.requestFrame();
}
throwBalls();
append(caption, 'button', 'Throw again').onclick = throwBalls;
append(caption, 'button', 'Coarse or fine ground').onclick = () => {
  game.feed.maxError = game.feed.maxError > 0 ? 0 : 200;
  demo.requestFrame();
};

const readOut = append(caption, 'p');
let secondsOwed = 0;
demo.onFrame((seconds) => {
  controls.update();
  for (secondsOwed += seconds; secondsOwed > 0; secondsOwed -= STEP_SECONDS) game.step();
  if (game.isMoving) demo.requestFrame();
  const { colliders } = game.feed;
  const levels = [...new Set(colliders.map(({ level }) => level))].join(', ');
  const drops = game.balls.map(({ center }, index) => heights[index] - globe.worldToGeodetic(center).height);
  const drop = Math.max(0, ...drops).toFixed(0);
  readOut.textContent = `${colliders.length} colliders of level ${levels}. The first ball is ${drop} m down.`;
});
