import { GlobeTilesError } from '@globe-tiles/core';
import { Color, Vector3, type ColorRepresentation } from 'three';
import {
  float,
  Fn,
  If,
  materialColor,
  materialEmissive,
  materialRoughness,
  mix,
  normalViewGeometry,
  positionViewDirection,
  positionLocal,
  transformNormalToView,
  vec3,
  vec4,
} from 'three/tsl';
import { MeshStandardNodeMaterial, type Node } from 'three/webgpu';
import { checkRange } from '../globe/options';
import type { TerrainInputs } from '../materials/terrain-material';
import type { Sky } from '../sky/sky';
import { ripples } from './ripples';

/** The options of `waterMaterial`. */
export interface WaterOptions {
  /** A sky to reflect. The scene's environment and lights are reflected in any case. */
  sky?: Sky;
  /** The colour of the water itself. Default: that of the imagery. */
  color?: ColorRepresentation;
  /** From 0 for a mirror to 2 for a rough sea. Default: 1. */
  waves?: number;
  /** `false` holds the ripples still, and lets the loop sleep. Default: true. */
  animated?: boolean;
  /** The material of the land, which gets the water added and is returned. Default: the imagery, lit. */
  land?: MeshStandardNodeMaterial;
}

/** Metres from the camera past which ripples are not drawn, and so keep no loop awake. */
const RIPPLE_RANGE = 12_000;
/** The root mean square slope of the sea in a light breeze, after Cox and Munk. */
const SLOPE = 0.14;
/** The slope that is left when every wave is drawn. It gives the sun's glints their size. */
const FINE_SLOPE = 0.02;
/** Of water, seen square on. */
const REFLECTANCE = 0.02;
/** Imagery of water already has some reflected sky in it. */
const IMAGERY_SHARE = 0.6;

/** A terrain material with water where the terrain's mask has it: `terrainMaterial: (ground) => waterMaterial(ground)`. */
export function waterMaterial(ground: TerrainInputs, options: WaterOptions = {}): MeshStandardNodeMaterial {
  const { sky, color, waves = 1, animated = true, land = new MeshStandardNodeMaterial() } = options;
  checkRange('waves', waves, 0, 2);
  if (!land?.isMeshStandardNodeMaterial) {
    throw new GlobeTilesError(
      'invalid-argument',
      'land must be a MeshStandardNodeMaterial or a MeshPhysicalNodeMaterial.',
    );
  }
  const wet = ground.water.smoothstep(0.3, 0.7);
  const seconds = animated && waves > 0 ? ground.waterClock(RIPPLE_RANGE) : float(0);
  const surface = waterSurface(ground, wet, seconds, SLOPE * waves);
  const normal = surface.xyz;

  // Waves too small to see still tilt toward the eye, so rough water reflects less at a glance, and from higher up.
  const slope = surface.w;
  const facing = normal.dot(positionViewDirection).max(0).add(slope.mul(0.7)).min(1);
  const fresnel = facing
    .oneMinus()
    .pow(5)
    .mul(1 - REFLECTANCE)
    .add(REFLECTANCE);
  const body =
    color === undefined ? ground.color.mul(IMAGERY_SHARE) : vec3(new Vector3().setFromColor(new Color(color)));

  const landColor = vec4(
    (land.colorNode as Node<'vec4'> | null) ?? vec4(ground.color.mul(materialColor as unknown as Node<'vec3'>), 1),
  );
  land.colorNode = mix(landColor, vec4(body.mul(fresnel.oneMinus()), 1), wet);
  land.normalNode = mix((land.normalNode as Node<'vec3'> | null) ?? normalViewGeometry, normal, wet).normalize();
  // three.js squares roughness to get the spread of slopes.
  land.roughnessNode = mix((land.roughnessNode as Node<'float'> | null) ?? materialRoughness, slope.sqrt(), wet);
  if (!sky) return land;
  const reflected = Fn(() => {
    const radiance = vec3(0).toVar();
    const up = transformNormalToView(ground.up).toVar();
    const ray = positionViewDirection.negate().reflect(normal).toVar();
    const strength = fresnel.mul(wet).toVar();
    const rise = ray.dot(up).abs().max(slope.mul(0.7).add(0.01)).sub(ray.dot(up)).toVar();
    If(strength.greaterThan(0), () => void radiance.assign(sky.radiance(ray.add(up.mul(rise))).mul(strength)));
    return radiance;
  })();
  land.emissiveNode = reflected.add((land.emissiveNode as Node<'vec3'> | null) ?? materialEmissive);
  return land;
}

/** The water's normal in view space, and the slope of the waves that are too small to be in it. */
function waterSurface(ground: TerrainInputs, wet: Node<'float'>, seconds: Node<'float'>, slope: number): Node<'vec4'> {
  return Fn(() => {
    const position = ground.wrappedPosition.toVar();
    const footprint = position.dFdx().length().max(position.dFdy().length()).toVar();
    // The surface's own frame is in metres from the camera, whatever the scene's scale.
    const nearness = positionLocal
      .length()
      .smoothstep(RIPPLE_RANGE / 2, RIPPLE_RANGE)
      .oneMinus()
      .toVar();
    const up = ground.up.toVar();
    const normal = up.toVar();
    const hiddenShare = float(1).toVar();
    If(wet.mul(nearness).greaterThan(0), () => {
      const { gradient, hidden } = ripples(position, seconds, footprint);
      normal.subAssign(gradient.sub(up.mul(gradient.dot(up))).mul(nearness.mul(slope)));
      hiddenShare.assign(mix(1, hidden.max(0), nearness));
    });
    return vec4(
      transformNormalToView(normal).normalize(),
      hiddenShare
        .mul(slope ** 2)
        .add(FINE_SLOPE ** 2)
        .sqrt(),
    );
  })();
}
