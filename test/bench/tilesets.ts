// The race over 3D Tiles, with no terrain.
import { WGS84 } from '@globe-tiles/core';
import { Matrix4, Vector3 } from 'three';
import { axesAt } from '../../packages/three/src/controls/pose';
import { readRealJson } from '../support/real-data';
import { cityTile, cityTileset } from './race/city';
import { race } from './race/race';
import { routeFrom } from './race/route';
import { seed } from './support/options';

const SITE = { lon: 8, lat: 50, height: 0 };
const LANDFORM = '3d-tiles/nasa-landform-terrain';

const { east, north, up } = axesAt(SITE);
const ecefFromSite = new Matrix4().makeBasis(east, north, up).setPosition(WGS84.geodeticToEcef(SITE, new Vector3()));
const towardSun = new Vector3(-1, -2, 3).transformDirection(ecefFromSite).toArray();

const city = {
  title: `A made-up city, seed ${seed}`,
  sources: { tileset: '/city/tileset.json', maxScreenSpaceError: 16, towardSun },
  route: routeFrom({ ...SITE, lon: 7.98, range: 700, heading: 70, pitch: -25 }, { east: 1500, turn: 50 }),
  serve(server) {
    server.route(/^\/city\/tileset.json$/, () => JSON.stringify(cityTileset(ecefFromSite.elements)));
    server.route(/^\/city\/(\d+)-(\d+)-(\d+)\.b3dm$/, (...address) => cityTile(seed, ...address));
  },
};

const landform = {
  title: "NASA's Landform terrain",
  realData: LANDFORM,
  sources: { tileset: `/data/${LANDFORM}/tileset.json`, maxScreenSpaceError: 16, towardSun },
  route: routeFrom({ ...SITE, lon: 7.9992, range: 110, heading: 70, pitch: -30 }, { east: 130, turn: 120 }),
  /** It has local coordinates with Y up. Every engine gets it stood on the Earth, with its middle at the site. */
  serve(server) {
    const tileset = readRealJson(`${LANDFORM}/tileset.json`);
    const middle = new Vector3(...tileset.root.boundingVolume.box);
    const siteFromModel = new Matrix4().makeRotationX(Math.PI / 2).multiply(new Matrix4().setPosition(middle.negate()));
    tileset.root.transform = siteFromModel.premultiply(ecefFromSite).elements;
    server.route(new RegExp(`${LANDFORM}/tileset.json$`), () => JSON.stringify(tileset));
  },
};

await race(
  { city, landform },
  {
    targets: { coldTime: 0.5, stillCpu: 0.5, flyingCpu: 0.5 },
    // Engines differ a little in what they cull at the edge of the view.
    floors: { cover: (percent) => percent - 0.5, triangles: (triangles) => 0.95 * triangles },
  },
);
