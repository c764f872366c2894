// A bare `Scene`: no widgets, sky, fog, atmosphere or multisampling, and none of the default imagery from ion.
const BASE_URL = '/app/cesium/';

export async function createEngine({ width, height, fov }) {
  window.CESIUM_BASE_URL = BASE_URL;
  const Cesium = await import(/* @vite-ignore */ `${BASE_URL}index.js`);
  const { Cartesian3 } = Cesium;

  // It takes its size from the page, where it need not be seen.
  const canvas = Object.assign(document.createElement('canvas'), { width, height, style: 'visibility: hidden' });
  document.body.append(canvas);
  const creditContainer = document.createElement('div');
  const scene = new Cesium.Scene({ canvas, creditContainer, scene3DOnly: true, msaaSamples: 1 });
  const { camera } = scene;
  scene.backgroundColor = Cesium.Color.MAGENTA;
  scene.fog.enabled = false;
  scene.rethrowRenderErrors = true;
  scene.screenSpaceCameraController.enableCollisionDetection = false;
  // Its angle is across the longer side.
  camera.frustum.aspectRatio = width / height;
  camera.frustum.fov = 2 * Math.atan((width / height) * Math.tan(Cesium.Math.toRadians(fov / 2)));
  let model;

  async function openTerrain({ terrain, imagery, maxZoom }) {
    scene.globe = Object.assign(new Cesium.Globe(), { showGroundAtmosphere: false });
    scene.terrainProvider = await Cesium.CesiumTerrainProvider.fromUrl(terrain, { requestVertexNormals: true });
    const provider = new Cesium.UrlTemplateImageryProvider({ url: imagery, maximumLevel: maxZoom });
    scene.imageryLayers.addImageryProvider(provider);
  }

  async function openTileset({ tileset, maxScreenSpaceError, towardSun }) {
    scene.light = new Cesium.DirectionalLight({ direction: new Cartesian3(...towardSun.map((part) => -part)) });
    model = await Cesium.Cesium3DTileset.fromUrl(tileset, {
      maximumScreenSpaceError: maxScreenSpaceError,
      // These would coarsen the distance, and put off nearly all loading until the camera stops.
      dynamicScreenSpaceError: false,
      cullRequestsWhileMoving: false,
      foveatedScreenSpaceError: false,
      // This is work that the others do not do.
      environmentMapOptions: { enabled: false },
    });
    scene.primitives.add(model);
  }

  return {
    canvas,
    open: (sources) => (sources.terrain ? openTerrain(sources) : openTileset(sources)),
    aim({ eye, forward, up }) {
      Cartesian3.fromArray(eye, 0, camera.position);
      Cartesian3.fromArray(forward, 0, camera.direction);
      Cartesian3.fromArray(up, 0, camera.up);
      Cartesian3.cross(camera.direction, camera.up, camera.right);
    },
    render() {
      scene.initializeFrame();
      scene.render();
    },
    isSharp: () => model?.tilesLoaded ?? (scene.globe.tilesLoaded && scene.globe._surface._tilesToRender.length > 0),
  };
}
