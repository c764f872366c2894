import {
  GlobeControls,
  GlobeTiles,
  heightProfile,
  placeUnderPointer,
  raycastMostDetailed,
  type Place,
} from '@globe-tiles/three';
import { Raycaster } from 'three/webgpu';
import { bundledSources } from '../explorer/src/sources';
import { drawChart } from './scenery/chart';
import { addDaylight } from './scenery/daylight';
import { WideLine } from './scenery/wide-line';
import { onClick } from './stage/on-click';
import { append } from './stage/page';
import type { Stage, Update } from './stage/stage';

interface Args {
  mastHeight: number;
}

export default function queries(stage: Stage): Update<Args> {
  const { scene, camera, renderer, page } = stage;
  const canvas = renderer.domElement;
  let path: Place[] = [
    { lon: -105.54, lat: 37.56 },
    { lon: -105.43, lat: 37.59 },
  ];
  const globe = new GlobeTiles({ ...bundledSources(), origin: path[0] });
  const [trail, sightLine] = [new WideLine(0xff3010), new WideLine(0xffffff)];
  scene.add(globe, trail, sightLine);
  addDaylight(scene);
  const controls = new GlobeControls(globe, camera, canvas);
  controls.setView({ lon: -105.49, lat: 37.58, range: 11_000, heading: 350, pitch: -30 });
  stage.keep(globe, controls);

  const [chart, summary, underPointer] = [append(page.caption, 'div'), page.addReadOut(), page.addReadOut()];
  let mastHeight = 0;

  async function survey(): Promise<void> {
    const surveyed = path;
    const profile = await heightProfile(globe, path);
    const ends = [profile[0], profile[profile.length - 1]];
    const [from, to] = ends.map((end) => globe.geodeticToWorld({ ...end, height: end.height + mastHeight }));
    const sight = new Raycaster(from, to.clone().sub(from).normalize(), 0, from.distanceTo(to));
    const obstacle = sight.far > 0 ? await raycastMostDetailed(globe, sight) : undefined;
    if (surveyed !== path) return;

    trail.setPoints(profile.map((point) => globe.geodeticToWorld({ ...point, height: point.height + 30 })));
    sightLine.setPoints([
      globe.geodeticToWorld(ends[0]),
      from,
      ...(obstacle ? [obstacle.point] : [to, globe.geodeticToWorld(ends[1])]),
    ]);
    drawChart(chart, profile);
    const top = Math.max(...profile.map(({ height }) => height));
    const view = obstacle ? `blocked after ${obstacle.distance.toFixed(0)} m` : 'clear';
    summary.value = `${ends[1].distance.toFixed(0)} m long, up to ${top.toFixed(0)} m. The view is ${view}.`;
    stage.requestFrame();
  }

  canvas.addEventListener('pointermove', (event) => {
    const place = placeUnderPointer(globe, event, camera, canvas);
    underPointer.value = place
      ? `${place.lon.toFixed(4)}°, ${place.lat.toFixed(4)}°, ${place.height.toFixed(0)} m`
      : 'Sky';
  });
  onClick(canvas, (event) => {
    const place = placeUnderPointer(globe, event, camera, canvas);
    if (!place) return;
    path = [path[1], place];
    void survey();
  });

  return (args) => {
    mastHeight = args.mastHeight;
    return survey();
  };
}
