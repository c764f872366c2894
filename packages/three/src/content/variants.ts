// Tiles have plain three.js materials, which every renderer draws. What they add to those is given twice: here as
// GLSL for `WebGLRenderer`, and in `node-effects.ts` for `WebGPURenderer`.
import {
  Material,
  MeshMatcapMaterial,
  MeshStandardMaterial,
  type Color,
  type Object3D,
  type Texture,
  type Vector2,
} from 'three';
import { usesNodeMaterials, type Renderer } from '../gpu/renderer';
import { imported } from './decoders';

export interface TileMaterial extends Material {
  color: Color;
  alphaMap?: Texture | null;
  isPointsMaterial?: boolean;
  size?: number;
  /** The screen-door thresholds that are kept. */
  fade?: Vector2;
  /** Each vertex has those thresholds, in `FADE_ATTRIBUTE`. */
  fadesByVertex?: boolean;
  /** `alphaMap` holds the colour of each texel's feature, and in its alpha whether that shows. */
  hasFeatureMap?: boolean;
  contextNode?: unknown;
}

/** Interleaved gradient noise: a threshold for each pixel, evenly spread in any small patch. */
export const DITHER = { x: 0.06711056, y: 0.00583715, scale: 52.9829189 };
export const FADE_ATTRIBUTE = 'globe_vertexFade';
/** Under the least alpha that 16 bits can hold. */
const HIDDEN_ALPHA = 1e-6;

const FADE_GLSL = /* glsl */ `
float threshold = fract(${DITHER.scale} * fract(dot(gl_FragCoord.xy, vec2(${DITHER.x}, ${DITHER.y}))));
if (threshold < globe_fade.x || threshold >= globe_fade.y) discard;
`;
const FEATURE_MAP_GLSL = /* glsl */ `
vec4 featureLook = texture2D(alphaMap, vAlphaMapUv);
if (featureLook.a < 0.5) discard;
diffuseColor.rgb *= featureLook.rgb;
`;

let addNodes: ((material: TileMaterial) => void) | undefined;
let loadingNodes: Promise<void> | undefined;

/** On demand, so that an application on `WebGLRenderer` never loads `three/webgpu`. */
export async function loadNodesFor(renderer: Renderer | undefined): Promise<void> {
  if (addNodes || !renderer || !usesNodeMaterials(renderer)) return;
  loadingNodes ??= imported('node materials', import('./node-effects'))
    .then((module) => void (addNodes = module.addNodes))
    .finally(() => (loadingNodes = undefined));
  await loadingNodes;
}

export function addNodesIfLoaded(material: Material): void {
  addNodes?.(material as TileMaterial);
}

/** Catches the materials that an application swaps in, and tiles that loaded before there was a renderer. */
export const addNodesBeforeRender: Object3D['onBeforeRender'] = (renderer, _scene, _camera, _geometry, material) => {
  if ((material as TileMaterial).contextNode || !usesNodeMaterials(renderer)) return;
  if (addNodes) addNodes(material as TileMaterial);
  // The next tile to load reports a failure.
  else loadNodesFor(renderer).catch(() => {});
};

const styledVariants = new WeakMap<Material, Map<boolean, TileMaterial>>();

/** White, since a style puts the whole colour in the vertices or the instances. It is shared as its source is. */
export function styledVariant(source: TileMaterial, usesVertexColors: boolean): TileMaterial {
  const variants = styledVariants.get(source) ?? new Map<boolean, TileMaterial>();
  styledVariants.set(source, variants);
  const known = variants.get(usesVertexColors);
  if (known) return known;
  const variant = derive(source, '', {});
  variant.color.setRGB(1, 1, 1);
  variant.vertexColors ||= usesVertexColors;
  if (source.isPointsMaterial) variant.alphaTest ||= HIDDEN_ALPHA;
  source.addEventListener('dispose', () => variant.dispose());
  variants.set(usesVertexColors, variant);
  return variant;
}

const selfLitVariants = new WeakMap<Material, TileMaterial>();

/** For a scene with no lights, where a lit material is black. It is shaded as if lit from the top of the screen. */
export function selfLitVariant(source: TileMaterial): TileMaterial {
  if (!(source instanceof MeshStandardMaterial)) return source;
  const known = selfLitVariants.get(source);
  if (known) return known;
  const { map, alphaMap, flatShading, hasFeatureMap } = source as MeshStandardMaterial & TileMaterial;
  const matcap = Material.prototype.copy.call(
    new MeshMatcapMaterial({ map, alphaMap, flatShading }),
    source,
  ) as MeshMatcapMaterial;
  // A matcap with no texture is at most 0.8 bright.
  matcap.color.copy(source.color).multiplyScalar(1 / 0.8);
  const variant = derive(source, '', { hasFeatureMap }, matcap);
  source.addEventListener('dispose', () => variant.dispose());
  selfLitVariants.set(source, variant);
  return variant;
}

export function featureMapVariant(source: TileMaterial, featureMap: Texture): TileMaterial {
  const variant = derive(source, 'feature map', { alphaMap: featureMap, hasFeatureMap: true });
  variant.color.setRGB(1, 1, 1);
  variant.onBeforeCompile = (shader, renderer) => {
    source.onBeforeCompile(shader, renderer);
    shader.fragmentShader = shader.fragmentShader.replace('#include <alphamap_fragment>', FEATURE_MAP_GLSL);
  };
  return variant;
}

export function tintedVariant(source: TileMaterial, tint: Color): TileMaterial {
  return derive(source, '', { color: tint, hasFeatureMap: source.hasFeatureMap });
}

/** A variant, because a shader that may discard loses the early depth test even when it keeps every pixel. */
export function fadingVariant(source: TileMaterial, fade: Vector2): TileMaterial {
  const variant = derive(source, 'fade', { fade, hasFeatureMap: source.hasFeatureMap });
  variant.onBeforeCompile = (shader, renderer) => {
    source.onBeforeCompile(shader, renderer);
    shader.uniforms.globe_fade = { value: fade };
    shader.fragmentShader = withFade(shader.fragmentShader, 'uniform');
  };
  return variant;
}

/** For a batch, whose tiles are each at their own point of a fade. */
export function vertexFadingVariant(source: TileMaterial): TileMaterial {
  const variant = derive(source, 'vertex fade', { fadesByVertex: true });
  variant.onBeforeCompile = (shader, renderer) => {
    source.onBeforeCompile(shader, renderer);
    shader.vertexShader = shader.vertexShader.replace(
      'void main() {',
      `attribute vec2 ${FADE_ATTRIBUTE};\nvarying vec2 globe_fade;\n$&\nglobe_fade = ${FADE_ATTRIBUTE};`,
    );
    shader.fragmentShader = withFade(shader.fragmentShader, 'varying');
  };
  return variant;
}

function withFade(fragmentShader: string, qualifier: 'uniform' | 'varying'): string {
  return fragmentShader
    .replace('void main', `${qualifier} vec2 globe_fade;\n$&`)
    .replace('#include <clipping_planes_fragment>', `$&${FADE_GLSL}`);
}

function derive(
  source: TileMaterial,
  effect: string,
  changes: Partial<TileMaterial>,
  copy: TileMaterial = source.clone(),
): TileMaterial {
  const variant = Object.assign(copy, changes);
  variant.onBeforeCompile = (shader, renderer) => source.onBeforeCompile(shader, renderer);
  variant.customProgramCacheKey = () => source.customProgramCacheKey() + effect;
  addNodesIfLoaded(variant);
  return variant;
}
