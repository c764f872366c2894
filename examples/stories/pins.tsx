import { Attribution, GeoAnchor, GlobeControls, GlobeTiles } from '@globe-tiles/react';
import { Canvas } from '@react-three/fiber';
import { useState, type ReactNode } from 'react';

const CITIES = [
  { lon: 139.69, lat: 35.69 },
  { lon: 77.21, lat: 28.61 },
  { lon: 103.82, lat: 1.35 },
  { lon: 116.4, lat: 39.9 },
  { lon: 115.86, lat: -31.95 },
];

export function Pins({
  pinColor,
  pinHeight,
  levels,
}: {
  pinColor: string;
  pinHeight: number;
  levels: boolean;
}): ReactNode {
  const [places, setPlaces] = useState(CITIES);
  return (
    <Canvas frameloop="demand" camera={{ fov: 45 }} flat>
      <ambientLight intensity={1.6} />
      <directionalLight position={[1, 0.8, 0.3]} intensity={2.6} />
      <GlobeTiles debug={{ levels }} onClick={({ lon, lat }) => setPlaces([...places, { lon, lat }])}>
        {places.map((place, index) => (
          <GeoAnchor key={index} {...place} scale={1000 * pinHeight}>
            <Pin color={pinColor} />
          </GeoAnchor>
        ))}
      </GlobeTiles>
      <GlobeControls view={{ lon: 100, lat: 12, range: 12_500_000, pitch: -88 }} />
      <Attribution />
    </Canvas>
  );
}

/** One unit tall, with its point at the origin. */
function Pin({ color }: { color: string }): ReactNode {
  return (
    <>
      <mesh position-y={0.4}>
        <cylinderGeometry args={[0.05, 0.005, 0.8]} />
        <meshStandardMaterial color="white" />
      </mesh>
      <mesh position-y={0.8}>
        <sphereGeometry args={[0.2]} />
        <meshStandardMaterial color={color} roughness={0.35} />
      </mesh>
    </>
  );
}
