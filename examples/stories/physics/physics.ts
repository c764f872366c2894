import { GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { Mesh, MeshStandardMaterial, SphereGeometry, Vector3 } from 'three/webgpu';
import { bundledSources } from '../../explorer/src/sources';
import { ColliderLines } from '../scenery/collider-lines';
import { addDaylight } from '../scenery/daylight';
import type { Stage, Update } from '../stage/stage';
import { BallGame, STEP_SECONDS } from './ball-game';

/** The top of the east face of Blanca Peak. */
const START = { lon: -105.4838, lat: 37.576, height: 4180 };
const BALL_SIZE = 9;

interface Args {
  speed: number;
  ground: 'Fine' | 'Coarse';
  showColliders: boolean;
}

export default async function physics(stage: Stage): Promise<Update<Args>> {
  const { scene, camera, renderer, page } = stage;
  const globe = new GlobeTiles({ ...bundledSources(), origin: START });
  const game = new BallGame(globe);
  game.feed.addEventListener('needs-update', stage.requestFrame);
  const lines = new ColliderLines(game.feed);
  scene.add(globe, lines);
  addDaylight(scene).position.set(0.4, 0.6, 1);
  const controls = new GlobeControls(globe, camera, renderer.domElement);
  controls.setView({ lon: -105.481, lat: 37.576, range: 950, heading: 290, pitch: -6 });
  stage.keep(globe, game, controls);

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
    stage.requestFrame();
  }
  throwBalls();
  page.addButton('Throw again', throwBalls);

  const readOut = page.addReadOut();
  let [secondsOwed, speed] = [0, 1];
  stage.onFrame((seconds) => {
    game.feed.update();
    for (secondsOwed += speed * seconds; secondsOwed > 0; secondsOwed -= STEP_SECONDS) game.step();
    if (game.isMoving && speed > 0) stage.requestFrame();
    const { colliders } = game.feed;
    const levels = [...new Set(colliders.map(({ level }) => level))].join(', ');
    const drops = game.balls.map(({ center }, index) => heights[index] - globe.worldToGeodetic(center).height);
    const drop = Math.max(0, ...drops).toFixed(0);
    readOut.value = `${colliders.length} colliders of level ${levels}. The first ball is ${drop} m down.`;
  });

  return (args) => {
    speed = args.speed;
    game.feed.maxError = args.ground === 'Fine' ? 0 : 200;
    lines.visible = args.showColliders;
  };
}
