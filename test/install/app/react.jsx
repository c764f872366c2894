import { GlobeTiles, TilesetLayer } from '@globe-tiles/react';
import { GlobeTiles as Globe } from '@globe-tiles/three';
import { Canvas } from '@react-three/fiber';
import { createRoot } from 'react-dom/client';
import { CAMERA, ORIGIN, SIDE, TILE_AT, tilesetUrl } from './view.js';

async function announce(globe) {
  if (!(globe instanceof Globe)) throw new Error('The entry points hold two copies of GlobeTiles.');
  await globe.whenSettled();
  document.title = 'settled';
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <Canvas flat frameloop="demand" camera={CAMERA} style={{ width: SIDE, height: SIDE }}>
    <color attach="background" args={['magenta']} />
    <GlobeTiles origin={ORIGIN} ref={(globe) => void (globe && announce(globe))}>
      <TilesetLayer source={tilesetUrl()} at={TILE_AT} />
    </GlobeTiles>
  </Canvas>,
);
