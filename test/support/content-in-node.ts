import { Raycaster, Vector3 } from 'three';
import { localJobRunner, SYSTEM_TOOLS } from '../../packages/streaming/src/workers/run-job';
import { createLoader, createPayloadLoader, drawnVertices, fileAt } from './content-loading';

export const TILE_URL = 'https://tiles.test/city/tile';

/** A loader whose network is `files`, by path from the tile. A file may be a function that gives its bytes. */
export function loaderOf(files = {}, limits = {}, create = createLoader) {
  const requests = [];
  async function fetch(url) {
    const path = url.replace('https://tiles.test/city/', '');
    requests.push(path);
    const body = typeof files[path] === 'function' ? await files[path]() : files[path];
    if (body instanceof Response) return body;
    return new Response(body, { status: body ? 200 : 404 });
  }
  const loader = create(localJobRunner({ ...SYSTEM_TOOLS, fetch }), undefined, limits);
  const load = (bytes, options = {}, signal = new AbortController().signal) =>
    loader.load({ ...fileAt(TILE_URL, bytes, options), batchCell: options.batchCell }, signal);
  return { loader, load, requests };
}

export const loadContent = (bytes, options = {}) => loaderOf(options.files, options.limits).load(bytes, options);

export const payloadLoaderOf = (files = {}, limits = {}) => loaderOf(files, limits, createPayloadLoader);
export const loadPayload = (bytes, options = {}) => payloadLoaderOf(options.files, options.limits).load(bytes, options);

/** The feature under a ray that comes straight down the Z axis, or `'miss'`. */
export function featureUnder(content, x, y = 0.1) {
  const raycaster = new Raycaster(new Vector3(x, y, 10), new Vector3(0, 0, -1));
  raycaster.params.Points.threshold = raycaster.params.Line.threshold = 0.3;
  content.object.updateMatrixWorld(true);
  const [hit] = raycaster.intersectObject(content.object);
  return hit ? content.featureAt(hit) : 'miss';
}

export const rounded = (values, digits = 3) => values.map((value) => Number(value.toFixed(digits)) + 0);
export const verticesOf = async (bytes, options = {}) =>
  [...drawnVertices(await loadContent(bytes, options))].map((vertex) => rounded(vertex.toArray()));
