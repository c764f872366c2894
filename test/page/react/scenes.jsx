import {
  Attribution,
  GeoAnchor,
  GlobeControls,
  GlobeTiles,
  ManifestLayer,
  TilesetLayer,
  useGlobeProgress,
} from '@globe-tiles/react';
import { quantizedMesh, xyzImagery } from '@globe-tiles/three';
import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { useEffect, useState } from 'react';
import { WebGPURenderer } from 'three/webgpu';
import { keepAs, noteError, notePointer, seen } from './seen';

const SITE = { lon: 8, lat: 50 };
const FROM_ABOVE = { position: [0, 80, 0], rotation: [-Math.PI / 2, 0, 0], fov: 90 };
const keepStreamed = keepAs('streamed');

async function webGpu({ canvas }) {
  const renderer = new WebGPURenderer({ canvas });
  await renderer.init();
  return renderer;
}

function Watcher() {
  seen.three = useThree((state) => state.get);
  useFrame(() => void seen.frames++);
  useEffect(() => void seen.effects++, []);
  return null;
}

/** StrictMode runs effects twice only in what mounts after the canvas's first commit. */
function AfterFirstCommit({ children }) {
  const [isDue, setDue] = useState(false);
  useEffect(() => setDue(true), []);
  return isDue && children;
}

function Progress() {
  const { progress, settled } = useGlobeProgress();
  return <output>{settled ? 'settled' : progress}</output>;
}

function Stage({ children, isWebGpu, ...canvas }) {
  return (
    <>
      <Canvas frameloop="demand" flat gl={isWebGpu ? webGpu : { antialias: false }} {...canvas}>
        <AfterFirstCommit>
          <Watcher />
          {children}
        </AfterFirstCommit>
      </Canvas>
      <Progress />
    </>
  );
}

export function Earth({ isWebGpu, orthographic }) {
  return (
    <Canvas gl={isWebGpu ? webGpu : undefined} orthographic={orthographic}>
      <GlobeTiles ref={keepStreamed} />
    </Canvas>
  );
}

export function Planet({ imagery, view, fly, hasCredits = true }) {
  // Each step of the loading writes the sources again.
  useGlobeProgress();
  return (
    <Stage>
      <GlobeTiles
        ref={keepStreamed}
        terrain={quantizedMesh('/flat/', { attribution: 'Flat land' })}
        imagery={xyzImagery(imagery, { maxZoom: 1 })}
        origin={{ ...SITE }}
        fadeDuration={0}
        onError={noteError}
        onClick={notePointer('click')}
      />
      <GlobeControls makeDefault view={view} fly={fly} onEnd={() => seen.events.push({ name: 'end' })} />
      {hasCredits && <Attribution className="mine" style={{ fontSize: 9, opacity: 0.9 }} />}
    </Stage>
  );
}

export function Town({ picked, isWebGpu }) {
  return (
    <Stage isWebGpu={isWebGpu} camera={FROM_ABOVE}>
      <GlobeTiles
        ref={keepStreamed}
        terrain={quantizedMesh('/flat/')}
        imagery={null}
        origin={{ ...SITE }}
        onClick={notePointer('globe')}
      >
        <TilesetLayer
          source="/town/tileset.json"
          at={{ ...SITE }}
          style={({ properties }) => (properties.height === picked ? { color: 'red' } : undefined)}
          onClick={notePointer('layer')}
          onPointerOver={notePointer('over')}
          onPointerOut={notePointer('out')}
        />
        <GeoAnchor lon={SITE.lon} lat={SITE.lat + 50 / 111_229} height={1} clampToGround>
          <mesh rotation-x={-Math.PI / 2}>
            <planeGeometry args={[10, 10]} />
            <meshBasicMaterial color="blue" />
          </mesh>
        </GeoAnchor>
      </GlobeTiles>
    </Stage>
  );
}

export function LoneTown() {
  return (
    <Stage camera={FROM_ABOVE}>
      <TilesetLayer ref={keepStreamed} source="/town/tileset.json" onClick={notePointer('layer')} />
      <Attribution />
    </Stage>
  );
}

export function Campus({ name }) {
  const noteTile = ({ type, id }) => seen.events.push({ name: type, id });
  return (
    <Stage camera={FROM_ABOVE}>
      <GlobeTiles ref={keepStreamed} terrain={null} imagery={null} origin={{ ...SITE }}>
        <ManifestLayer
          source={`/${name}/manifest.json`}
          at={{ ...SITE }}
          onTileLoad={noteTile}
          onTileUnload={noteTile}
          onClick={notePointer('click')}
        />
      </GlobeTiles>
    </Stage>
  );
}
