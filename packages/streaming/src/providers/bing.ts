import { GlobeTilesError, isJsonObject } from '@globe-tiles/core/internal';
import { appendQuery, fillTemplate } from '../network/urls';
import { tileUrlMaker } from '../rasters/tile-template';
import type { ImageryTiles } from '../sources/imagery-source';
import type { Credit, BuiltInContext, SourceTile } from '../sources/source';
import { askService } from './ask-service';
import { ION } from './ion-endpoint';
import { folderUrl, NO_STORING_OR_PREFETCH, requireField, type Service } from './service';

const BING: Service = {
  name: 'Bing Maps',
  secret: 'key',
  refusals: [401, 403],
  cureForRefusal: "Cesium ion gave it, so check the account's Bing Maps quota.",
  cureForNotFound: "Check the asset's map style in the ion dashboard.",
};

type Json = Record<string, unknown>;

/** Bing Maps, as a Cesium ion asset describes it. Each opening uses up quota, so nothing is ever renewed. */
export async function openBing(
  outer: BuiltInContext,
  asset: Json,
  credits: readonly Credit[],
  signal: AbortSignal,
): Promise<ImageryTiles> {
  const context = outer.withAccess(NO_STORING_OR_PREFETCH, []);
  const { mapStyle = 'Aerial', culture = '' } = asset as { mapStyle?: string; culture?: string };
  const path = `REST/v1/Imagery/Metadata/${encodeURIComponent(mapStyle)}?incl=ImageryProviders&uriScheme=https`;
  const url = new URL(path, folderUrl(requireField(asset, 'url', ION)));
  const metadata = await askService(context, BING, { url, query: { key: requireField(asset, 'key', ION) } }, signal);
  const [resource] = objectsIn(objectsIn(metadata.resourceSets)[0]?.resources) as (Json | undefined)[];
  if (!resource) {
    throw new GlobeTilesError('unsupported', `Bing Maps has no such imagery. ${BING.cureForNotFound}`, {
      url: url.href,
    });
  }

  const template = fillTemplate(requireField(resource, 'imageUrl', BING), { culture }).replace('{subdomain}', '{s}');
  const urlOf = tileUrlMaker([template], { subdomains: (resource.imageUrlSubdomains as string[] | null) ?? [''] });
  const owners = objectsIn(resource.imageryProviders);
  return {
    context,
    host: urlOf({ z: 1, x: 0, y: 0 }).host,
    minZoom: Number(resource.zoomMin) || 1,
    maxZoom: Number(resource.zoomMax) || 21,
    tileSize: Number(resource.imageWidth) || undefined,
    allowPrefetch: false,
    credits: [...credits, brandOf(metadata)],
    async getTile(tile, wanted) {
      const tileUrl = urlOf(tile);
      // A missing tile is then an empty body, and not a picture of a crossed-out camera.
      appendQuery(tileUrl, 'n=z');
      const bytes = await context.readBytes(tileUrl, wanted);
      return bytes.length > 0 ? bytes : undefined;
    },
    creditsFor: (tiles) =>
      owners
        .filter(({ coverageAreas }) =>
          objectsIn(coverageAreas).some((area) => tiles.some((tile) => covers(area, tile))),
        )
        .map(({ attribution }) => ({ html: attribution as string, collapsible: true })),
  };
}

function brandOf({ brandLogoUri }: Json): Credit {
  const logo = typeof brandLogoUri === 'string' ? brandLogoUri.replaceAll('"', '%22') : '';
  return `<a href="https://www.bing.com/maps"><img src="${logo}" alt="Microsoft Bing"></a>`;
}

function covers({ bbox, zoomMin, zoomMax }: Json, { z, bounds }: SourceTile): boolean {
  if (z < Number(zoomMin) || z > Number(zoomMax)) return false;
  if (!Array.isArray(bbox)) return true;
  const [south, west, north, east] = bbox as number[];
  const [startsBefore, endsAfter] = [west < bounds.east, east > bounds.west];
  const sharesLongitudes = west > east ? startsBefore || endsAfter : startsBefore && endsAfter;
  return sharesLongitudes && south < bounds.north && north > bounds.south;
}

function objectsIn(list: unknown): Json[] {
  return Array.isArray(list) ? list.filter(isJsonObject) : [];
}
