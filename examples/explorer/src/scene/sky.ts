import type { GlobeTiles } from '@globe-tiles/three';
import { exp, float, fog, mix, normalWorldGeometry, positionView, select, uniform, vec3 } from 'three/tsl';
import { Vector3, type Camera, type Node, type Scene } from 'three/webgpu';

// Lengths here are in scale heights: the climb over which the air thins by a factor of e.
/** Metres. More than the real 8 km, so that the rim of air shows from orbit. */
const SCALE_HEIGHT = 14_000;
const RADIUS = 6_371_000 / SCALE_HEIGHT;
/** How much more air lies toward the horizon than overhead. */
const HORIZON_AIR = Math.sqrt((Math.PI * RADIUS) / 2);

const HORIZON_COLOUR = vec3(0.66, 0.76, 0.88);
/** Air scatters blue most, so a little of it is deep blue and a lot is pale. */
const SCATTERING = vec3(0.04, 0.085, 0.2);
/** Haze grows faster than real air's does, which keeps the foreground clear and still melts the horizon. */
const HAZE = { linear: 0.02, quadratic: 0.006 };

/** The air between a point and space, along a ray that rises at an angle with the given sine. */
function airAbove(height: Node<'float'>, sine: Node<'float'>): Node<'float'> {
  return exp(height.max(0).negate())
    .mul(HORIZON_AIR)
    .div(
      sine
        .max(0)
        .mul(HORIZON_AIR - 1)
        .add(1),
    );
}

/** The scene's background and fog: blue sky and haze near the ground, black space and a thin rim from orbit. */
export class Sky {
  readonly #height = uniform(0);
  readonly #upInWorld = uniform(new Vector3());
  readonly #upInView = uniform(new Vector3());

  constructor(scene: Scene) {
    scene.backgroundNode = this.#background();
    scene.fogNode = this.#haze();
  }

  update(globe: GlobeTiles, camera: Camera): void {
    const place = globe.worldToGeodetic(camera.position);
    const above = globe.geodeticToWorld({ ...place, height: place.height + 1 }, this.#upInWorld.value);
    const up = above.sub(camera.position).normalize();
    this.#upInView.value.copy(up).transformDirection(camera.matrixWorldInverse);
    this.#height.value = place.height / SCALE_HEIGHT;
  }

  #background(): Node {
    const direction = normalWorldGeometry.normalize();
    const sine = direction.dot(this.#upInWorld);
    const ahead = airAbove(this.#height, sine.abs());
    // A ray that dips crosses the air on both sides of its lowest point, less what lies behind the camera.
    const lowest = direction.cross(this.#upInWorld).length().mul(this.#height.add(RADIUS)).sub(RADIUS);
    const air = select(sine.lessThan(0), airAbove(lowest, float(0)).mul(2).sub(ahead), ahead);
    return HORIZON_COLOUR.mul(exp(SCATTERING.mul(air).negate()).oneMinus());
  }

  #haze(): Node {
    const offset = positionView.div(SCALE_HEIGHT);
    const fromCentre = offset.add(this.#upInView.mul(this.#height.add(RADIUS)));
    // Close by, the air in the way grows with the distance. From afar, it is all the air above the point.
    // The point's own height is left out: on coarse tiles it would show every facet.
    const close = offset.length().mul(1.6);
    const afar = airAbove(float(0), fromCentre.normalize().dot(offset.normalize().negate()));
    const air = close.min(afar);
    const amount = exp(air.mul(HAZE.quadratic).add(HAZE.linear).mul(air).negate()).oneMinus();
    return fog(mix(vec3(0.22, 0.45, 0.95), HORIZON_COLOUR, amount), amount);
  }
}
