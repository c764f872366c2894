import { Color, Matrix4, Vector3 } from 'three';
import {
  cameraProjectionMatrix,
  cameraWorldMatrix,
  float,
  Fn,
  normalView,
  normalWorldGeometry,
  output,
  positionView,
  renderGroup,
  select,
  uniform,
  vec3,
  vec4,
} from 'three/tsl';
import type { Node } from 'three/webgpu';
import { GROUND_ALBEDO, SUN_RADIUS, type Air } from './air';
import { Band } from './light-table';
import { NodeAir } from './node-air';

const STEPS = { sky: 20, haze: 10, reflection: 6 };
/** Kilometres: past any air. */
const ENDLESS = 1e9;
/** Imagery is photographs, which are brighter than the ground's true albedo. The sky keeps up by this much. */
const SKY_GAIN = 2;
/** The true disc is 15,000 times the sun's irradiance, which would overflow half floats and flood any bloom. */
const DISC_RADIANCE = 60;
/** Kilometres. Flat triangles fall short of the true horizon, and this much more air fills the gap with its colour. */
const PAST_HORIZON = 200;
/** The eye adapts as the sine of the sun's elevation falls through this range, unless it is these kilometres up. */
const DUSK = { sines: [-0.1, 0.1], heights: [20, 300] } as const;
/** The colour of what light there is at night. */
const NIGHT_TINT = [0.45, 0.65, 1] as const;

/** The shaders of a sky, and the uniforms that they share. */
export class SkyNodes {
  readonly airFromWorld = uniform(new Matrix4()).setGroup(renderGroup);
  readonly sunDirection = uniform(new Vector3()).setGroup(renderGroup);
  /** Colour times intensity, above the air. */
  readonly sunColor = uniform(new Color()).setGroup(renderGroup);
  private readonly strength: Node<'vec3'>;
  private readonly air: NodeAir;

  constructor(air: Air, adaptation: number) {
    this.air = new NodeAir(air, this.sunDirection);
    this.strength = Fn(() => {
      const eye = this.fromView(vec3(0), 1).toVar();
      const day = eye
        .normalize()
        .dot(this.sunDirection)
        .smoothstep(...DUSK.sines);
      const aloft = eye
        .length()
        .sub(air.radius)
        .smoothstep(...DUSK.heights);
      return (this.sunColor as unknown as Node<'vec3'>).mul(
        float(adaptation).pow(day.oneMinus().mul(aloft.oneMinus())),
      );
    })();
  }

  background(): Node<'vec3'> {
    return Fn(() => {
      const direction = select(isParallel(), this.fromView(vec3(0, 0, -1), 0), this.fromWorld(normalWorldGeometry, 0))
        .normalize()
        .toVar();
      const ray = { origin: this.eye(), direction, length: float(ENDLESS), overshoot: PAST_HORIZON };
      const { radiance, transmittance, hitsGround } = this.air.scatter(ray, STEPS.sky);
      const fromSun = direction.distance(this.sunDirection).div(SUN_RADIUS).toVar();
      const disc = fromSun.smoothstep(0.8, 1.2).oneMinus().mul(DISC_RADIANCE);
      const glare = fromSun.mul(fromSun).add(1).reciprocal();
      const sun = select(hitsGround, float(0), disc.add(glare));
      return radiance.mul(SKY_GAIN).add(transmittance.mul(sun)).mul(this.strength);
    })();
  }

  haze(): Node<'vec4'> {
    return Fn(() => {
      const offset = this.fromView(positionView.sub(eyeInView()), 0).toVar();
      const ray = { origin: this.eye(), direction: offset.normalize().toVar(), length: offset.length() };
      const { radiance, transmittance } = this.air.scatter(ray, STEPS.haze);
      // Thin air keeps its true strength, so that near ground is clear. Thick air meets the sky at the horizon.
      const gain = transmittance.g
        .oneMinus()
        .pow2()
        .mul(SKY_GAIN - 1)
        .add(1);
      return vec4(output.rgb.mul(transmittance).add(radiance.mul(gain).mul(this.strength)), output.a);
    })();
  }

  /** The sun's colour at a fragment: red when it is low there, and black when it has set. */
  sunlight(): Node<'vec3'> {
    return Fn(() => this.air.lightAt(this.fromView(positionView, 1).toVar())(Band.sunlight).mul(this.strength))();
  }

  /** The irradiance on a fragment from the sky above and the ground below. */
  skylight(nightLight: number): Node<'vec3'> {
    return Fn(() => {
      const point = this.fromView(positionView, 1).toVar();
      const up = point.normalize().toVar();
      const light = this.air.lightAt(point);
      const above = light(Band.skylight)
        .mul(SKY_GAIN)
        .add(vec3(...NIGHT_TINT).mul(nightLight))
        .toVar();
      const below = light(Band.sunlight).mul(up.dot(this.sunDirection).max(0)).add(above).mul(GROUND_ALBEDO);
      const upward = this.fromView(normalView, 0).normalize().dot(up).mul(0.5).add(0.5).toVar();
      return above.mul(upward).add(below.mul(upward.oneMinus())).mul(this.strength);
    })();
  }

  /** The sky as a fragment sees it along a direction in view space, less the sun's disc. */
  radiance(directionInView: Node<'vec3'>): Node<'vec3'> {
    return Fn(() => {
      const origin = this.fromView(positionView, 1).toVar();
      const direction = this.fromView(directionInView, 0).normalize().toVar();
      const { radiance } = this.air.scatter(
        { origin: this.air.liftToSurface(origin), direction, length: float(ENDLESS) },
        STEPS.reflection,
      );
      return radiance.mul(SKY_GAIN).mul(this.strength);
    })();
  }

  dispose(): void {
    this.air.dispose();
  }

  private eye(): Node<'vec3'> {
    return this.fromView(eyeInView(), 1).toVar();
  }

  /** `w` is 1 for a point and 0 for a direction. */
  private fromWorld(vector: Node<'vec3'>, w: number): Node<'vec3'> {
    return this.airFromWorld.mul(vec4(vector, w)).xyz;
  }

  private fromView(vector: Node<'vec3'>, w: number): Node<'vec3'> {
    return this.fromWorld(cameraWorldMatrix.mul(vec4(vector, w)).xyz, w);
  }
}

function isParallel(): Node<'bool'> {
  return cameraProjectionMatrix.mul(vec4(0, 0, 0, 1)).w.equal(1);
}

/** Where the ray to a fragment starts. */
function eyeInView(): Node<'vec3'> {
  return vec3(positionView.xy.mul(float(isParallel())), 0);
}
