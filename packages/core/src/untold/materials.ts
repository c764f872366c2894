// Says a `.untold` file's materials and textures in glTF's terms.
import { decodeText } from '../bytes/json';
import { invalid, type Json } from '../content/checks';
import type { ModelTexture } from '../content/decoded-content';
import { clamp } from '../geodesy/coordinates';
import type { Container } from './container';
import type { Fields } from './fields';
import { pathAsUri } from './path-as-uri';

/** glTF has one image for both, with fixed channels. Here each has its own image and channel, 0 to 3 for R to A. */
export interface ChannelMaps {
  roughnessTexture?: { index: number; channel: number };
  metalnessTexture?: { index: number; channel: number };
}

/** By format version. The channel word is always 8 bytes from the end. */
const MATERIAL_BYTES = [0, 88, 88, 100, 108];
const LAST_TEXTURE_FORMAT = 9;
const ALPHA_MODES = ['OPAQUE', 'MASK', 'BLEND', 'OPAQUE'];
const LEAST_ROUGHNESS = 0.045;
const BLACK = 0.001;

/** A reference with no location gives an empty `image`. */
export function readTextures(container: Container): ModelTexture[] {
  return container.table('texture', 32, 0).map((record) => {
    const format = record.u32(8);
    if (format > LAST_TEXTURE_FORMAT) throw invalid(`${record.name} has the unknown texture format ${format}.`);
    const location = decodeText(container.stringAt(record, 4) ?? new Uint8Array());
    const image = pathAsUri(location);
    const fallback = (/^(https?|file):/i.test(location) ? image.split(/[?#]/, 1)[0] : image).replace(/.*\//s, '');
    // A `file:` URL is a path on the exporter's machine.
    if (/^file:/i.test(location)) return { image: `./${fallback}`, sampler: {} };
    const isBare = fallback === image || /^(data|blob):/i.test(location);
    return { image, sampler: {}, ...(!isBare && { fallback: `./${fallback}` }) };
  });
}

export function readMaterials(container: Container, textures: ModelTexture[]): Json[] {
  const { version } = container;
  return container.table('material', MATERIAL_BYTES[version], 0).map((record) => {
    if (version >= 3) record.row(80, textures.length, 'texture');
    return readMaterial(record, version, textures);
  });
}

function readMaterial(record: Fields, version: number, textures: ModelTexture[]): Json {
  const [baseColorTexture, normal, metallic, rough, emissiveTexture, occlusion] = [56, 60, 64, 68, 72, 76].map((at) => {
    const index = record.row(at, textures.length, 'texture');
    return index === undefined || !textures[index].image ? undefined : { index };
  });
  const [red, green, blue, alpha] = record.floats(8, 4, 'base colour');
  const [scale, metallicFactor, roughness, strength, alphaCutoff] = record.floats(36, 5, 'factors');
  const channels = record.u32(MATERIAL_BYTES[version] - 8);
  const channelMaps: ChannelMaps = {
    roughnessTexture: rough && { ...rough, channel: channels & 3 },
    metalnessTexture: metallic && { ...metallic, channel: (channels >> 2) & 3 },
  };
  return {
    alphaMode: ALPHA_MODES[record.u32(4) & 3],
    alphaCutoff,
    pbrMetallicRoughness: {
      // The engine draws black as white, and exporters write black for a colour that comes from an image.
      baseColorFactor: Math.max(red, green, blue) < BLACK ? [1, 1, 1, alpha] : [red, green, blue, alpha],
      baseColorTexture,
      metallicFactor: clamp(metallicFactor, 0, 1),
      roughnessFactor: clamp(roughness, LEAST_ROUGHNESS, 1),
    },
    normalTexture: normal && { ...normal, scale },
    occlusionTexture: occlusion && { ...occlusion, strength },
    // Version 1 often holds a false white here.
    ...(version > 1 && { emissiveFactor: record.floats(24, 3, 'emissive colour'), emissiveTexture }),
    channelMaps,
  };
}
