import { FloatingOrigin, GeoAnchor, GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { SunLight } from 'three/addons/lights/SunLight.js';
import { SunLightNode } from 'three/addons/lights/SunLightNode.js';
import { Color, Fog, HemisphereLight, MathUtils } from 'three/webgpu';
import { bundledSources } from '../explorer/src/sources';
import { createTurbine } from './scenery/turbine';
import type { Stage, Update } from './stage/stage';

const SITES = {
  Rockies: { lon: -105.62, lat: 37.52, height: 2390, range: 620, heading: 40, pitch: -8 },
  Kerguelen: { lon: 70.2, lat: -49.27, range: 700, heading: 40, pitch: -9 },
};

interface Args {
  site: keyof typeof SITES;
  heading: number;
  sunElevation: number;
}

export default function anchors(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;
  const globe = new GlobeTiles({ ...bundledSources(), origin: SITES.Rockies });
  const turbines = Object.values(SITES).flatMap(({ lon, lat }) =>
    Array.from({ length: 9 }, (_, index) => {
      const place = { lon: lon + 0.003 * ((index % 3) - 0.6), lat: lat + 0.002 * (Math.floor(index / 3) - 0.6) };
      return new GeoAnchor({ ...place, clampToGround: true }).add(createTurbine(index));
    }),
  );
  scene.add(globe.add(...turbines));

  // Shadows are looked up in f32, so the origin follows the camera. +Y is then up wherever it goes.
  const floating = new FloatingOrigin(globe, camera);
  const controls = new GlobeControls(globe, camera, renderer.domElement);
  controls.setView(SITES.Rockies);
  stage.keep(globe, floating, controls);

  SunLight.registerNode(SunLightNode);
  const sun = new SunLight(0xffecd2, 5);
  sun.shadow.camera.far = 1800;
  sun.shadow.mapSize.set(2048, 2048);
  renderer.shadowMap.enabled = sun.castShadow = globe.receiveShadow = true;
  scene.add(sun, new HemisphereLight(0x9dbfff, 0x4a4036, 1));
  const sky = (scene.background = new Color());
  const haze = (scene.fog = new Fog(0xa6c6ec));

  const readOut = stage.page.addReadOut();
  let moves = 0;
  globe.addEventListener('reanchor', () => {
    moves++;
    stage.requestFrame();
  });
  stage.onFrame(() => {
    const { height } = globe.worldToGeodetic(camera.position);
    sky.copy(haze.color).multiplyScalar(1 - MathUtils.smoothstep(height, 10_000, 100_000));
    haze.far = 60_000 + 20 * height;
    readOut.value = `The camera is ${camera.position.length().toFixed(0)} m from the origin. Moves so far: ${moves}.`;
  });

  let site: keyof typeof SITES = 'Rockies';
  return (args) => {
    for (const turbine of turbines) turbine.heading = args.heading;
    sun.position.setFromSphericalCoords(1, MathUtils.degToRad(90 - args.sunElevation), -0.1);
    if (args.site !== site) void controls.flyTo(SITES[(site = args.site)]);
  };
}
