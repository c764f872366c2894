import { GlobeControls, GlobeTiles, sunDirection } from '@globe-tiles/three';
import { SunLight } from 'three/addons/lights/SunLight.js';
import { SunLightNode } from 'three/addons/lights/SunLightNode.js';
import { color, mix, uniform } from 'three/tsl';
import { Color, Fog, HemisphereLight, Matrix4, MeshStandardNodeMaterial } from 'three/webgpu';
import { bundledSources } from '../explorer/src/sources';
import type { Stage, Update } from './stage/stage';

const VIEW = { lon: -105.486, lat: 37.585, range: 11_000, heading: 350, pitch: -17 };
const MIDNIGHT = Date.parse('2025-09-21T00:00-06:00');

interface Args {
  hour: number;
  snowLine: number;
}

export default function shadowsAndSnow(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;
  const snowLine = uniform(0);
  const globe = new GlobeTiles({
    ...bundledSources(),
    // Shadows are looked up in f32, so the origin is near them.
    origin: VIEW,
    terrainMaterial: ({ color: imagery, height, slope }) => {
      const snow = height.sub(snowLine).smoothstep(-120, 120).mul(slope.smoothstep(28, 40).oneMinus());
      return new MeshStandardNodeMaterial({ colorNode: mix(imagery, color(0xe8eef5), snow) });
    },
  });

  SunLight.registerNode(SunLightNode);
  const sun = new SunLight(0xffe2bd, 4.5);
  sun.shadow.camera.far = 40_000;
  sun.shadow.mapSize.set(2048, 2048);
  renderer.shadowMap.enabled = sun.castShadow = globe.castShadow = globe.receiveShadow = true;
  scene.add(globe, sun, new HemisphereLight(0x9dbfff, 0x4a4036, 0.9));
  scene.background = new Color(0xa9c3e0);
  scene.fog = new Fog(scene.background, 8000, 120_000);

  const controls = new GlobeControls(globe, camera, renderer.domElement);
  controls.setView(VIEW);
  stage.keep(globe, controls);

  return (args) => {
    snowLine.value = args.snowLine;
    sunDirection(MIDNIGHT + args.hour * 3_600_000, sun.position);
    sun.position.transformDirection(globe.getEcefToWorldMatrix(new Matrix4()));
  };
}
