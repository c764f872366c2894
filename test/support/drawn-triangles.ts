import { WGS84 } from '@globe-tiles/core';
import { BufferAttribute, BufferGeometry, Mesh, Vector3 } from 'three';
import { placeIn, surfaceVertices } from './meshes';

/** Drawn tiles as ordinary three.js meshes in ECEF, one for each, with f64 positions and no skirts. */
export function meshesOf(drawn) {
  return drawn.map(({ tile, mesh }) => {
    const points = surfaceVertices(mesh).map((vertex) =>
      WGS84.geodeticToEcef({ ...placeIn(tile.rectangle, vertex), height: vertex.metres }, new Vector3()),
    );
    const geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(Float64Array.from(points.flatMap((point) => point.toArray())), 3))
      .setIndex(new BufferAttribute(mesh.indices.slice(0, mesh.surfaceIndexCount), 1));
    geometry.computeBoundingSphere();
    geometry.computeBoundingBox();
    return new Mesh(geometry);
  });
}
