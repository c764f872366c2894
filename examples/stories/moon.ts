import { functionTerrain, GeoAnchor, GlobeTiles, MOON, singleImagery } from '@globe-tiles/three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { AmbientLight, DirectionalLight, MathUtils } from 'three/webgpu';
import { craterHeight } from './scenery/craters';
import { createLander } from './scenery/lander';
import type { Stage, Update } from './stage/stage';

/** Near the edge of the near side, where the Earth hangs low in the sky. */
const SITE = { lon: 83, lat: 5 };

interface Args {
  sunElevation: number;
  sunBearing: number;
  fieldOfView: number;
}

export default function moonAndEarth(stage: Stage): Update<Args> {
  const { scene, camera, renderer } = stage;
  const moon = new GlobeTiles({
    ellipsoid: MOON,
    origin: { ...SITE, height: craterHeight(SITE.lon, SITE.lat) },
    terrain: functionTerrain({ heightAt: craterHeight, maxZoom: 17, attribution: 'Relief: generated' }),
    imagery: singleImagery('moon/clementine.webp', { attribution: 'Moon: Clementine, NASA/SDIO and USGS' }),
  });
  moon.add(new GeoAnchor({ ...SITE, heading: 30, clampToGround: true }).add(createLander()));

  // With no origin, a globe has its centre at its position. The Earth is over longitude 0 on the Moon's equator.
  const earth = new GlobeTiles({ maxScreenSpaceError: 1 });
  moon.ecefToWorld({ x: 384_400_000, y: 0, z: 0 }, earth.position);
  earth.up.set(0, 0, -1);
  earth.lookAt(0, 0, 0);

  const sun = new DirectionalLight(0xfffaf0, 14);
  renderer.shadowMap.enabled = sun.castShadow = moon.receiveShadow = true;
  scene.add(moon, earth, sun, new AmbientLight(0xb8c8ff, 0.1));

  // Reversed depth keeps both ends of this range apart.
  Object.assign(camera, { near: 0.1, far: 1e9 });
  camera.position.set(40, 5, -2);
  const controls = new OrbitControls(camera, renderer.domElement);
  controls.target.set(0, 5, 3);
  controls.minDistance = 2;
  controls.maxDistance = 2e7;

  stage.onFrame(() => {
    const place = moon.worldToGeodetic(camera.position);
    const eyeLevel = craterHeight(place.lon, place.lat) + 1.7;
    if (place.height < eyeLevel) moon.geodeticToWorld({ ...place, height: eyeLevel }, camera.position);
  });
  stage.keep(moon, earth, controls);

  return (args) => {
    const { degToRad } = MathUtils;
    sun.position.setFromSphericalCoords(50, degToRad(90 - args.sunElevation), degToRad(180 - args.sunBearing));
    camera.fov = args.fieldOfView;
    camera.updateProjectionMatrix();
  };
}
