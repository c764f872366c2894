// Reads a material's maps from other channels than three.js does. The same is in `node-effects.ts` as nodes.
import type { Material } from 'three';
import { addNodesIfLoaded } from './variants';

/** Channels are 0 to 3 for R to A. What is left out is read as usual. */
export interface TextureChannels {
  roughness?: number;
  metalness?: number;
  /** The normal map has X in its colour and Y in its alpha. */
  hasTwoComponents?: boolean;
}

const GREEN = 1;
const BLUE = 2;

export function setChannels(material: Material, wanted: TextureChannels): void {
  const { roughness = GREEN, metalness = BLUE, hasTwoComponents = false } = wanted;
  if (roughness === GREEN && metalness === BLUE && !hasTwoComponents) return;
  // A material's copies get its user data.
  material.userData.textureChannels = wanted;
  const mapN = /* glsl */ `
    vec2 mapXy = texture2D(normalMap, vNormalMapUv).ga * 2.0 - 1.0;
    normal = normalize(tbn * vec3(mapXy * normalScale, sqrt(saturate(1.0 - dot(mapXy, mapXy)))));`;
  const additions = {
    roughnessmap_fragment: ['USE_ROUGHNESSMAP', `roughnessFactor = roughness * texelRoughness[${roughness & 3}];`],
    metalnessmap_fragment: ['USE_METALNESSMAP', `metalnessFactor = metalness * texelMetalness[${metalness & 3}];`],
    ...(hasTwoComponents && { normal_fragment_maps: ['USE_NORMALMAP_TANGENTSPACE', mapN] }),
  };
  material.onBeforeCompile = (shader) => {
    for (const [chunk, [flag, code]] of Object.entries(additions)) {
      const addition = `$&\n#ifdef ${flag}\n${code}\n#endif`;
      shader.fragmentShader = shader.fragmentShader.replace(`#include <${chunk}>`, addition);
    }
  };
  material.customProgramCacheKey = () => `channels ${roughness} ${metalness} ${hasTwoComponents}`;
  addNodesIfLoaded(material);
}
