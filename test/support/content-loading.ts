// Loads content as a layer would. It runs in Node and in the browser.
import { WGS84 } from '@globe-tiles/core';
import { DEFAULT_INPUT_LIMITS } from '@globe-tiles/streaming/internal';
import { Box3, Matrix4, Vector3 } from 'three';
import { createSourceContext } from '../../packages/streaming/src/sources/source';
import { ContentLoader } from '../../packages/three/src/content';
import { PayloadLoader } from '../../packages/three/src/content/payload-loader';

function hostOf(jobs, renderer = () => undefined, limits = {}) {
  const settings = { limits: { ...DEFAULT_INPUT_LIMITS, ...limits } };
  const context = createSourceContext(WGS84, jobs, settings, new AbortController().signal);
  return { context, renderer, ellipsoid: WGS84 };
}

export const createLoader = (...host) => new ContentLoader(hostOf(...host));

/** What it reports is in its `errors`. */
export function createPayloadLoader(...host) {
  const errors = [];
  const reportError = (error) => errors.push(error);
  return Object.assign(new PayloadLoader({ ...hostOf(...host), reportError, invalidate() {} }), { errors });
}

export function fileAt(url, bytes, { upAxis = 'Z', transform = new Matrix4().elements } = {}) {
  const resolveUrl = (uri) => new URL(uri, url).href;
  return { url, bytes, upAxis, resolveUrl, ecefFromTile: new Matrix4().fromArray(transform) };
}

/** Every vertex that is drawn, in the tile's frame, instance by instance. */
export function* drawnVertices({ object }) {
  for (const child of object.children) {
    const { position } = child.geometry.attributes;
    for (let instance = 0; instance < (child.isInstancedMesh ? child.count : 1); instance++) {
      const matrix = child.isInstancedMesh ? child.getMatrixAt(instance, new Matrix4()) : new Matrix4();
      matrix.premultiply(child.matrix);
      for (let vertex = 0; vertex < position.count; vertex++) {
        yield new Vector3().fromBufferAttribute(position, vertex).applyMatrix4(matrix);
      }
    }
  }
}

export function worldBounds(content, transform = new Matrix4().elements) {
  const matrix = new Matrix4().fromArray(transform);
  const box = new Box3();
  for (const vertex of drawnVertices(content)) box.expandByPoint(vertex.applyMatrix4(matrix));
  return box;
}
