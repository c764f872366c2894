// What must hold in every frame. Visibility and error are worked out here with three.js and plain formulas.
import { WGS84 } from '@globe-tiles/core';
import { Vector3 } from 'three';
import { trueHeight } from '../support/planet';

const LEVEL_ZERO_ERROR = 77067.33977995862;

const contains = ({ rectangle: { west, south, east, north } }, { lon, lat }) =>
  lon >= west && lon < east && lat >= south && lat < north;

/** Points of the true ground that a camera sees. */
export function groundInSight(camera, random, count = 24) {
  const radii = new Vector3(6379137, 6379137, 6357752);
  const places = [];
  for (let sample = 0; sample < count; sample++) {
    // Half of the samples hug the edges of the screen, where culling goes wrong.
    const spread = () => (sample % 2 ? 2 * random() - 1 : Math.sign(random() - 0.5) * (1 - 0.05 * random()));
    const through = new Vector3(spread(), 2 * random() - 1, 0.5).unproject(camera);
    const origin = camera.position.clone().divide(radii);
    const direction = through.sub(camera.position).divide(radii).normalize();
    const along = -origin.dot(direction);
    const squared = along ** 2 - origin.lengthSq() + 1;
    if (along < 0 || squared < 0) continue;
    const hit = origin.addScaledVector(direction, Math.abs(along - Math.sqrt(squared))).multiply(radii);
    const { lon, lat } = WGS84.ecefToGeodetic(hit);
    const point = WGS84.geodeticToEcef({ lon, lat, height: trueHeight(lon, lat) }, new Vector3());
    const { x, y, z } = point.clone().project(camera);
    const facesCamera = camera.position.clone().sub(point).dot(point) > 0;
    if (facesCamera && Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) < 1)
      places.push({ lon, lat, distance: point.distanceTo(camera.position) });
  }
  return places;
}

/** The level of the first layer's image at a place, or −1. */
const imageryLevelAt = ({ drape }, place) => imageAt(drape.covers[0], place)?.level ?? -1;

function imageAt(cover, { lon, lat }) {
  if (!cover) return undefined;
  const side = 2 ** cover.level;
  const northing = 0.5 + Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI);
  const row = Math.max(0, Math.min(side - 1, Math.floor(northing * side))) - cover.y;
  return cover.images[row * cover.columns + Math.floor((lon / 360 + 0.5) * side) - cover.x];
}

/** Checks each frame of a simulator from now on. `seen` counts the checks, so that a test can tell that they ran. */
export function watchInvariants(simulator, random, { keepsDetail = true } = {}) {
  const seen = { places: 0, images: 0, standIns: 0, keptDetail: 0, tightFrames: 0 };
  let last = [];
  let lastHotEvicted = 0;

  function fail(message, place) {
    throw new Error(`Frame ${simulator.frames}: ${message} ${JSON.stringify({ place, stats: simulator.stats })}`);
  }

  function checkBudgets() {
    const { stats, options, gpu, batch } = simulator;
    if (stats.bytes > options.settings.memoryBudget) fail('The memory budget is passed.');
    if (stats.drawn > options.settings.maxTiles) fail('maxTiles is passed.');
    if (stats.triangles > options.settings.maxTriangles) fail('maxTriangles is passed.');
    if (stats.inFlight > options.settings.maxRequests) fail('maxRequests is passed.');
    if (gpu.bytes > batch.atlas.bytes + 4) fail('The atlas is larger than it says.');
  }

  function checkAtlas() {
    for (const { drape } of simulator.drawn) {
      for (const image of [...drape.covers, ...(drape.previous ?? [])].flatMap((cover) => cover?.images ?? [])) {
        const address = image && `${image.level}/${image.x}/${image.y}`;
        if (image && simulator.gpu.imageIn(image.slot) !== address)
          fail(`Slot ${image.slot} does not hold ${address}.`);
      }
    }
  }

  function checkOverlap() {
    const tiles = new Set(simulator.drawn.map(({ tile }) => tile));
    if (tiles.size < simulator.drawn.length) fail('A tile is drawn twice.');
    for (const tile of tiles)
      for (let above = tile.parent; above; above = above.parent) if (tiles.has(above)) fail('Tiles overlap.');
  }

  /** Ground in sight is never left out of the imagery to load, nor given pixels of over √2 on screen. */
  function checkImage(image, { needed }, { lat, distance, ...place }, focalLength) {
    const isAbove = (other) => other.level <= image.level && other.x === image.x >> (image.level - other.level);
    if (!needed.some(isAbove) && image.state !== 'unavailable') fail('An image in sight is not asked for.', place);
    const pixel = (40_075_017 * Math.cos((lat * Math.PI) / 180)) / 256 / 2 ** image.level;
    const { errorScale } = simulator.streamer.surface.plan;
    const isTooCoarse = (pixel * focalLength) / distance > Math.SQRT2 * errorScale;
    if (isTooCoarse && image.level < image.owner.provider.maxLevel) fail('The wanted image is too coarse.', place);
    seen.images++;
  }

  function checkPlace(place, isTight) {
    const { plan, layers } = simulator.streamer.surface;
    const { selection } = plan;
    const here = simulator.drawn.filter(({ tile }) => contains(tile, place));
    if (here.length !== 1) fail(`The ground is covered ${here.length} times.`, place);
    const index = selection.tiles.findIndex(
      (tile, at) => at < selection.count && selection.isWanted[at] && contains(tile, place),
    );
    if (index < 0) fail('The selection is not of this view.', place);
    seen.places++;

    const [drawn] = here;
    const wanted = selection.tiles[index];
    const focalLength = simulator.screenHeight / (2 * Math.tan(Math.PI / 6));
    const error = ((LEVEL_ZERO_ERROR / 2 ** wanted.level) * focalLength) / place.distance;
    const isExempt = !selection.isFineEnough[index] || !wanted.hasFinerData || Math.abs(place.lat) > 70;
    if (!isExempt && error > 2 * plan.errorScale) fail(`The wanted tile has ${error} px of error.`, place);
    if (drawn.isStandIn) seen.standIns++;
    if (drawn.tile.level > wanted.level) seen.keptDetail++;

    const choice = layers[0] && selection.isFineEnough[index] ? plan.choiceOf(index, layers[0]) : undefined;
    const image = choice && imageAt({ ...choice.grid, images: choice.images }, place);
    if (image && !layers[0].isLeaving && Math.abs(place.lat) < 70) checkImage(image, choice, place, focalLength);

    const before = last.find(({ tile }) => contains(tile, place));
    if (!before || isTight || !keepsDetail) return;
    if (drawn.dataLevel < Math.min(before.dataLevel, wanted.origin?.level ?? 0))
      fail('Terrain detail was lost.', place);
    const wantedImagery = image?.level ?? Infinity;
    if (imageryLevelAt(drawn, place) < Math.min(imageryLevelAt(before, place), wantedImagery))
      fail('Imagery was lost.', place);
  }

  simulator.onFrame = () => {
    const { drawn, stats } = simulator;
    checkBudgets();
    checkAtlas();
    checkOverlap();
    // Only a budget that is full may take detail away.
    const isTight =
      stats.errorScale > 1 || stats.hotEvicted > lastHotEvicted || simulator.streamer.surface.drawn.hasShedDetail;
    if (isTight) seen.tightFrames++;
    if (drawn.length > 0 || last.length > 0) {
      for (const camera of simulator.cameras)
        for (const place of groundInSight(camera, random)) checkPlace(place, isTight);
    }
    last = drawn.map((each) => ({ ...each }));
    lastHotEvicted = stats.hotEvicted;
  };
  return seen;
}
