import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { IMAGERY_KINDS, TERRAIN_KINDS, TILESET_KINDS } from '../../examples/explorer/src/source-kinds';
import { useBrowser } from '../support/browser';
import { holdDraws } from '../support/drawing';
import { elevationPng, heightmapFile, pmtilesFile, serveElevation } from '../support/elevation-files';
import { pmtilesArchive, startImageryServer } from '../support/imagery-server';
import { GOOGLE_KEY, ION_TOKEN, MAPTILER_KEY, startProviders } from '../support/provider-server';
import { paintTile } from '../support/tile-server';

const lab = useBrowser(fileURLToPath(new URL('../../examples/explorer', import.meta.url)));
const PICTURE = paintTile(0, 0, 0, () => [40, 160, 220]);
const plateauArchive = (encoding) =>
  pmtilesFile([[0, elevationPng({ z: 0, x: 0, y: 0 }, () => 500, { encoding })]], { maxZoom: 0 });

test('the explorer opens each kind of source', async () => {
  const [maps, providers] = await Promise.all([startImageryServer(() => PICTURE), startProviders()]);
  onTestFinished(() => Promise.all([maps.close(), providers.close()]));
  const { server } = lab;
  server.route(/^\/heightmap\/(\d+)\/(\d+)\/(\d+)/, (z, x, y) => heightmapFile({ z, x, y }, () => 500));
  Object.assign(maps.files, {
    '/terrain-rgb.pmtiles': plateauArchive('terrain-rgb'),
    '/terrarium.pmtiles': plateauArchive('terrarium'),
    '/map.pmtiles': pmtilesArchive([[0, 0, 0, PICTURE]], [-180, -85, 180, 85]),
    '/world.png': PICTURE,
    '/line.geojson': '{ "type": "LineString", "coordinates": [[-120, 30], [-90, 45]] }',
  });

  // Every provider is given a stand-in's address, so nothing leaves this machine.
  const via = (service, key = '') => ({ proxy: providers.urls[service], key });
  const [ion, google, mapTiler] = [via('ion', ION_TOKEN), via('google', GOOGLE_KEY), via('maptiler', MAPTILER_KEY)];
  const cases = {
    terrain: {
      'layer.json': { url: `${server.url}/terrain/` },
      'Quantized-mesh tiles': { url: `${server.url}/terrain/{z}/{x}/{y}.terrain` },
      'Heightmap tiles': { url: `${server.url}/heightmap/{z}/{x}/{y}.terrain` },
      'Terrain-RGB': { url: serveElevation(server, 'rgb', () => 500) },
      Terrarium: { url: serveElevation(server, 'terrarium', () => 500, { encoding: 'terrarium' }) },
      'PMTiles, Terrain-RGB': { url: `${maps.url}/terrain-rgb.pmtiles` },
      'PMTiles, Terrarium': { url: `${maps.url}/terrarium.pmtiles` },
      'Cesium ion': ion,
      MapTiler: mapTiler,
      'MapTiler Terrain-RGB': mapTiler,
      'Smooth ellipsoid': {},
      'Waves, from a function': {},
    },
    imagery: {
      XYZ: { url: `${maps.url}/xyz/{z}/{x}/{y}.png` },
      TMS: { url: `${maps.url}/mercator` },
      TileJSON: { url: `${maps.url}/tilejson/` },
      WMTS: { url: `${maps.url}/wmts` },
      WMS: { url: `${maps.url}/wms?layers=group` },
      PMTiles: { url: `${maps.url}/map.pmtiles` },
      'One image of the world': { url: `${maps.url}/world.png` },
      GeoJSON: { url: `${maps.url}/line.geojson` },
      'Cesium ion': ion,
      Google: google,
      MapTiler: mapTiler,
      OpenStreetMap: via('osm'),
    },
    tileset: { 'Cesium ion': ion, 'Google Photorealistic': google },
  };
  expect(Object.keys(cases.terrain)).toEqual(Object.keys(TERRAIN_KINDS));
  expect(Object.keys(cases.imagery)).toEqual(Object.keys(IMAGERY_KINDS));
  expect(['tileset.json', ...Object.keys(cases.tileset)]).toEqual(Object.keys(TILESET_KINDS));

  const { page } = await lab.openPage('/', { viewport: { width: 96, height: 64 }, reducedMotion: 'reduce' });
  await page.evaluate(holdDraws);
  await page.locator('select[name=terrainKind] option').first().waitFor({ state: 'attached' });
  await page.evaluate(() => document.querySelector('#places button').click());
  for (const [name, kinds] of Object.entries(cases)) {
    for (const [kind, { url = '', key = '', proxy = '' }] of Object.entries(kinds)) {
      const logs = [server.requests, maps.requests, providers.requests];
      for (const log of logs) log.length = 0;
      await page.evaluate(
        async (fields) => {
          const form = document.getElementById('sources');
          form.reset();
          for (const [field, value] of Object.entries(fields)) form.elements[field].value = value;
          window.isDrawing = false;
          form.requestSubmit();
          const frame = () => new Promise(requestAnimationFrame);
          do await frame().then(frame);
          while (!document.getElementById('loading').hidden);
          // One frame of each kind is drawn in full.
          window.isDrawing = true;
          document.getElementById('debug-bounds').dispatchEvent(new Event('change'));
          await frame();
        },
        { [`${name}Kind`]: kind, [name]: url, key, proxy },
      );

      expect(await page.locator('#error-list').textContent(), `${name}: ${kind}`).toBe('');
      const folder = url && new URL(url).pathname.split('/')[1];
      const isOwn = ({ path, service }) => (proxy ? service : path.split('/')[1] === folder);
      if (url || proxy) expect(logs.flat().some(isOwn), `${name}: ${kind}`).toBe(true);
    }
  }
});
