// Writes elevation files, and reads maps, independently of the library.
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { mercatorLatitude } from './planet';

/** The place at a position in an XYZ tile, given in shares from its north-west corner. */
export const placeInTile = ({ z, x, y }, across, down) => ({
  lon: ((x + across) / 2 ** z) * 360 - 180,
  lat: mercatorLatitude(1 - (y + down) / 2 ** z),
});

export function boundsOfTile(tile) {
  const [{ lon: west, lat: north }, { lon: east, lat: south }] = [0, 1].map((end) => placeInTile(tile, end, end));
  return { west, south, east, north };
}

const ENCODERS = {
  'terrain-rgb': (metres) => Math.round((metres + 10000) * 10),
  terrarium: (metres) => Math.round((metres + 32768) * 256),
};

/** `heightAt` gives metres, or a pixel's four bytes. */
export function elevationPng(tile, heightAt, { encoding = 'terrain-rgb', size = 64, buffer = 0 } = {}) {
  const side = size + 2 * buffer;
  const png = new PNG({ width: side, height: side });
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [column, row] = [pixel % side, Math.floor(pixel / side)].map((index) => (index - buffer + 0.5) / size);
    const { lon, lat } = placeInTile(tile, column, row);
    const height = heightAt(lon, lat);
    const steps = ENCODERS[encoding](height);
    png.data.set(Array.isArray(height) ? height : [steps >> 16, (steps >> 8) & 255, steps & 255, 255], 4 * pixel);
  }
  return PNG.sync.write(png);
}

/** Serves `/name/{z}/{x}/{y}.png` for the tiles that `has` allows, and gives the template. */
export function serveElevation(server, name, heightAt, { has = () => true, ...options } = {}) {
  server.route(new RegExp(`^/${name}/(\\d+)/(\\d+)/(\\d+)\\.png$`), (z, x, y) =>
    has({ z, x, y }) ? elevationPng({ z, x, y }, (lon, lat) => heightAt(lon, lat, z), options) : { status: 404 },
  );
  return `${server.url}/${name}/{z}/{x}/{y}.png`;
}

/** A geographic heightmap-1.0 tile, with `y` from the south. */
export function heightmapFile({ z, x, y }, heightAt, childMask = 15, water = [0]) {
  const span = 180 / 2 ** z;
  const heights = new Uint16Array(65 * 65).map((_, i) => {
    const metres = heightAt((x + (i % 65) / 64) * span - 180, (y + 1 - Math.floor(i / 65) / 64) * span - 90);
    return Math.round((metres + 1000) * 5);
  });
  return Buffer.concat([Buffer.from(heights.buffer), Buffer.from([childMask]), Buffer.from(water)]);
}

function varints(numbers) {
  const bytes = [];
  for (let number of numbers) {
    for (; number > 127; number = Math.floor(number / 128)) bytes.push(128 + (number % 128));
    bytes.push(number);
  }
  return Buffer.from(bytes);
}

/** A PMTiles archive of `[id, bytes]` pairs in order, with each tile behind a leaf directory of its own. */
export function pmtilesFile(tiles, { metadata = {}, minZoom = 0, maxZoom = 1, tileType = 2 } = {}) {
  const directory = (entries) =>
    gzipSync(
      varints([
        entries.length,
        ...entries.map(({ id }, i) => id - (entries[i - 1]?.id ?? 0)),
        ...entries.map(({ run }) => run),
        ...entries.map(({ length }) => length),
        ...entries.map(({ offset }) => offset + 1),
      ]),
    );
  const entriesOf = (parts, run) =>
    parts.map(({ length }, i) => ({ id: tiles[i][0], run, length, offset: Buffer.concat(parts.slice(0, i)).length }));
  const bodies = tiles.map(([, bytes]) => bytes);
  const leaves = entriesOf(bodies, 1).map((entry) => directory([entry]));
  const json = gzipSync(JSON.stringify(metadata));
  const sections = [directory(entriesOf(leaves, 0)), json, Buffer.concat(leaves), Buffer.concat(bodies)];

  const file = Buffer.alloc(20_000 + Buffer.concat(sections).length);
  file.write('PMTiles\x03');
  let offset = 127;
  sections.forEach((section, i) => {
    // The leaves start past what a reader takes in with the header.
    if (i === 2) offset = 20_000;
    file.writeBigUInt64LE(BigInt(offset), 8 + 16 * i);
    file.writeBigUInt64LE(BigInt(section.length), 16 + 16 * i);
    offset += section.copy(file, offset);
  });
  file.set([1, 2, 1, tileType, minZoom, maxZoom], 96);
  [-180, -85, 180, 85].forEach((degrees, i) => file.writeInt32LE(degrees * 1e7, 102 + 4 * i));
  return file;
}

/** Serves one file by range. */
export function serveArchive(server, name, file) {
  server.route(new RegExp(`^/${name}$`), () => {
    const [first, last] = server.requests.at(-1).headers.range.match(/\d+/g).map(Number);
    return { status: 206, body: file.subarray(first, last + 1) };
  });
  return `${server.url}/${name}`;
}
