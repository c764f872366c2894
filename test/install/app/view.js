// What every page shows: the built-in Earth from over the Sahara, under a Draco tile that the address names.
export const SIDE = 128;
export const ORIGIN = { lon: 10, lat: 23 };
export const CAMERA = { fov: 50, near: 1e5, far: 1e8, position: [0, 9e6, 0], rotation: [-Math.PI / 2, 0, 0] };
export const TILE_AT = { ...ORIGIN, height: 1e5 };
export const tilesetUrl = () => new URLSearchParams(location.search).get('tileset');
