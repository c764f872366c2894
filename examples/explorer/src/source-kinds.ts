import {
  earthImagery,
  functionTerrain,
  geoJsonImagery,
  googleImagery,
  googleTileset,
  heightmapTiles,
  ION_ASSETS,
  ionImagery,
  ionTerrain,
  ionTileset,
  mapTilerImagery,
  mapTilerTerrain,
  mapTilerTerrainRgb,
  osmImagery,
  pmtilesImagery,
  pmtilesTerrain,
  quantizedMesh,
  quantizedMeshTiles,
  singleImagery,
  smoothTerrain,
  terrainRgb,
  terrarium,
  tileJsonImagery,
  tmsImagery,
  wmsImagery,
  wmtsImagery,
  xyzImagery,
  type Imagery,
  type ImagerySource,
  type TerrainSource,
  type TilesetSource,
} from '@globe-tiles/three';

/** What the visitor has typed for one source. */
export interface Fields {
  /** A URL or, for Cesium ion, an asset id. */
  address: string;
  maxZoom: number | undefined;
  key: string;
  baseUrl: string | undefined;
}

export interface SourceKind<Source> {
  /** An example of the address. A kind with none needs no address. */
  example?: string;
  /** `undefined` keeps what is bundled. */
  create(fields: Fields): Source | undefined;
}

function byUrl<Source>(
  example: string,
  create: (url: string, options: { maxZoom?: number }) => Source,
): SourceKind<Source> {
  return {
    example: `https://example.org/${example}`,
    create: ({ address, maxZoom }) => (address ? create(address, { maxZoom }) : undefined),
  };
}

function byKey<Source>(create: (options: { key: string; baseUrl?: string }) => Source): SourceKind<Source> {
  return { create: ({ key, baseUrl }) => create({ key, baseUrl }) };
}

function byAsset<Source>(
  usual: number,
  create: (asset: number, options: { token: string; baseUrl?: string }) => Source,
): SourceKind<Source> {
  return {
    example: `An asset id: ${usual}`,
    create: ({ address, key, baseUrl }) => create(address ? Number(address) : usual, { token: key, baseUrl }),
  };
}

/** These kinds often cover only a region, so the built-in Earth goes under them. */
function overEarth(example: string, create: (url: string) => ImagerySource): SourceKind<Imagery> {
  return byUrl(example, (url) => [earthImagery(), create(url)]);
}

const TEMPLATE = '{z}/{x}/{y}';

export const TERRAIN_KINDS: Record<string, SourceKind<TerrainSource>> = {
  'layer.json': byUrl('terrain/', (url) => quantizedMesh(url)),
  'Quantized-mesh tiles': byUrl(`${TEMPLATE}.terrain`, quantizedMeshTiles),
  'Heightmap tiles': byUrl(`${TEMPLATE}.terrain`, heightmapTiles),
  'Terrain-RGB': byUrl(`${TEMPLATE}.png`, terrainRgb),
  Terrarium: byUrl(`${TEMPLATE}.png`, terrarium),
  'PMTiles, Terrain-RGB': byUrl('dem.pmtiles', (url) => pmtilesTerrain(url, { encoding: 'terrain-rgb' })),
  'PMTiles, Terrarium': byUrl('dem.pmtiles', (url) => pmtilesTerrain(url, { encoding: 'terrarium' })),
  'Cesium ion': byAsset(ION_ASSETS.worldTerrain, ionTerrain),
  MapTiler: byKey(mapTilerTerrain),
  'MapTiler Terrain-RGB': byKey(mapTilerTerrainRgb),
  'Smooth ellipsoid': { create: smoothTerrain },
  'Waves, from a function': {
    create: () => functionTerrain({ heightAt: (lon, lat) => 600 + 500 * Math.sin(60 * lon) * Math.cos(60 * lat) }),
  },
};

export const IMAGERY_KINDS: Record<string, SourceKind<Imagery>> = {
  XYZ: byUrl(`${TEMPLATE}.png`, xyzImagery),
  TMS: overEarth('tiles/', tmsImagery),
  TileJSON: overEarth('tiles.json', tileJsonImagery),
  WMTS: overEarth('wmts?layer=ortho', wmtsImagery),
  WMS: overEarth('wms?layers=roads', wmsImagery),
  PMTiles: overEarth('map.pmtiles', pmtilesImagery),
  'One image of the world': byUrl('world.jpg', (url) => singleImagery(url)),
  GeoJSON: overEarth('shapes.geojson', geoJsonImagery),
  'Cesium ion': byAsset(ION_ASSETS.sentinel2, ionImagery),
  Google: byKey(googleImagery),
  MapTiler: byKey(mapTilerImagery),
  OpenStreetMap: { create: ({ baseUrl }) => osmImagery({ baseUrl }) },
};

export const TILESET_KINDS: Record<string, SourceKind<string | TilesetSource>> = {
  'tileset.json': byUrl('tileset.json', (url) => url),
  'Cesium ion': byAsset(ION_ASSETS.osmBuildings, ionTileset),
  'Google Photorealistic': byKey(googleTileset),
};
