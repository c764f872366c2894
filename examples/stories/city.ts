import { GlobeControls, GlobeTiles, TilesetLayer, type Feature } from '@globe-tiles/three';
import { Sky } from '@globe-tiles/three/tsl';
import { Color, Raycaster, Vector2 } from 'three/webgpu';
import { CITY_SITE, publishCity } from '../explorer/src/city/tileset';
import { bundledSources } from '../explorer/src/sources';
import { onClick } from './stage/on-click';
import type { Stage, Update } from './stage/stage';

const USES = { homes: '#f0b04a', shops: '#e0566a', offices: '#4a9fe0', industry: '#9a8cc0', civic: '#55c496' };
const ramp = (share: number): Color => new Color('#3a66d0').lerpHSL(new Color('#ffe040'), Math.min(share, 1));
const COLORS: Record<string, (feature: Feature) => Color | string | undefined> = {
  'As built': () => undefined,
  Use: ({ properties }) => USES[properties.use as keyof typeof USES],
  Height: ({ properties }) => ramp(Number(properties.height) / 120),
  Year: ({ properties }) => ramp((Number(properties.built) - 1880) / 145),
};

interface Args {
  colorBy: string;
  builtBy: number;
}

export default async function city(stage: Stage): Promise<Update<Args>> {
  const { scene, camera, renderer } = stage;
  const globe = new GlobeTiles({ ...bundledSources(), origin: CITY_SITE });
  // Any tileset.json will do. This one is generated, and has local coordinates, so it is planted with `at`.
  const layer = new TilesetLayer(await publishCity(), { at: CITY_SITE, clampToGround: true });
  scene.add(globe.add(layer));
  const sky = new Sky(scene, globe, { date: new Date('2025-09-21T15:30-06:00'), haze: 2 });
  const controls = new GlobeControls(globe, camera, renderer.domElement);
  controls.setView({ ...CITY_SITE, range: 900, heading: 66, pitch: -13 });
  stage.keep(globe, sky, controls);

  const readOut = stage.page.addReadOut();
  let picked: Feature | undefined;
  let look: Args;

  function restyle(): void {
    layer.style = (feature) => ({
      color:
        picked && feature.properties.address === picked.properties.address ? '#ff2bd6' : COLORS[look.colorBy](feature),
      show: !(Number(feature.properties.built) > look.builtBy),
    });
  }

  onClick(renderer.domElement, ({ offsetX, offsetY }) => {
    const { x: width, y: height } = renderer.getSize(new Vector2());
    const raycaster = new Raycaster();
    raycaster.setFromCamera(new Vector2((2 * offsetX) / width - 1, 1 - (2 * offsetY) / height), camera);
    picked = layer.pick(raycaster)?.feature;
    const lines = Object.entries(picked?.properties ?? {}).map((entry) => entry.join(': '));
    readOut.value = lines.join('\n');
    restyle();
  });

  return (args) => {
    look = args;
    restyle();
  };
}
