import { RADIANS_PER_DEGREE, wrapLongitude, type Place } from './coordinates';
import type { Ellipsoid } from './ellipsoid';

/** The shortest way between two places along an ellipsoid. */
export interface Geodesic {
  /** Metres. */
  length: number;
  /** The place this many metres from its start. */
  placeAt(distance: number): Place;
}

/** A geodesic is a great circle on the sphere of reduced latitudes. Arcs count from where it rises over the equator. */
interface GreatCircle {
  /** Of its azimuth at the equator. */
  sine: number;
  cosine: number;
  startArc: number;
  endArc: number;
  /** Longitudes on that sphere. */
  startTurn: number;
  endTurn: number;
}

/** Degrees: a tenth of a micrometre. */
const ON_EQUATOR = 1e-12;

/** It converges for any two places, opposite ones too. Heights are ignored. */
export function geodesicBetween(ellipsoid: Ellipsoid, from: Place, to: Place): Geodesic {
  // By symmetry, it starts in the south at the end that is further from the equator, and heads east.
  const isReversed = Math.abs(to.lat) > Math.abs(from.lat);
  const [first, second] = isReversed ? [to, from] : [from, to];
  const northward = first.lat > 0 ? -1 : 1;
  const span = wrapLongitude(second.lon - first.lon) * RADIANS_PER_DEGREE;
  const eastward = span < 0 ? -1 : 1;
  const circle = circleThrough(ellipsoid, northward * first.lat, northward * second.lat, Math.abs(span));
  const { equatorialRadius: a, polarRadius: b } = ellipsoid;
  const stretch = stretchAlong(ellipsoid, circle);
  const lengthTo = (arc: number): number => b * integrate(stretch, circle.startArc, arc);
  const length = Math.max(0, lengthTo(circle.endArc));

  function placeAt(distance: number): Place {
    const along = isReversed ? length - distance : distance;
    if (along <= 0) return { lon: first.lon, lat: first.lat };
    if (along >= length) return { lon: second.lon, lat: second.lat };
    let arc = circle.startArc + ((circle.endArc - circle.startArc) * along) / length;
    for (let round = 0, miss = Infinity; round < 16 && Math.abs(miss) > 1e-4; round++) {
      miss = lengthTo(arc) - along;
      arc -= miss / (b * stretch(arc));
    }
    const { sine, cosine } = circle;
    const endTurn = Math.atan2(sine * Math.sin(arc), Math.cos(arc));
    const lon = longitudeSpan(ellipsoid, { ...circle, endArc: arc, endTurn });
    const lat = Math.atan2(a * cosine * Math.sin(arc), b * Math.hypot(sine, cosine * Math.cos(arc)));
    return {
      lon: wrapLongitude(first.lon + (eastward * lon) / RADIANS_PER_DEGREE),
      lat: (northward * lat) / RADIANS_PER_DEGREE,
    };
  }
  return { length, placeAt };
}

/** The longitude that a geodesic gains grows with the azimuth that it starts at, so halving finds that azimuth. */
function circleThrough(ellipsoid: Ellipsoid, startLat: number, endLat: number, span: number): GreatCircle {
  const roundness = ellipsoid.polarRadius / ellipsoid.equatorialRadius;
  const [start, end] = [startLat, endLat].map((lat) =>
    Math.abs(lat) < ON_EQUATOR ? 0 : Math.atan(roundness * Math.tan(lat * RADIANS_PER_DEGREE)),
  );
  if (start === 0 && span <= roundness * Math.PI) {
    return { sine: 1, cosine: 0, startArc: 0, endArc: span / roundness, startTurn: 0, endTurn: span / roundness };
  }
  // −0 on the equator, which makes a start that heads south half a turn before the crossing.
  const startSine = -Math.abs(Math.sin(start));
  const widening = Math.max(0, Math.sin(start - end) * Math.sin(start + end));

  // The angle is from due east, where a geodesic near the equator needs all the digits that there are.
  const circleAt = (southOfEast: number): GreatCircle => {
    const sine = Math.cos(southOfEast) * Math.cos(start);
    const startRise = -Math.sin(southOfEast) * Math.cos(start);
    const endRise = Math.sqrt(startRise ** 2 + widening);
    return {
      sine,
      cosine: Math.hypot(startRise, startSine),
      startArc: Math.atan2(startSine, startRise),
      endArc: Math.atan2(Math.sin(end), endRise),
      startTurn: Math.atan2(sine * startSine, startRise),
      endTurn: Math.atan2(sine * Math.sin(end), endRise),
    };
  };
  let [low, high] = [-Math.PI / 2, Math.PI / 2];
  for (let round = 0; round < 128; round++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (longitudeSpan(ellipsoid, circleAt(middle)) < span) low = middle;
    else high = middle;
  }
  return circleAt(high);
}

/** Polar radii of the ellipsoid for each radian of arc. */
function stretchAlong({ equatorialRadius, polarRadius }: Ellipsoid, { cosine }: GreatCircle): (arc: number) => number {
  const strength = ((equatorialRadius / polarRadius) ** 2 - 1) * cosine ** 2;
  return (arc) => Math.sqrt(1 + strength * Math.sin(arc) ** 2);
}

function longitudeSpan(ellipsoid: Ellipsoid, circle: GreatCircle): number {
  const roundness = ellipsoid.polarRadius / ellipsoid.equatorialRadius;
  const stretch = stretchAlong(ellipsoid, circle);
  const lag = integrate((arc) => 1 / (1 + roundness * stretch(arc)), circle.startArc, circle.endArc);
  return circle.endTurn - circle.startTurn - (1 - roundness ** 2) * circle.sine * lag;
}

/** Three-point Gauss–Legendre, on panels of at most a tenth of a radian. */
function integrate(integrand: (arc: number) => number, from: number, to: number): number {
  const panels = Math.ceil(10 * Math.abs(to - from)) || 1;
  const width = (to - from) / panels;
  const offset = (width * Math.sqrt(0.6)) / 2;
  let sum = 0;
  for (let panel = 0; panel < panels; panel++) {
    const middle = from + (panel + 0.5) * width;
    sum += 8 * integrand(middle) + 5 * (integrand(middle - offset) + integrand(middle + offset));
  }
  return (sum * width) / 18;
}
