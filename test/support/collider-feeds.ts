import { ColliderFeed } from '@globe-tiles/three';
import { Sphere, Triangle, Vector3 } from 'three';

export const SITE = { lon: 8.003, lat: 50.002 };

export function feedAround(globe, place, radius, options = {}) {
  globe.reanchor(place, { reorient: true });
  const region = new Sphere(new Vector3(), radius);
  const feed = new ColliderFeed(globe, { regions: [region], ...options });
  const log = [];
  for (const type of ['add', 'remove', 'move']) feed.addEventListener(type, () => log.push(type));
  return { feed, region, log };
}

export function trianglesOf({ positions, indices, matrix }) {
  const corner = (at) => new Vector3().fromArray(positions, 3 * indices[at]).applyMatrix4(matrix);
  return Array.from(
    { length: indices.length / 3 },
    (_, at) => new Triangle(...[0, 1, 2].map((i) => corner(3 * at + i))),
  );
}
