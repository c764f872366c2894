import { isJsonObject } from '../bytes/json-object';
import type { UpAxis } from '../content/gltf-model';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { extensionOf, finiteNumbers, type Json } from '../content/checks';
import { badField, listField } from './fields';

/** What a tileset file says of all its tiles. An external tileset inherits what it leaves out. */
export interface TilesetHeader {
  upAxis: UpAxis;
  /** Equatorial and polar: the ellipsoid that regions lie on. */
  radii: readonly [number, number];
  /** The metadata schema, or its URI. Only implicit tiles need it. */
  schema?: Json | string;
}

const KNOWN_EXTENSIONS = [
  '3DTILES_batch_table_hierarchy',
  '3DTILES_bounding_volume_S2',
  '3DTILES_content_gltf',
  '3DTILES_draco_point_compression',
  '3DTILES_ellipsoid',
  '3DTILES_implicit_tiling',
  '3DTILES_metadata',
  '3DTILES_multiple_contents',
  // These belong in a tile's glTF, but some producers list them here too.
  'CESIUM_RTC',
  'EXT_instance_features',
  'EXT_mesh_features',
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_structural_metadata',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  'KHR_materials_unlit',
  'KHR_mesh_quantization',
  'KHR_texture_basisu',
  'KHR_texture_transform',
];

export function readHeader(json: Json, inherited: TilesetHeader): TilesetHeader {
  const asset = isJsonObject(json.asset) ? json.asset : {};
  const { version } = asset;
  if ((typeof version === 'string' || typeof version === 'number') && parseFloat(String(version)) >= 2) {
    throw new GlobeTilesError('unsupported', `3D Tiles ${version} is not read. Versions up to 1.1 are.`);
  }
  const required = listField('extensionsRequired', json.extensionsRequired);
  const unknown = required.filter((name) => !KNOWN_EXTENSIONS.includes(name as string));
  if (unknown.length > 0) {
    const names = unknown.map((name) => JSON.stringify(name)).join(', ');
    throw new GlobeTilesError('unsupported', `The tileset requires an extension that is not supported: ${names}.`);
  }
  const { schema, schemaUri } = extensionOf(json, '3DTILES_metadata') ?? json;
  return {
    upAxis: readUpAxis(asset.gltfUpAxis ?? inherited.upAxis),
    radii: readRadii(extensionOf(json, '3DTILES_ellipsoid')?.radii) ?? inherited.radii,
    schema: isJsonObject(schema) ? schema : typeof schemaUri === 'string' ? schemaUri : undefined,
  };
}

function readUpAxis(value: unknown): UpAxis {
  const axis = typeof value === 'string' ? value.trim().toUpperCase() : value;
  if (axis === 'X' || axis === 'Y' || axis === 'Z') return axis;
  throw badField('asset.gltfUpAxis', 'X, Y or Z', value);
}

function readRadii(value: unknown): [number, number] | undefined {
  if (value === undefined) return undefined;
  const [x, y, z] = finiteNumbers(value, 3, '3DTILES_ellipsoid.radii');
  if (Math.abs(x - y) <= 1e-9 * x && z > 0 && z <= x) return [x, z];
  const rule = 'two equal radii, and a polar one that is no larger';
  throw new GlobeTilesError('unsupported', `3DTILES_ellipsoid needs ${rule}, but has ${x}, ${y} and ${z}.`);
}
