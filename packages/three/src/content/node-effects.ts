// The nodes are made once and read their values from the object being drawn, so like tiles share one node build.
import { NormalGAPacking, Vector2, type MeshStandardMaterial } from 'three';
import {
  attribute,
  Fn,
  materialColor,
  materialReference,
  modelViewProjection,
  normalMap,
  reference,
  screenCoordinate,
  screenDPR,
  uniform,
  vec2,
  vec4,
  viewportSize,
} from 'three/tsl';
import type { Mesh, Node, NodeMaterial } from 'three/webgpu';
import { preciseContext } from '../gpu/precise-context';
import { POINT_CORNER } from './sized-points';
import type { TextureChannels } from './texture-channels';
import { DITHER, FADE_ATTRIBUTE, type TileMaterial } from './variants';

const WHOLE = new Vector2(0, 1);
/** In a shadow pass the material being built is another, so the tile's is reached through its object. */
const materialOf = (object: unknown): TileMaterial => (object as Mesh).material as TileMaterial;

const fade = uniform(new Vector2()).onObjectUpdate(({ object }) => materialOf(object).fade ?? WHOLE);
const threshold = screenCoordinate.xy.dot(vec2(DITHER.x, DITHER.y)).fract().mul(DITHER.scale).fract();
const isWithin = ({ x, y }: Node<'vec2'>): Node<'bool'> => threshold.greaterThanEqual(x).and(threshold.lessThan(y));
const isKeptByFade = isWithin(fade);
const isKeptByVertexFade = isWithin(attribute(FADE_ATTRIBUTE, 'vec2'));

const featureLook = reference('material.alphaMap', 'texture', null) as unknown as Node<'vec4'>;
const isFeatureShown = featureLook.a.greaterThanEqual(0.5);
const featureNodes = {
  colorNode: vec4(materialColor as unknown as Node<'vec4'>).mul(vec4(featureLook.rgb, 1)),
  // The usual opacity would read the feature map as the alpha map that it poses as.
  opacityNode: reference('material.opacity', 'float', null),
};
const isKeptByBoth = isKeptByFade.and(isFeatureShown);

const pointSize = uniform(1).onObjectUpdate(({ object }) => materialOf(object).size ?? 1);
const pointVertex = Fn(({ geometry }) => {
  const center = (modelViewProjection as Node<'vec4'>).toVar();
  if (!geometry.hasAttribute(POINT_CORNER)) return center;
  const offset = attribute(POINT_CORNER, 'vec2').mul(pointSize).mul(screenDPR).div(viewportSize).mul(center.w);
  return center.add(vec4(offset, 0, 0));
})();

const ofMaterial = <Type extends string>(name: string, type: string): Node<Type> =>
  materialReference(name, type) as unknown as Node<Type>;
/** A factor times each channel of its map. */
const byChannel = (name: string): Node[] => {
  const { r, g, b, a } = ofMaterial<'vec4'>(`${name}Map`, 'texture');
  return [r, g, b, a].map((channel) => ofMaterial<'float'>(name, 'float').mul(channel));
};
const [roughnessIn, metalnessIn] = ['roughness', 'metalness'].map(byChannel);
const twoComponentNormal = Object.assign(
  normalMap(ofMaterial('normalMap', 'texture'), ofMaterial<'vec2'>('normalScale', 'vec2')),
  { unpackNormalMode: NormalGAPacking },
);

function addChannelNodes(material: MeshStandardMaterial): void {
  const { roughness, metalness, hasTwoComponents } = (material.userData.textureChannels ?? {}) as TextureChannels;
  const { roughnessMap, metalnessMap } = material;
  if (roughnessMap && roughness !== undefined) Object.assign(material, { roughnessNode: roughnessIn[roughness & 3] });
  if (metalnessMap && metalness !== undefined) Object.assign(material, { metalnessNode: metalnessIn[metalness & 3] });
  if (material.normalMap && hasTwoComponents) Object.assign(material, { normalNode: twoComponentNormal });
}

/** `WebGPURenderer` turns a plain material into a node material, and takes these along. */
export function addNodes(material: TileMaterial): void {
  const nodes = material as unknown as NodeMaterial;
  nodes.contextNode = preciseContext;
  if (material.isPointsMaterial) nodes.vertexNode ??= pointVertex;
  if (material.hasFeatureMap) Object.assign(material, featureNodes, { maskNode: isFeatureShown });
  if (material.fade) nodes.maskNode = material.hasFeatureMap ? isKeptByBoth : isKeptByFade;
  if (material.fadesByVertex) nodes.maskNode = isKeptByVertexFade;
  addChannelNodes(material as unknown as MeshStandardMaterial);
  material.needsUpdate = true;
}
