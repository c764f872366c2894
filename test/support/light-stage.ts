import { fileURLToPath } from 'node:url';
import { useBrowser } from './browser';
import { serveImagery, serveTerrain } from './scenery';

export const CLAY = [200, 150, 100];
export const ORIGIN = { lon: 0, lat: 0 };
export const METRES_PER_DEGREE = 111319.5;

/** The page also has `effects`, which is `@globe-tiles/three/tsl`, `GPU`, which is `three/webgpu`, and `addons`. */
export const useLightBrowser = () => useBrowser(fileURLToPath(new URL('../page/light', import.meta.url)));

/** A ridge along the meridian, 1,000 m high, whose sides slope by 1 in 2. */
export const ridge = (lon) => Math.max(0, 1000 - 0.5 * METRES_PER_DEGREE * Math.abs(lon));

/** A stage of 120 × 80 pixels with a clay globe. `tile` is as `serveTerrain` takes it. */
export function openClay(lab, renderer, tile, options = {}, layer = {}) {
  const terrain = serveTerrain(lab.server, 'ground', { extensions: ['octvertexnormals', 'watermask'], ...layer }, tile);
  const imagery = [[serveImagery(lab.server, 'clay', CLAY), { maxZoom: 0 }]];
  const globe = { terrain, imagery, origin: ORIGIN, fadeDuration: 0, ...options };
  return lab.openStage({ width: 120, height: 80, renderer, globe });
}

/** Lights and shadows are brought up to date once for each animation frame. */
export async function nextPicture(tab, name = undefined) {
  await tab.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  return tab.picture(name);
}

export const colorAt = async (tab, picture, place) => picture.at(...(await tab.call('project', place)));
