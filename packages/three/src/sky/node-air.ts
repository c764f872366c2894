// The air on the GPU. Its frame is ECEF in kilometres, stretched along the poles so that the body is a sphere.
import { DataTexture, DataUtils, HalfFloatType, LinearFilter, RGBAFormat } from 'three';
import { float, If, int, Loop, select, texture, vec2, vec3 } from 'three/tsl';
import type { Node } from 'three/webgpu';
import { AIR_DEPTH, MIE, OZONE, RAYLEIGH, type Air } from './air';
import { Band, BANDS, COLUMNS, computeLightTable, ROWS, SINE_SPAN } from './light-table';

export interface AirRay {
  origin: Node<'vec3'>;
  direction: Node<'vec3'>;
  length: Node<'float'>;
  /** How far the ray goes on under the ground, through air as thick as that at sea level. Default: 0. */
  overshoot?: number;
}

/** What the air along a ray adds to the light behind it, and the share of that light which it lets through. */
export interface Scattering {
  radiance: Node<'vec3'>;
  transmittance: Node<'vec3'>;
  /** The ray ended on the ground before its length. */
  hitsGround: Node<'bool'>;
}

/** An eye at or below sea level still has air under it, this many kilometres deep. */
const LEAST_CLEARANCE = 0.01;

export class NodeAir {
  private readonly table: DataTexture;

  constructor(
    private readonly air: Air,
    private readonly sun: Node<'vec3'>,
  ) {
    const halves = Uint16Array.from(computeLightTable(air), (value) => DataUtils.toHalfFloat(value));
    this.table = new DataTexture(halves, COLUMNS, BANDS * ROWS, RGBAFormat, HalfFloatType);
    Object.assign(this.table, { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true });
  }

  /** Reads the bands of the light table at a point. Call it inside an `Fn`. */
  lightAt(point: Node<'vec3'>): (band: number) => Node<'vec3'> {
    const { radius } = this.air;
    const height = point.length().sub(radius).max(0).toVar();
    const dip = height
      .mul(height.add(2 * radius))
      .sqrt()
      .div(height.add(radius));
    const over = point.normalize().dot(this.sun).add(dip).div(SINE_SPAN).clamp(-1, 1).toVar();
    const share = vec2(over.abs().sqrt().mul(over.sign()).mul(0.5).add(0.5), height.div(AIR_DEPTH).min(1).sqrt());
    const at = share
      .mul(vec2(COLUMNS - 1, ROWS - 1))
      .add(0.5)
      .div(vec2(COLUMNS, BANDS * ROWS))
      .toVar();
    return (band) => texture(this.table, at.add(vec2(0, band / BANDS)), int(0)).rgb;
  }

  /** Raises a point that lies under the sphere, as the middle of a coarse triangle does. */
  liftToSurface(point: Node<'vec3'>): Node<'vec3'> {
    return point.mul(float(this.air.radius).div(point.length()).max(1)).toVar();
  }

  /** Sums the air along a ray, for a sun of strength 1. Call it inside an `Fn`. */
  scatter({ origin, direction, length, overshoot = 0 }: AirRay, steps: number): Scattering {
    const { radius, haze } = this.air;
    // All is measured from the ray's closest point to the centre, which keeps f32 exact enough from far out in space.
    const toClosest = origin.dot(direction).negate().toVar();
    const closest = origin.add(direction.mul(toClosest)).toVar();
    const miss = closest.length().toVar();
    const halfChord = (sphere: Node<'float'>): Node<'float'> => sphere.sub(miss).mul(sphere.add(miss)).max(0).sqrt();
    const toTop = halfChord(float(radius + AIR_DEPTH)).toVar();
    // Coarse tiles sag below the ellipsoid. Stopping there keeps their facets out of the haze.
    const floor = origin.length().sub(LEAST_CLEARANCE).min(radius).toVar();
    const hitsGround = miss.lessThan(floor).and(toClosest.greaterThan(0)).toVar();
    const start = toClosest.negate().max(toTop.negate()).toVar();
    const end = select(hitsGround, halfChord(floor).negate().add(overshoot).min(toTop), toTop)
      .min(length.sub(toClosest))
      .toVar();

    const radiance = vec3(0).toVar();
    const transmittance = vec3(1).toVar();
    If(end.greaterThan(start), () => {
      const cosine = direction.dot(this.sun).toVar();
      const rayleighPhase = cosine
        .mul(cosine)
        .add(1)
        .mul(3 / (16 * Math.PI))
        .toVar();
      const miePhase = henyeyGreenstein(cosine).toVar();
      // Steps are shortest at the lowest point, where the air is thickest.
      const lowest = float(0).clamp(start, end).toVar();
      const split = lowest.sub(start).div(end.sub(start)).toVar();
      const near = start.toVar();
      Loop(steps, ({ i }) => {
        const past = float(i).add(1).div(steps).sub(split).toVar();
        const side = select(past.lessThan(0), split, split.oneMinus()).max(1e-6);
        const far = lowest.add(past.mul(past.abs()).div(side).mul(end.sub(start))).toVar();
        const point = closest.add(direction.mul(near.add(far).mul(0.5))).toVar();
        const height = point.length().sub(radius).max(0).toVar();
        const molecules = vec3(...RAYLEIGH.scattering)
          .mul(height.div(-RAYLEIGH.scaleHeight).exp())
          .toVar();
        const dust = height.div(-MIE.scaleHeight).exp().mul(haze).toVar();
        const ozone = height.sub(OZONE.height).abs().div(OZONE.halfWidth).oneMinus().max(0);
        const extinction = molecules
          .add(dust.mul(MIE.extinction))
          .add(vec3(...OZONE.absorption).mul(ozone))
          .max(1e-9)
          .toVar();

        const light = this.lightAt(point);
        const direct = molecules
          .mul(rayleighPhase)
          .add(dust.mul(MIE.scattering).mul(miePhase))
          .mul(light(Band.sunlight));
        const indirect = molecules.add(dust.mul(MIE.scattering)).mul(light(Band.scattered));
        const lost = transmittance.mul(extinction.mul(near.sub(far)).exp().oneMinus()).toVar();
        radiance.addAssign(direct.add(indirect).mul(lost).div(extinction));
        transmittance.subAssign(lost);
        near.assign(far);
      });
    });
    return { radiance, transmittance, hitsGround };
  }

  dispose(): void {
    this.table.dispose();
  }
}

function henyeyGreenstein(cosine: Node<'float'>): Node<'float'> {
  const g = MIE.asymmetry;
  return cosine
    .mul(-2 * g)
    .add(1 + g * g)
    .pow(-1.5)
    .mul((1 - g * g) / (4 * Math.PI));
}
