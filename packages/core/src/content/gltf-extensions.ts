import { GlobeTilesError } from '../errors/globe-tiles-error';
import { listOf, shown, type Json } from './checks';

/** Read here or by three.js, or else harmless to leave out. */
const KNOWN_EXTENSIONS: readonly unknown[] = [
  'CESIUM_RTC',
  'CESIUM_primitive_outline',
  'EXT_instance_features',
  'EXT_materials_bump',
  'EXT_mesh_features',
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_structural_metadata',
  'EXT_texture_avif',
  'EXT_texture_webp',
  'KHR_blend',
  'KHR_draco_mesh_compression',
  'KHR_lights_punctual',
  'KHR_materials_anisotropy',
  'KHR_materials_clearcoat',
  'KHR_materials_common',
  'KHR_materials_diffuse_roughness',
  'KHR_materials_dispersion',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_iridescence',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_sheen',
  'KHR_materials_specular',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
  'KHR_materials_variants',
  'KHR_materials_volume',
  'KHR_mesh_quantization',
  'KHR_meshopt_compression',
  'KHR_techniques_webgl',
  'KHR_texture_basisu',
  'KHR_texture_transform',
];

export function checkExtensions({ extensionsUsed, extensionsRequired }: Json): void {
  const required = listOf(extensionsRequired);
  const splats = [...required, ...listOf(extensionsUsed)].find((name) => shown(name).includes('gaussian_splat'));
  if (splats) throw new GlobeTilesError('unsupported', `Gaussian splats (${shown(splats)}) are not drawn.`);
  const unknown = required.filter((name) => !KNOWN_EXTENSIONS.includes(name));
  if (unknown.length === 0) return;
  const names = unknown.slice(0, 8).map(shown).join(', ');
  throw new GlobeTilesError('unsupported', `The glTF requires an extension that is not read: ${names}.`);
}
