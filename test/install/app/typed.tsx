// Compiled against the installed declarations. Each expected error shows that a type did not decay to `any`.
import { Ellipsoid, WGS84 } from '@globe-tiles/core';
import { GlobeTiles as GlobeComponent } from '@globe-tiles/react';
import { GlobeTiles, xyzImagery, type TerrainSource } from '@globe-tiles/three';
import { Sky } from '@globe-tiles/three/tsl';
import { Scene } from 'three';

const globe = new GlobeTiles({ ellipsoid: WGS84, imagery: xyzImagery('/{z}/{x}/{y}.png', { maxZoom: 18 }) });
export const ellipsoid: Ellipsoid = globe.ellipsoid;
export const sky = new Sky(new Scene().add(globe), globe);
export const element = <GlobeComponent ellipsoid={ellipsoid} />;

// @ts-expect-error A zoom is a number.
xyzImagery('/{z}/{x}/{y}.png', { maxZoom: '18' });
// @ts-expect-error A place has a latitude.
WGS84.geodeticToEcef({ lon: 0 });
// @ts-expect-error A sky needs a globe.
new Sky(new Scene());
// @ts-expect-error There is no such shading.
export const wrong = <GlobeComponent shading="dim" />;
// @ts-expect-error The build's own constants stay out of an application.
export const scripts = JOB_SCRIPTS;
// @ts-expect-error What a terrain source opens has tiles, unless a built-in source made it.
export const empty: TerrainSource = { kind: 'terrain', open: () => ({ format: 'grid', maxZoom: 3 }) };
