// Views and tiles for tests of culling and selection. The matrices come from three.js, not from the code under test.
import { GEOGRAPHIC, MERCATOR, tileRectangle, viewOf, WGS84 } from '@globe-tiles/core/internal';
import fc from 'fast-check';
import { MathUtils, Matrix4, PerspectiveCamera, Vector3, WebGLCoordinateSystem } from 'three';

/** Evenly spread, as `fc.double` is not: it favours tiny numbers. */
export const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((n) => low + ((high - low) * n) / 1e6);

export const anyRectangle = fc
  .tuple(fc.constantFrom(GEOGRAPHIC, MERCATOR), fc.integer({ min: 0, max: 20 }), between(0, 0.9999), between(0, 0.9999))
  .map(([tiling, level, across, up]) => {
    const [x, y] = [across * tiling.rootColumns, up].map((share) => Math.floor(share * 2 ** level));
    return tileRectangle(tiling, { level, x, y });
  });

export const anyRegion = fc
  .tuple(anyRectangle, between(-11_000, 8000), between(0, 9000))
  .map(([rectangle, minHeight, rise]) => ({ rectangle, minHeight, maxHeight: minHeight + rise }));

export const ecef = (place) => WGS84.geodeticToEcef(place, new Vector3());

/** A grid of points on the floor and the ceiling of a region. */
export function pointsOf({ rectangle: { west, south, east, north }, minHeight, maxHeight }, cells) {
  const steps = Array.from({ length: cells + 1 }, (_, step) => step / cells);
  return [minHeight, maxHeight].flatMap((height) =>
    steps.flatMap((u) =>
      steps.map((v) => ecef({ lon: west + u * (east - west), lat: south + v * (north - south), height })),
    ),
  );
}

/** Stands a camera at a place. A pitch of −90 is straight down, and a heading of 0 is north. */
export function cameraAt({ heading = 0, pitch = -90, ...place }, camera = new PerspectiveCamera(60, 1.5, 1, 1e8)) {
  const { degToRad } = MathUtils;
  camera.position.copy(ecef(place));
  camera.quaternion.identity();
  camera.rotateZ(degToRad(place.lon + 90)).rotateX(degToRad(90 - place.lat));
  camera.rotateZ(-degToRad(heading)).rotateX(degToRad(pitch + 90));
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
  return camera;
}

export function viewThrough(camera, { viewportHeight = 600, worldFromBody = new Matrix4() } = {}) {
  const viewFromBody = camera.matrixWorldInverse.clone().multiply(worldFromBody);
  return viewOf({
    projection: camera.projectionMatrix.elements,
    lowestDepth: camera.coordinateSystem === WebGLCoordinateSystem && !camera.reversedDepth ? -1 : 0,
    viewFromBody: viewFromBody.elements,
    bodyFromView: viewFromBody.clone().invert().elements,
    viewportHeight,
  });
}

export const anyPose = fc.record({
  lon: between(-180, 180),
  lat: between(-90, 90),
  height: between(1, 7.3).map((power) => 10 ** power),
  heading: between(0, 360),
  pitch: between(-90, 0),
});

/** Whether the straight line between two points stays outside WGS84 with `height` added to its radii. */
export function isClearBetween(first, second, height = 0) {
  const radii = new Vector3(WGS84.equatorialRadius, WGS84.equatorialRadius, WGS84.polarRadius).addScalar(height);
  const start = first.clone().divide(radii);
  const span = second.clone().divide(radii).sub(start);
  const share = MathUtils.clamp(-start.dot(span) / span.lengthSq(), 0, 1);
  return start.addScaledVector(span, share).length() >= 1;
}
