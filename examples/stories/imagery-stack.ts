import { earthImagery, geoJsonImagery, GlobeControls, GlobeTiles, type ImagerySource } from '@globe-tiles/three';
import type { Stage, Update } from './stage/stage';

/** Any GeoJSON is drawn afresh for each tile, so its edges stay sharp. */
const zones = geoJsonImagery(
  {
    type: 'FeatureCollection',
    features: [band(66.56, 90, '#39c5ff'), band(-23.44, 23.44, '#ff2f6d'), band(-90, -66.56, '#39c5ff')],
  },
  { shortestWay: false, style: { stroke: 'white', fillOpacity: 0.55 } },
);

function band(south: number, north: number, fill: string): object {
  // prettier-ignore
  const ring = [[-180, south], [180, south], [180, north], [-180, north], [-180, south]];
  return { type: 'Feature', properties: { fill }, geometry: { type: 'Polygon', coordinates: [ring] } };
}

/** A source of your own: this one paints each tile's name. */
const tileNames: ImagerySource = {
  kind: 'imagery',
  open() {
    const pen = new OffscreenCanvas(256, 256).getContext('2d') as OffscreenCanvasRenderingContext2D;
    Object.assign(pen, { fillStyle: 'white', strokeStyle: 'white', lineWidth: 3, font: 'bold 26px sans-serif' });
    return {
      getTile({ z, x, y }) {
        pen.clearRect(0, 0, 256, 256);
        pen.strokeRect(0, 0, 256, 256);
        pen.fillText(`${z}/${x}/${y}`, 14, 36);
        return pen.canvas;
      },
    };
  },
};

interface Args {
  earth: boolean;
  climateZones: number;
  tileNames: number;
}

export default function imageryStack(stage: Stage): Update<Args> {
  const earth = earthImagery();
  const globe = new GlobeTiles();
  stage.scene.add(globe);
  const controls = new GlobeControls(globe, stage.camera, stage.renderer.domElement);
  controls.setView({ lon: 15, lat: 30, range: 13_000_000 });
  stage.keep(globe, controls);

  // Lowest first. A source that stays in the stack loads nothing again.
  return (args) => {
    globe.imagery = [
      { source: earth, visible: args.earth },
      { source: zones, opacity: args.climateZones },
      { source: tileNames, opacity: args.tileNames },
    ];
  };
}
