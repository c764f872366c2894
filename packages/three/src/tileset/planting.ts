import type { Ellipsoid, Geodetic } from '@globe-tiles/core';
import { boxRadiusAlong, eastNorthUp, RADIANS_PER_DEGREE, type TilesetTile } from '@globe-tiles/core/internal';
import { Matrix4, Vector3 } from 'three';
import type { LayerHost } from '../layers/layer-host';
import type { TilesetSettings } from './tileset-options';

/**
 * The point that a tileset stands on, as its file and `at` give it: its origin, or the middle of the bottom of its
 * bounds. A tileset with local coordinates and no `at` has none, and nor has one of a whole body.
 */
export function footOf(root: TilesetTile, at: TilesetSettings['at'], ellipsoid: Ellipsoid): Geodetic | undefined {
  if (at) return { lon: at.lon, lat: at.lat, height: 0 };
  const { box } = root.bounds;
  const middle = ellipsoid.ecefToGeodetic(box.center);
  if (middle.height < -ellipsoid.polarRadius / 2) return undefined;
  const { kind, values } = root.description.volume;
  const { x, y, z } = eastNorthUp(middle).up;
  const hasHeights = kind === 'region' || kind === 'cell';
  const drop = kind === 'sphere' ? root.bounds.radius : boxRadiusAlong(box, x, y, z);
  return { ...middle, height: hasHeights ? values[4] : middle.height - drop };
}

/** Takes a tileset's own coordinates to ECEF, raised by `rise` metres at its foot. */
export function plantingMatrix(
  at: TilesetSettings['at'],
  foot: Geodetic | undefined,
  rise: number,
  ellipsoid: Ellipsoid,
): Matrix4 {
  if (!foot) return new Matrix4().makeTranslation(0, 0, rise);
  const axes = eastNorthUp(foot);
  const [east, north, up] = [axes.east, axes.north, axes.up].map((axis) => new Vector3().copy(axis));
  if (!at) return new Matrix4().makeTranslation(up.multiplyScalar(rise));
  return new Matrix4()
    .makeBasis(east, north, up)
    .multiply(new Matrix4().makeRotationZ(-at.heading * RADIANS_PER_DEGREE))
    .setPosition(ellipsoid.geodeticToEcef({ ...at, height: at.height + rise }, new Vector3()));
}

/** The height of the terrain under a layer's foot. */
export class Footing {
  /** `isRough` says that the most detailed terrain failed to load, so the height follows whatever is in memory. */
  private ground: (Geodetic & { isRough: boolean }) | undefined;

  constructor(
    private readonly host: LayerHost,
    private readonly layer: { plant(): void; awaitPlace(work: Promise<unknown>): void },
  ) {}

  /** Answers from the tiles in memory, and plants the layer again when the most detailed ones have spoken. */
  heightUnder({ lon, lat }: Geodetic): number {
    const { host, layer } = this;
    if (this.ground?.lon === lon && this.ground.lat === lat) return this.ground.height;
    const ground = (this.ground = {
      lon,
      lat,
      height: host.groundAt({ lon, lat })?.height ?? 0,
      isRough: false as boolean,
    });
    const sampled = host.sampleGround([{ lon, lat }]).then(
      ([height]) => {
        ground.height = height;
        if (ground === this.ground) layer.plant();
      },
      // The terrain reports its own errors.
      () => (ground.isRough = true),
    );
    layer.awaitPlace(sampled);
    return ground.height;
  }

  /** Call before each render. */
  follow(): void {
    const { ground } = this;
    const height = ground?.isRough ? this.host.groundAt(ground)?.height : undefined;
    if (!ground || height === undefined || height === ground.height) return;
    ground.height = height;
    this.layer.plant();
  }
}
