// The stage, with a content loader that needs no tileset.
import * as THREE from 'three';
import { leaseWorkers } from '@globe-tiles/streaming/internal';
import { createLoader, createPayloadLoader, fileAt, worldBounds } from '../../support/content-loading';
import '../stage.js';

const { stage } = window;
const loader = createLoader(leaseWorkers(), () => stage.renderer);

async function load(url, options = {}, signal = new AbortController().signal) {
  const response = await fetch(url);
  return loader.load(fileAt(response.url, new Uint8Array(await response.arrayBuffer()), options), signal);
}

/** Adds up what files draw. */
async function survey(files) {
  const total = { triangles: 0, points: 0 };
  const box = new THREE.Box3();
  const contents = await Promise.all(files.map(({ url, ...options }) => load(url, options)));
  for (const [index, content] of contents.entries()) {
    total.triangles += content.triangles;
    total.points += content.points;
    box.union(worldBounds(content, files[index].transform));
    content.dispose();
  }
  return { ...total, min: box.min.toArray(), max: box.max.toArray(), sharedBytes: loader.sharedBytes };
}

/** A frame on the Earth's surface, at a slant to every axis. The camera looks down its Z axis. */
const site = new THREE.Group();
site.position.set(3_900_123.456, 4_100_234.567, -2_950_345.678);
site.rotation.set(0.4, 0.9, -0.3);
stage.scene.add(site);

/** With the stage's 60° lens and 160 px, a metre at the site's origin is 160 ÷ `span` pixels. */
function lookAtSite(span = 8, slide = 0) {
  const { camera } = stage;
  site.updateMatrixWorld(true);
  camera.position.copy(site.localToWorld(new THREE.Vector3(slide, 0, (span / 2) * Math.sqrt(3))));
  camera.quaternion.copy(site.quaternion);
  camera.near = span / 100;
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
}

async function show(url, y = 0) {
  const content = await load(url);
  content.upload(stage.renderer);
  content.object.matrix.makeTranslation(0, y, 0);
  site.add(content.object);
  return content;
}

let payloads;

async function showPayload(url, batchCell = undefined) {
  payloads ??= window.payloads = createPayloadLoader(leaseWorkers(), () => stage.renderer);
  const response = await fetch(url);
  const file = { url: response.url, bytes: new Uint8Array(await response.arrayBuffer()), batchCell };
  const content = await payloads.load(file, new AbortController().signal);
  site.add(content.object);
  return content;
}

/** `direction` points to it, in the site's frame. What is white and faces it is drawn white. */
function addSun(...direction) {
  const sun = new THREE.DirectionalLight(0xffffff, Math.PI);
  sun.position.set(...direction);
  site.add(sun, sun.target);
}

Object.assign(window, { showPayload, addSun, loader, load, survey, site, lookAtSite, show });
