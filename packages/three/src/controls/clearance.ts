/** The terrain at a place, and the most by which finer data may differ from it. Metres. */
export interface GroundSample {
  height: number;
  error: number;
}

/** Metres between the camera and the terrain. */
export const CLEARANCE = 2;
/** A tile this accurate never moves a camera by much, whatever lies next to it. */
const SMALL_ERROR = 40;

/** The least height for a camera at rest. A tile counts only for what it is sure of, so a coarse one shoves nothing. */
export function restingFloor(ground: GroundSample): number {
  return ground.height - ground.error + CLEARANCE;
}

/**
 * The least height for a camera that has come from `startHeight` over `start`. One that was above the surface stays
 * above it, unless it has crossed on to far coarser data, whose surface may be nowhere near the truth.
 */
export function movingFloor(ground: GroundSample, start: GroundSample, startHeight: number): number {
  const trusted = startHeight >= start.height && ground.error <= Math.max(2 * start.error, SMALL_ERROR);
  return trusted ? ground.height + CLEARANCE : restingFloor(ground);
}

/** Mountains and basins, as a share of the radius. Mars has the most, at 0.65%. */
const RELIEF = 0.007;

/**
 * Near and far, in metres, for a camera at `height` above the ellipsoid. Near is what decides the precision of a plain
 * depth buffer, so it grows with the room around the camera. Far reaches the highest peak behind the horizon.
 */
export function clipRange(radius: number, height: number, groundHeight: number): { near: number; far: number } {
  const toHorizon = (above: number): number => Math.sqrt(above * (2 * radius + above));
  return {
    near: Math.max(height - groundHeight, CLEARANCE) / 10,
    far: toHorizon(Math.max(height, 0) + RELIEF * radius) + toHorizon(RELIEF * radius),
  };
}
