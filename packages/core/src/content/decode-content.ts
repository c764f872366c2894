import { gunzipIfNeeded } from '../bytes/gzip';
import { decodeText } from '../bytes/json';
import { errorAt, GlobeTilesError } from '../errors/globe-tiles-error';
import { readBatchTable } from './batch-table';
import { invalid } from './checks';
import type { DecodedContent, Model } from './decoded-content';
import type { Decoding } from './decoding';
import { readModel, type UpAxis } from './gltf-model';
import { readInstanceTable, type TileFrame } from './instance-table';
import { headerFields, innerTiles, LegacyTile, magicOf } from './legacy-tile';
import { readPointCloud } from './point-cloud';

export interface ContentSetting extends TileFrame {
  upAxis: UpAxis;
}

const UNREAD_FORMATS = new Map([
  ['vctr', 'Vector'],
  ['geom', 'Geometry'],
  ['voxl', 'Voxel'],
]);

/** Tells the format by its first bytes. The result is whole only if `decoding.needs` is still empty afterwards. */
export async function decodeContent(
  bytes: Uint8Array,
  setting: ContentSetting,
  decoding: Decoding,
): Promise<DecodedContent> {
  const content: DecodedContent = { models: [], clouds: [] };
  for (const inner of innerTiles(bytes)) {
    if (magicOf(inner) === 'pnts') {
      const cloud = readPointCloud(new LegacyTile(inner, decoding.limits), decoding);
      if (cloud) content.clouds.push(cloud);
    } else {
      const model = await readModelTile(inner, setting, decoding);
      if (model) content.models.push(model);
    }
  }
  return content;
}

async function readModelTile(
  bytes: Uint8Array,
  setting: ContentSetting,
  decoding: Decoding,
): Promise<Model | undefined> {
  const { upAxis } = setting;
  const magic = magicOf(bytes);
  const unread = UNREAD_FORMATS.get(magic);
  if (unread) throw new GlobeTilesError('unsupported', `${unread} tiles (${magic}) are not drawn.`);
  if (magic !== 'b3dm' && magic !== 'i3dm') return readModel(bytes, { upAxis }, decoding);

  const tile = new LegacyTile(bytes, decoding.limits);
  if (magic === 'b3dm') {
    const count = tile.json.BATCH_LENGTH === undefined ? 0 : tile.count('BATCH_LENGTH');
    const batch = count > 0 ? { table: readBatchTable(tile, count, decoding) } : undefined;
    return readModel(embeddedGlb(tile), { upAxis, center: tile.center, batch }, decoding);
  }

  if (tile.count('INSTANCES_LENGTH') === 0) return undefined;
  const gltfFormat = headerFields(bytes, 7)[6];
  if (gltfFormat > 1) throw invalid(`The i3dm has the unknown gltfFormat ${gltfFormat}.`);
  if (gltfFormat === 1) {
    return readModel(embeddedGlb(tile), { upAxis, instances: readInstanceTable(tile, setting, decoding) }, decoding);
  }
  const uri = decodeText(tile.body).replaceAll('\0', '').trim();
  if (!uri) throw invalid('The i3dm has an empty URI in place of its model.');
  const external = decoding.file(uri, true);
  if (!external) return undefined;
  const instances = readInstanceTable(tile, setting, decoding);
  try {
    const model = gunzipIfNeeded(external, decoding.limits.maxInflatedBytes);
    return await readModel(model, { upAxis, uri, instances }, decoding);
  } catch (thrown) {
    const { code, message } = errorAt(undefined, thrown);
    throw new GlobeTilesError(code, `In its model ${uri.split(/[?#,]/, 1)[0]}: ${message}`, { cause: thrown });
  }
}

/** Some writers pad the tables without counting the padding in their lengths. */
function embeddedGlb({ body }: LegacyTile): Uint8Array {
  for (let at = 0; at < 8; at++) if (magicOf(body.subarray(at)) === 'glTF') return body.subarray(at);
  throw invalid(
    body.length ? 'There is no glb where the header says that it starts.' : 'The tile ends before its glb.',
  );
}
