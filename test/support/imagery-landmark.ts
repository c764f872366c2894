// Imagery with one soft red spot on it, and a way to find that spot in a picture.
import { PNG } from 'pngjs';

export const LANDMARK = { lon: 138.7274, lat: 35.3606 };
/** Degrees of latitude. */
const RADIUS = 0.03;

const blanks = {};

/** A clear picture of some ground, as `groundOf` gives it, with the spot if it lies there. */
export function drawLandmark({ size, lonAt, latAt, west, south, east, north }, place = LANDMARK) {
  const png = new PNG({ width: size, height: size });
  const encode = () => PNG.sync.write(png, { filterType: 0, deflateLevel: 1, deflateStrategy: 0 });
  const isNear = west < place.lon + 0.1 && east > place.lon - 0.1 && south < place.lat + 0.1 && north > place.lat - 0.1;
  if (!isNear) return (blanks[size] ??= encode());
  const shrink = Math.cos((place.lat * Math.PI) / 180);
  for (let row = 0; row < size; row++) {
    const up = latAt((row + 0.5) / size) - place.lat;
    for (let column = 0; column < size && Math.abs(up) < RADIUS; column++) {
      const strength = 1 - Math.hypot((lonAt((column + 0.5) / size) - place.lon) * shrink, up) / RADIUS;
      if (strength > 0) png.data.set([255, 0, 0, 255 * Math.min(1, 2 * strength)], 4 * (row * size + column));
    }
  }
  return encode();
}

/** The centre of a channel's light, in pixels, and how many pixels' worth there is. */
export function spotIn({ pixels, width }, channel = 0) {
  let [x, y, area] = [0, 0, 0];
  pixels.forEach((pixel, i) => {
    const weight = pixel[channel] / 255;
    x += weight * ((i % width) + 0.5);
    y += weight * (Math.floor(i / width) + 0.5);
    area += weight;
  });
  return { x: x / area, y: y / area, area };
}
