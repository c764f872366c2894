// Made-up terrain and imagery for picture tests, and ways to tell what a picture should show.
import { layerJson, terrainTile } from './planet';
import { paintTile } from './tile-server';

/** Serves a terrain at `/name/`, and returns that URL. `tile` may be a function of the tile's address. */
export function serveTerrain(server, name, layer = {}, tile = {}) {
  const optionsOf = typeof tile === 'function' ? tile : () => tile;
  server.route(new RegExp(`^/${name}/layer.json$`), () => JSON.stringify(layerJson(layer)));
  server.route(new RegExp(`^/${name}/(\\d+)/(\\d+)/(\\d+)\\.terrain$`), (z, x, y) =>
    terrainTile(z, x, y, { projection: layer.projection, ...optionsOf(z, x, y) }),
  );
  return `/${name}/`;
}

export const serveFlatTerrain = (server, name = 'flat', layer = {}) =>
  serveTerrain(server, name, layer, { heightAt: () => 0, normals: false });

/** Serves imagery, and returns its template. `paint` is a colour, or a function as `paintTile` takes. */
export function serveImagery(server, name, paint) {
  const plain = Array.isArray(paint) && paintTile(0, 0, 0, () => paint);
  server.route(new RegExp(`^/${name}/(\\d+)/(\\d+)/(\\d+)\\.png$`), (z, x, y) => plain || paintTile(z, x, y, paint));
  return `/${name}/{z}/{x}/{y}.png`;
}

/** Puts a new globe in place of the stage's. Fades are off, since they only make a test wait. */
export function replaceGlobe(tab, options) {
  return tab.page.evaluate((settings) => {
    stage.globe?.removeFromParent().dispose();
    stage.errors.length = 0;
    stage.addGlobe({ fadeDuration: 0, ...settings });
  }, options);
}

/** Loads a view in full and takes its picture. */
export async function pictureOf(tab, view, name = undefined) {
  await tab.call('settle', view);
  return tab.picture(name);
}

/** For every `step`th pixel each way that looks at the bare ellipsoid, the place at its centre. */
export function placesOnScreen(tab, step) {
  return tab.page.evaluate((stride) => {
    const { globe, camera, renderer } = stage;
    const { width, height } = renderer.domElement;
    const { equatorialRadius, polarRadius } = globe.ellipsoid;
    const radii = new THREE.Vector3(equatorialRadius, equatorialRadius, polarRadius);
    const unitSphere = new THREE.Sphere(new THREE.Vector3(), 1);
    const eye = globe.worldToEcef(camera.position).divide(radii);
    const slope = Math.tan(THREE.MathUtils.degToRad(camera.fov / 2));
    const places = [];
    for (let y = 0; y < height; y += stride) {
      for (let x = 0; x < width; x += stride) {
        const ahead = new THREE.Vector3(2 * x + 1 - width, height - 2 * y - 1, -height / slope).multiplyScalar(1000);
        const direction = globe.worldToEcef(camera.localToWorld(ahead)).divide(radii).sub(eye).normalize();
        const hit = new THREE.Ray(eye, direction).intersectSphere(unitSphere, new THREE.Vector3());
        if (hit) places.push({ x, y, ...globe.ellipsoid.ecefToGeodetic(hit.multiply(radii)) });
      }
    }
    return places;
  }, step);
}

export const colorDistance = (first, second) => Math.max(...first.map((value, i) => Math.abs(value - second[i])));

/** How far the worst pixel is from a colour. */
export const worstDistance = ({ pixels }, color) =>
  pixels.reduce((worst, pixel) => Math.max(worst, colorDistance(pixel, color)), 0);

/** How many pixels of two pictures differ by more than rounding. */
export const countDifferences = (first, second, tolerance = 3) =>
  first.pixels.filter((pixel, i) => colorDistance(pixel, second.pixels[i]) > tolerance).length;

export const wave = (degrees, period) => 128 + 100 * Math.sin((2 * Math.PI * degrees) / period);

/** The deepest level among the requests under `/name/`. */
export const deepestRequested = (server, name) =>
  Math.max(...server.requests.map(({ path }) => Number(new RegExp(`^/${name}/(\\d+)/`).exec(path)?.[1] ?? -1)));
