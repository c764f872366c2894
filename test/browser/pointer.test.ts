import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { f32, pnts } from '../support/content-files';
import { trueHeight } from '../support/planet';
import { box, jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';
import { openLayer } from '../support/tileset-stage';

const lab = useBrowser();
const SITE = { lon: 8, lat: 50 };
const ROOF = { ...SITE, height: trueHeight(8, 50) + 300 };

test.each(['webgpu-reversed', 'webgl-classic'])(
  '%s: the pointer and colliders find what is drawn',
  async (renderer) => {
    const root = { boundingVolume: box(0, 0, 0, 50), geometricError: 0, refine: 'ADD', content: { uri: 'roof.glb' } };
    lab.server.route(/tileset.json$/, () => jsonBytes(tilesetOf(root)));
    lab.server.route(/roof.glb$/, () => squaresGlb([{ side: 100 }]));
    root.children = [{ ...root, content: { uri: 'dots.pnts' } }];
    root.geometricError = 1000;
    lab.server.route(/dots.pnts$/, () => pnts({ POINTS_LENGTH: 3, POSITION: f32(40, 0, 9, 45, 0, 9, 40, 5, 9) }));
    const globe = { terrain: '/terrain/', origin: SITE };
    const { page, call } = await openLayer(lab, '/tileset.json', { at: ROOF, pointSize: 4 }, { renderer, globe });
    const view = { ...ROOF, range: 600, pitch: -20 };
    await call('settle', view);
    await call('render');
    const ground = { lon: 8.003, lat: 50.004, height: trueHeight(8.003, 50.004) };

    const found = await page.evaluate(
      ([ground, roof]) => {
        const { globe, camera } = stage;
        const canvas = stage.renderer.domElement;
        canvas.style.cssText = 'position: absolute; left: 30px; top: 20px; width: 480px; height: 320px';
        const under = ([x, y], options) =>
          api.placeUnderPointer(globe, { clientX: 30 + 2 * x, clientY: 20 + 2 * y }, camera, canvas, options);
        const marker = new THREE.Mesh(new THREE.SphereGeometry(30));
        globe.geodeticToWorld(ground, marker.position);
        globe.add(marker).updateMatrixWorld();
        const feed = new api.ColliderFeed(globe);
        feed.update();
        return {
          ground: under(stage.project(ground), { layers: true }),
          roof: under(stage.project(roof), { layers: true }),
          behindRoof: under(stage.project(roof)),
          sky: under([120, 1]) ?? null,
          colliders: [globe, layer].map((owner) => feed.colliders.filter(({ object }) => object === owner).length),
          terrainTiles: globe.stats.drawn - layer.stats.tiles,
          points: layer.stats.points,
          clearance: feed.groundAt(marker.position).clearance,
        };
      },
      [ground, ROOF],
    );
    // The drawn ground is coarser than the true hills, so places agree to some metres and heights to half of one.
    const near = ({ lon, lat, height }) => ({
      lon: expect.closeTo(lon, 4),
      lat: expect.closeTo(lat, 4),
      height: expect.closeTo(height, 0),
    });
    expect(found).toMatchObject({ ground: near(ground), roof: near(ROOF), sky: null, points: 3 });
    expect(found.behindRoof.height).toBeLessThan(ROOF.height - 200);
    // The roof has a collider, and the points have none.
    expect(found.colliders).toEqual([found.terrainTiles, 1]);
    expect(found.clearance).toBeCloseTo(0, 0);
  },
);
