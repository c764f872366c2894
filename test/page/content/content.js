// The stage, with a content loader that needs no tileset.
import * as THREE from 'three';
import { leaseWorkers } from '@globe-tiles/streaming/internal';
import { createLoader, fileAt, worldBounds } from '../../support/content-loading';
import '../stage.js';

const { stage } = window;
const loader = createLoader(leaseWorkers(), () => stage.renderer);

async function load(url, options = {}, signal = new AbortController().signal) {
  const response = await fetch(url);
  return loader.load(fileAt(response.url, new Uint8Array(await response.arrayBuffer()), options), signal);
}

/** Loads files one after another, and adds up what they draw. */
async function survey(files) {
  const total = { triangles: 0, points: 0 };
  const box = new THREE.Box3();
  for (const { url, ...options } of files) {
    const content = await load(url, options);
    total.triangles += content.triangles;
    total.points += content.points;
    box.union(worldBounds(content, options.transform));
    content.dispose();
  }
  return { ...total, min: box.min.toArray(), max: box.max.toArray(), sharedBytes: loader.sharedBytes };
}

Object.assign(window, { loader, load, survey });
