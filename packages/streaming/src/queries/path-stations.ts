import { geodesicBetween, GlobeTilesError, type Ellipsoid, type Place } from '@globe-tiles/core/internal';
import { checkedPlace } from '../terrain/heights';

/** A place on a path, `distance` metres along the ellipsoid from its start. */
export interface Station extends Place {
  distance: number;
}

const DEFAULT_STEPS = 256;
const MAX_STATIONS = 100_000;

/** Each corner of a path, and equal steps of at most `spacing` metres along the geodesics between them. */
export function stationsAlong(ellipsoid: Ellipsoid, path: readonly Place[], spacing?: number): Station[] {
  const corners = Array.isArray(path) ? path.map(checkedPlace) : [];
  if (corners.length < 2) throw new GlobeTilesError('invalid-argument', 'A path needs an array of two or more places.');
  if (spacing !== undefined && !(typeof spacing === 'number' && spacing > 0)) {
    throw new GlobeTilesError('invalid-argument', `spacing must be a number of metres above 0, but got ${spacing}.`);
  }
  const legs = corners.slice(1).map((corner, index) => geodesicBetween(ellipsoid, corners[index], corner));
  const longestStep = spacing ?? legs.reduce((sum, { length }) => sum + length, 0) / DEFAULT_STEPS;
  const steps = legs.map(({ length }) => Math.ceil(length / longestStep) || 1);
  const count = steps.reduce((sum, each) => sum + each, 1);
  if (count > MAX_STATIONS) {
    const message = `A profile may have ${MAX_STATIONS} points, but this one would have ${count}. Raise its spacing.`;
    throw new GlobeTilesError('too-large', message);
  }

  const stations = [{ ...corners[0], distance: 0 }];
  legs.forEach((leg, index) => {
    const start = stations[stations.length - 1].distance;
    for (let step = 1; step < steps[index]; step++) {
      const along = (leg.length * step) / steps[index];
      stations.push({ ...leg.placeAt(along), distance: start + along });
    }
    stations.push({ ...corners[index + 1], distance: start + leg.length });
  });
  return stations;
}
