import { Color, DirectionalLight, Fog, HemisphereLight, type Scene } from 'three';

/** A plain sun, sky and haze, for a globe whose `origin` is near the camera. They work under either renderer. */
export function addDaylight(scene: Scene): DirectionalLight {
  const sun = new DirectionalLight(0xffecd2, 4.5);
  sun.position.set(-1, 0.7, 0.6);
  scene.add(sun, new HemisphereLight(0x9dbfff, 0x4a4036, 1.3));
  scene.background = new Color(0xa6c6ec);
  scene.fog = new Fog(scene.background, 5000, 140_000);
  return sun;
}
