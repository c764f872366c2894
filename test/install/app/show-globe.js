import { GlobeTiles, TilesetLayer } from '@globe-tiles/three';
import { Color, PerspectiveCamera, Scene } from 'three';
import { CAMERA, ORIGIN, SIDE, TILE_AT, tilesetUrl } from './view.js';

export async function showGlobe(renderer, options, ...more) {
  renderer.setSize(SIDE, SIDE);
  document.body.append(renderer.domElement);
  const camera = new PerspectiveCamera(CAMERA.fov, 1, CAMERA.near, CAMERA.far);
  camera.position.set(...CAMERA.position);
  camera.rotation.set(...CAMERA.rotation);

  const globe = new GlobeTiles({ origin: ORIGIN, ...options });
  globe.add(new TilesetLayer(tilesetUrl(), { at: TILE_AT }));
  const scene = new Scene().add(globe, ...more);
  scene.background = new Color('magenta');

  await renderer.setAnimationLoop(() => renderer.render(scene, camera));
  await globe.whenSettled();
  renderer.setAnimationLoop(null);
  document.title = 'settled';
}
