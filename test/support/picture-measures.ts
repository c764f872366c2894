/** The pixels that pass a test, as the x and y of their middles. */
export function pixelsWhere({ pixels, width }, passes) {
  return pixels.flatMap((pixel, index) =>
    passes(pixel) ? [[(index % width) + 0.5, Math.floor(index / width) + 0.5]] : [],
  );
}

export const centroidOf = (points) =>
  [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);

/** The sum of the differences in every channel of every pixel. */
export const differenceOf = (first, second) =>
  first.pixels.reduce(
    (sum, pixel, index) => pixel.reduce((more, value, at) => more + Math.abs(value - second.pixels[index][at]), sum),
    0,
  );

export const isGreen = ([red, green, blue]) => green > 200 && red < 50 && blue < 50;
