import { Vector3 } from 'three';
import { float, vec3 } from 'three/tsl';
import type { Node } from 'three/webgpu';
import { CLOCK_PERIOD, WRAP_LENGTH } from '../materials/terrain-material';

const WAVE_COUNT = 28;
/** Metres. */
const WAVELENGTHS = { longest: 48, shortest: 0.6 };
const GRAVITY = 9.81;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export interface Ripples {
  /** In ECEF, in all three dimensions. Its part along the water is the slope. */
  gradient: Node<'vec3'>;
  /** The share of the waves that is too small to draw here, and must show as roughness. */
  hidden: Node<'float'>;
}

/**
 * Plane waves through space, which any part of a planet cuts with no seam or pole. Each fits a whole number of times
 * into the wrap of position and of time, so neither wrap shows. The slope has a root mean square of about 1.
 * `footprint` is the metres that a pixel covers. Call it inside an `Fn`.
 */
export function ripples(position: Node<'vec3'>, seconds: Node<'float'>, footprint: Node<'float'>): Ripples {
  const gradient = vec3(0).toVar();
  const hidden = float(1).toVar();
  for (let order = 0; order < WAVE_COUNT; order++) {
    const wavelength = WAVELENGTHS.longest * (WAVELENGTHS.shortest / WAVELENGTHS.longest) ** (order / (WAVE_COUNT - 1));
    // Directions on a Fibonacci sphere, shuffled so that waves of like length cross.
    const place = (order * 11) % WAVE_COUNT;
    const direction = new Vector3().setFromSphericalCoords(
      1,
      Math.acos((2 * place + 1) / WAVE_COUNT - 1),
      place * GOLDEN_ANGLE,
    );
    const perMetre = direction
      .clone()
      .multiplyScalar(WRAP_LENGTH / wavelength)
      .round()
      .divideScalar(WRAP_LENGTH);
    const perSecond = Math.round(Math.sqrt(GRAVITY / (2 * Math.PI * wavelength)) * CLOCK_PERIOD) / CLOCK_PERIOD;

    const turns = position.dot(vec3(perMetre)).fract().sub(seconds.mul(perSecond).fract());
    // Long waves push the short ones about, which breaks up the lattice that pure sines would make.
    const phase = turns.mul(2 * Math.PI).add(gradient.dot(vec3(direction.y, direction.z, direction.x)).mul(1.2));
    const shown = footprint
      .smoothstep(wavelength / 8, wavelength / 2.5)
      .oneMinus()
      .toVar();
    gradient.addAssign(
      vec3(direction).mul(
        phase
          .cos()
          .mul(shown)
          .mul(Math.sqrt(3 / WAVE_COUNT)),
      ),
    );
    hidden.subAssign(shown.div(WAVE_COUNT));
  }
  return { gradient, hidden };
}
