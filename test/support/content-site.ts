// Content drawn at Earth radius. The canvas is 240 × 160, and the site's origin is in its middle.
import { fileURLToPath } from 'node:url';
import { useBrowser } from './browser';

/** One of each way to draw: content does nothing that depends on the depth mode. */
export const BACK_ENDS = ['webgpu-reversed', 'webgl2-backend', 'webgl-classic'];
export const [WHITE, RED, GREEN, BLUE, BARE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 0, 255],
];

/** Serves each file at `/site/` and its name. */
export function serveByName({ server }, files) {
  for (const [name, file] of Object.entries(files))
    server.route(new RegExp(`^/site/${encodeURIComponent(name)}$`), () => file);
}

export function useSite() {
  const lab = useBrowser(fileURLToPath(new URL('../page/content', import.meta.url)));
  return {
    lab,
    /** Gives the files' URLs. */
    serve(files) {
      lab.server.route(/^\/files\/(\d+)$/, (index) => files[index]);
      return files.map((_, index) => `/files/${index}`);
    },
    async openSite(renderer) {
      const tab = await lab.openStage({ renderer, globe: null });
      await tab.page.evaluate(() => lookAtSite());
      return tab;
    },
  };
}
