import { districtGltf } from './district-gltf';
import { planCity } from './plan';

/** On the floor of the San Luis Valley, west of Blanca Peak. */
export const CITY_SITE = { lon: -105.66, lat: 37.53 };

const publish = (blob: Blob): string => URL.createObjectURL(blob);
const publishJson = (json: object): string => publish(new Blob([JSON.stringify(json)]));

/** Makes a 3D Tiles tileset in memory, and gives the URL of its `tileset.json`. */
export async function publishCity(): Promise<string> {
  const windowUrl = publish(await paintWindow());
  const children = planCity().map((district) => {
    const { json, box } = districtGltf(district, windowUrl, publish);
    return { boundingVolume: { box }, geometricError: 0, content: { uri: publishJson(json) } };
  });
  // Far enough out, the whole city is a few pixels, and none of it is loaded.
  const root = {
    boundingVolume: { box: [0, 0, 100, 480, 0, 0, 0, 480, 0, 0, 0, 110] },
    geometricError: 600,
    refine: 'ADD',
    children,
  };
  return publishJson({ asset: { version: '1.1' }, geometricError: 600, root });
}

function paintWindow(): Promise<Blob> {
  const canvas = new OffscreenCanvas(32, 32);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser has no 2D canvas.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, 32, 32);
  context.fillStyle = '#66788c';
  context.fillRect(6, 7, 20, 16);
  return canvas.convertToBlob();
}
