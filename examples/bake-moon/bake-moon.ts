// Writes the Moon example's picture. Run it with `npm run bake:moon`.
import { mkdirSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { readDebianFile } from '../../packages/earth/bake/debian-file';

/** The Clementine UVVIS basemap, by NASA/SDIO and the USGS Astrogeology Research Program. */
const mosaic = readDebianFile({
  packageName: 'marble-qt-data',
  path: 'usr/share/marble/data/maps/moon/clementine/clementine.jpg',
  sha256: 'a2c9c8f5affe3f6d36a551c057ae89db27cb37110c1a7221e216d84bf17a5a6c',
});

const picture = await sharp(mosaic).greyscale().webp({ quality: 75, effort: 6 }).toBuffer();
const folder = new URL('../explorer/public/moon/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('clementine.webp', folder), picture);
console.log(`clementine.webp: ${picture.length} bytes`);
