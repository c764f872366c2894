import { GeoAnchor, GlobeControls, GlobeTiles } from '@globe-tiles/three';
import { CameraHelper, Color, MathUtils, PerspectiveCamera, Vector2, Vector4 } from 'three/webgpu';
import { bundledSources } from '../explorer/src/sources';
import type { Stage, Update } from './stage/stage';

const PLACE = { lon: -105.5, lat: 37.35 };
const [SPACE, SKY, WHITE] = [0x141b29, 0xa6c6ec, 0xffffff].map((hex) => new Color(hex));

interface Args {
  heading: number;
  pitch: number;
  height: number;
  maxScreenSpaceError: number;
  levels: boolean;
  bounds: boolean;
}

export default function levelsAndCulling(stage: Stage): Update<Args> {
  const { scene, camera: observer, renderer } = stage;
  const globe = new GlobeTiles({ ...bundledSources(), origin: PLACE });
  const pilot = new PerspectiveCamera(40, 1.6, 100, 2_000_000);
  const aircraft = new GeoAnchor(PLACE).add(pilot);
  // The outline is of a short copy of the pilot's frustum.
  const lens = new PerspectiveCamera(pilot.fov, pilot.aspect, 1, 14_000);
  const outline = new CameraHelper(lens);
  outline.setColors(WHITE, WHITE, WHITE, WHITE, WHITE);
  pilot.add(lens);
  scene.add(globe.add(aircraft), outline);

  const controls = new GlobeControls(globe, observer, renderer.domElement);
  controls.setView({ lon: -105.5, lat: 37.7, height: 0, range: 140_000, heading: 305, pitch: -34 });
  stage.keep(globe, controls);

  function draw(camera: PerspectiveCamera, area: Vector4): void {
    scene.background = camera === pilot ? SKY : SPACE;
    outline.visible = camera !== pilot;
    renderer.setViewport(area);
    renderer.setScissor(area);
    renderer.setScissorTest(true);
    renderer.render(scene, camera);
  }

  const readOut = stage.page.addReadOut();
  stage.render = () => {
    const { x: width, y: height } = renderer.getSize(new Vector2());
    const [insetWidth, insetHeight] = [(pilot.aspect * height) / 3, height / 3];
    // The pilot chooses the tiles, as if it had the whole canvas, for both of the renders that follow.
    renderer.setViewport(0, 0, width, height);
    globe.update(pilot, renderer);
    draw(observer, new Vector4(0, 0, width, height));
    draw(pilot, new Vector4(width - insetWidth - 12, 0.6 * height, insetWidth, insetHeight).floor());
    const { drawn, triangles } = globe.stats;
    readOut.value = `${drawn} tiles, ${triangles.toLocaleString('en')} triangles`;
  };

  return (args) => {
    aircraft.set({ heading: args.heading, height: args.height });
    pilot.rotation.x = MathUtils.degToRad(args.pitch);
    globe.maxScreenSpaceError = args.maxScreenSpaceError;
    globe.debug.levels = args.levels;
    globe.debug.bounds = args.bounds;
  };
}
