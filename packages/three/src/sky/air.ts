// The Earth's air, with the published constants of Bruneton (2017) and Hillaire (2020). Lengths are kilometres, and
// coefficients are per kilometre at sea level, for red, green and blue.

/** There is no air above this height. */
export const AIR_DEPTH = 80;
export const RAYLEIGH = { scattering: [5.802e-3, 13.558e-3, 33.1e-3], scaleHeight: 8 } as const;
export const MIE = { scattering: 3.996e-3, extinction: 4.44e-3, scaleHeight: 1.2, asymmetry: 0.8 } as const;
/** It only absorbs, and is why the sky overhead stays blue at dusk. */
export const OZONE = { absorption: [0.65e-3, 1.881e-3, 0.085e-3], height: 25, halfWidth: 15 } as const;
/** Radians. */
export const SUN_RADIUS = 0.00465;
/** Of the ground as a whole, for the light that it sends back up. */
export const GROUND_ALBEDO = 0.2;

export interface Air {
  /** Of the sphere that the body is stretched into. */
  radius: number;
  /** Multiplies the dust and droplets. */
  haze: number;
}

export function scatteringAt({ haze }: Air, height: number, channel: number): number {
  const molecules = RAYLEIGH.scattering[channel] * Math.exp(-height / RAYLEIGH.scaleHeight);
  return molecules + haze * MIE.scattering * Math.exp(-height / MIE.scaleHeight);
}

export function extinctionAt(air: Air, height: number, channel: number): number {
  const dust = air.haze * (MIE.extinction - MIE.scattering) * Math.exp(-height / MIE.scaleHeight);
  const ozone = OZONE.absorption[channel] * Math.max(0, 1 - Math.abs(height - OZONE.height) / OZONE.halfWidth);
  return scatteringAt(air, height, channel) + dust + ozone;
}
