import { functionTerrain, GeoAnchor, GlobeTiles, MOON, singleImagery } from '@globe-tiles/three';
import { OrbitControls } from 'three-stdlib';
import { AmbientLight, BoxGeometry, DirectionalLight, Mesh, MeshStandardMaterial, Vector3 } from 'three/webgpu';
import { createDemo } from '../stage';
import { craterHeight } from './relief';

/** Near the edge of the near side, where the Earth hangs low in the sky. */
const SITE = { lon: 83, lat: 5 };
/** Metres from centre to centre, on average. The Earth is over longitude 0 on the Moon's equator. */
const EARTH = new Vector3(384_400_000, 0, 0);

const demo = await createDemo(
  'Two globes in one scene. The Earth is at its true size, 384,400 km away. The craters are generated. Drag to look round.',
);
const { scene, camera, renderer } = demo;

const moon = demo.addGlobe(
  new GlobeTiles({
    ellipsoid: MOON,
    origin: { ...SITE, height: craterHeight(SITE.lon, SITE.lat) },
    terrain: functionTerrain({ heightAt: craterHeight, maxZoom: 17, attribution: 'Relief: generated' }),
    imagery: singleImagery('moon/clementine.webp', { attribution: 'Moon: Clementine, NASA/SDIO and USGS' }),
  }),
);

// With no origin of its own, the Earth has its centre at its position, and its north pole along its +Y.
const earth = demo.addGlobe(new GlobeTiles({ maxScreenSpaceError: 1 }));
moon.ecefToWorld(EARTH, earth.position);
earth.up.set(0, 0, -1);
earth.lookAt(0, 0, 0);

const sun = new DirectionalLight(0xfffaf0, 11);
sun.position.set(0.6, 0.17, 0.8);
scene.add(sun, new AmbientLight(0xb8c8ff, 0.1));

const marker = new Mesh(new BoxGeometry(0.22, 2, 0.9), new MeshStandardMaterial({ color: 0x6b4a16, roughness: 0.5 }));
moon.add(new GeoAnchor({ ...SITE, height: 0.9, heading: 30, clampToGround: true }).add(marker));

// Reversed depth keeps both ends of this range apart.
Object.assign(camera, { fov: 22, near: 0.1, far: 1e9 }).updateProjectionMatrix();
camera.position.set(40, 5, -2);
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0, 5.5, 3);
controls.minDistance = 2;
controls.maxDistance = 2e7;
controls.addEventListener('change', demo.requestFrame);

demo.onFrame(() => {
  const place = moon.worldToGeodetic(camera.position);
  const eyeLevel = craterHeight(place.lon, place.lat) + 1.7;
  if (place.height < eyeLevel) moon.geodeticToWorld({ ...place, height: eyeLevel }, camera.position);
  controls.update();
});
