import { absoluteUrl } from '../network/urls';
import { tmsImagery } from '../rasters/tms-imagery';
import type { ImagerySource } from '../sources/imagery-source';
import { quantizedMesh } from '../sources/quantized-mesh';
import { withRecipe } from '../sources/recipe';
import type { BuiltInContext, SourceTerms } from '../sources/source';
import { openTerrain, type TerrainSource } from '../sources/terrain-source';
import type { TilesetSource } from '../sources/tileset-source';
import { openBing } from './bing';
import { openGoogleTiles, type GoogleMapStyle } from './google-imagery';
import { openGoogleTileset } from './google-tileset';
import { withGoogleCredit } from './google';
import { assetOpener, hostedAccess, ION, type Endpoint, type IonOptions } from './ion-endpoint';
import type { Permit } from './permit-keeper';
import { folderUrl, requireField } from './service';

/** The ids of well-known Cesium ion assets. The Moon and Mars are 3D Tiles, not terrain. */
export const ION_ASSETS = {
  worldTerrain: 1,
  worldBathymetry: 2426648,
  bingAerial: 2,
  bingAerialWithLabels: 3,
  bingRoad: 4,
  sentinel2: 3954,
  googleSatellite: 3830182,
  osmBuildings: 96188,
  googlePhotorealistic: 2275207,
  moon: 2684829,
  mars: 3644333,
} as const;

/** The options of `ionImagery`. */
export interface IonImageryOptions extends IonOptions {
  /** For an asset of Google's 2D tiles. */
  readonly googleStyle?: GoogleMapStyle;
}

/** Terrain from Cesium ion. */
export function ionTerrain(assetId: number, options: IonOptions): TerrainSource {
  const openAsset = assetOpener('TERRAIN', assetId, options);
  const source: TerrainSource = {
    kind: 'terrain',
    ...termsOf(options),
    async open(globeContext: BuiltInContext, signal) {
      const asset = await openAsset(globeContext, signal);
      const { url, context } = hostedAccess(asset);
      const provider = await openTerrain(quantizedMesh(url), context, signal);
      const attributions = [...asset.endpoint.credits, ...provider.attributions];
      // A spread would freeze `revision`, which is a getter.
      return Object.create(provider, { attributions: { value: attributions } }) as typeof provider;
    },
  };
  return withRecipe(source, ionTerrain, assetId, options);
}

/** Imagery from Cesium ion: its own, or Google's or Bing's through it. */
export function ionImagery(assetId: number, options: IonImageryOptions): ImagerySource {
  const style = options?.googleStyle;
  const openAsset = assetOpener('IMAGERY', assetId, options, style && { options: JSON.stringify(style) });
  const source: ImagerySource = {
    kind: 'imagery',
    ...termsOf(options),
    async open(globeContext: BuiltInContext, signal) {
      const asset = await openAsset(globeContext, signal);
      const { context, endpoint, askAgain } = asset;
      const { externalType, fields, credits } = endpoint;
      if (externalType === 'BING') return openBing(context, fields, credits, signal);
      if (externalType === 'GOOGLE_2D_MAPS') {
        const session = { permit: googlePermitOf(endpoint), tileWidth: fields.tileWidth };
        const tiles = openGoogleTiles(context, session, async () => googlePermitOf(await askAgain()));
        return { ...tiles, credits: withGoogleCredit(credits) };
      }
      const hosted = hostedAccess(asset);
      const tiles = await tmsImagery(hosted.url).open(hosted.context, signal);
      return { ...tiles, credits: [...credits, ...(tiles.credits ?? [])] };
    },
  };
  return withRecipe(source, ionImagery, assetId, options);
}

/** 3D Tiles from Cesium ion, for a `TilesetLayer`: its own, or Google's through it. */
export function ionTileset(assetId: number, options: IonOptions): TilesetSource {
  const openAsset = assetOpener('3DTILES', assetId, options);
  const source: TilesetSource = {
    kind: 'tileset',
    ...termsOf(options),
    async open(globeContext: BuiltInContext, signal) {
      const asset = await openAsset(globeContext, signal);
      const { context, endpoint, askAgain } = asset;
      if (endpoint.externalType === '3DTILES') {
        const rootOf = ({ fields }: Endpoint): URL => absoluteUrl(requireField(fields, 'url', ION));
        const location = await openGoogleTileset(
          context,
          rootOf(endpoint),
          async () => rootOf(await askAgain()),
          signal,
        );
        return { ...location, credits: withGoogleCredit(endpoint.credits) };
      }
      return { ...hostedAccess(asset), credits: endpoint.credits };
    },
  };
  return withRecipe(source, ionTileset, assetId, options);
}

function termsOf({ allowOffline, allowPrefetch }: SourceTerms): SourceTerms {
  return { allowOffline, allowPrefetch };
}

function googlePermitOf({ fields }: Endpoint): Permit {
  const query = { key: requireField(fields, 'key', ION), session: requireField(fields, 'session', ION) };
  return { base: folderUrl(requireField(fields, 'url', ION)), query };
}
