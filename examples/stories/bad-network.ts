import { earthImagery, GlobeControls, GlobeTiles, quantizedMesh, xyzImagery } from '@globe-tiles/three';
import { addDaylight } from './scenery/daylight';
import type { Stage, Update } from './stage/stage';

const VIEWS = {
  'Blanca Peak': { lon: -105.486, lat: 37.585, range: 11_000, heading: 350, pitch: -20 },
  'Spanish Peaks': { lon: -104.96, lat: 37.385, range: 15_000, heading: 175, pitch: -16 },
  'Culebra Peak': { lon: -105.186, lat: 37.122, range: 14_000, heading: 70, pitch: -18 },
};

interface Args {
  latency: number;
  failureRate: number;
  place: keyof typeof VIEWS;
  levels: boolean;
}

export default function badNetwork(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;
  let network = { latency: 0, failureRate: 0 };
  let [failuresDue, failures] = [0, 0];

  // Every source takes a `fetch` of your own. This one dawdles, and then fails in one of three ways.
  async function badFetch(url: string, init: RequestInit): Promise<Response> {
    await new Promise((resolve) => setTimeout(resolve, network.latency * (0.5 + Math.random())));
    failuresDue += network.failureRate;
    if (failuresDue < failures + 1) return fetch(url, init);
    const kind = failures++ % 3;
    if (kind === 0) throw new TypeError('The connection dropped.');
    return kind === 1 ? new Response(null, { status: 503 }) : new Response('Not a tile');
  }

  const bounds = { west: -106, south: 37, east: -104, north: 38 };
  const colours = { maxZoom: 12, bounds, attribution: 'Rockies colours: synthetic', fetch: badFetch };
  const globe = new GlobeTiles({
    terrain: quantizedMesh('rockies/terrain/', { fetch: badFetch }),
    imagery: [earthImagery(), xyzImagery('rockies/imagery/{z}/{x}/{y}.webp', colours)],
    origin: VIEWS['Blanca Peak'],
  });
  scene.add(globe);
  addDaylight(scene);
  const controls = new GlobeControls(globe, camera, renderer.domElement);
  stage.keep(globe, controls);

  const [figures, lastError] = [stage.page.addReadOut(), stage.page.addReadOut()];
  globe.addEventListener('error', ({ error }) => (lastError.value = `Last error: ${error.code}`));
  const timer = setInterval(() => {
    const { inFlight, queued, retried, standingIn, drawn } = globe.stats;
    figures.value = `${inFlight} loading, ${queued} waiting, ${retried} retried.\n${standingIn} of ${drawn} tiles are stand-ins.`;
  }, 200);
  stage.keep({ dispose: () => clearInterval(timer) });

  let place: keyof typeof VIEWS | undefined;
  return (args) => {
    network = args;
    globe.debug.levels = args.levels;
    if (!place) controls.setView(VIEWS[args.place]);
    else if (args.place !== place) void controls.flyTo(VIEWS[args.place], { duration: 3 });
    place = args.place;
  };
}
