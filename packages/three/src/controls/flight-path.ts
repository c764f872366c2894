import { clamp, RADIANS_PER_DEGREE, wrapLongitude, type Place } from '@globe-tiles/core/internal';
import { MathUtils, type Vector3 } from 'three';
import { axesAt } from './pose';
import type { FullView } from './view';

const { lerp } = MathUtils;

export interface FlightPath {
  /** Seconds that suit the trip. */
  duration: number;
  /** The view at `time`, from 0 to 1. The destination's height is given late, because the terrain is still loading. */
  at(time: number, endHeight: number): FullView;
}

/**
 * The point looked at follows a great circle. The range follows van Wijk and Nuij's zoom-and-pan curve (ρ² = 2),
 * on which the picture changes at an even rate, so that a long trip rises and a short one hardly does.
 */
export function planFlight(from: FullView, to: FullView, radius: number): FlightPath {
  const start = axesAt(from);
  const end = axesAt(to).up;
  const cross = start.up.clone().cross(end);
  const arc = Math.atan2(cross.length(), start.up.dot(end));
  // Any great circle joins a place to itself or to its antipode.
  const axis = cross.length() > 1e-12 ? cross.normalize() : start.north;

  // A metre is added so that a range of 0 has a logarithm. A least distance spares a formula for a pure zoom.
  const startWidth = from.range + 1;
  const endWidth = to.range + 1;
  const distance = Math.max(arc * radius, 1e-6 * Math.max(startWidth, endWidth));
  const phase = (width: number, sign: number): number =>
    -Math.asinh((endWidth ** 2 - startWidth ** 2 + sign * 4 * distance ** 2) / (4 * width * distance));
  const startPhase = phase(startWidth, 1);
  const length = phase(endWidth, -1) - startPhase;

  function track(progress: number): Place & { bearing: number } {
    const up = start.up.clone().applyAxisAngle(axis, arc * progress);
    const lon = Math.atan2(up.y, up.x) / RADIANS_PER_DEGREE;
    const place = { lon, lat: Math.atan2(up.z, Math.hypot(up.x, up.y)) / RADIANS_PER_DEGREE };
    return { ...place, bearing: bearingAt(place, axis) };
  }
  // Heading is kept against the track, not against north, which whirls round near a pole.
  const startOffset = from.heading - bearingAt(from, axis);
  const turn = wrapLongitude(to.heading - bearingAt(to, axis) - startOffset);

  return {
    duration: clamp(0.8 + 0.45 * length, 1, 8),
    at(time, endHeight) {
      const eased = MathUtils.smoothstep(time, 0, 1);
      const scale = startWidth / Math.cosh(startPhase + eased * length);
      const width = scale * Math.cosh(startPhase);
      const progress = (scale * Math.sinh(eased * length)) / (2 * distance);
      const { lon, lat, bearing } = track(progress);
      // Tilt near the lower end, and look down in so far as the path has risen above a plain zoom.
      const bias = clamp((startWidth / endWidth) ** 0.2, 1, 3);
      const reverseBias = clamp((endWidth / startWidth) ** 0.2, 1, 3);
      const pitch = lerp(from.pitch, to.pitch, 1 - (1 - eased ** bias) ** reverseBias);
      const lowness = Math.min(1, (startWidth * (endWidth / startWidth) ** eased) / width);
      return {
        lon,
        lat,
        height: lerp(from.height, endHeight, eased),
        range: Math.max(0, width - 1),
        heading: bearing + startOffset + turn * eased,
        pitch: lerp(-90, pitch, Math.sqrt(lowness)),
      };
    },
  };
}

/** The compass direction of travel round `axis`. */
function bearingAt(place: Place, axis: Vector3): number {
  const { east, north } = axesAt(place);
  return Math.atan2(axis.dot(north), -axis.dot(east)) / RADIANS_PER_DEGREE;
}
