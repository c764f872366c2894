import { Color, DirectionalLight, Fog, HemisphereLight, type Scene } from 'three';

/** A bright afternoon with a little haze, for the town alone in a scene. */
export function addWeather(scene: Scene): void {
  const sky = new Color('#bfdcf2');
  scene.background = sky;
  scene.fog = new Fog(sky, 80, 1300);
  const sun = new DirectionalLight('#fff0d8', 2);
  sun.position.set(0.55, 0.8, 0.75);
  scene.add(sun, new HemisphereLight('#dcecff', '#d8c8b0', 1.7));
}
