import { describe, expect, test } from 'vitest';
import { MATRIX_SETS, tileMapXml, wmsXml, wmtsException, wmtsXml } from '../../../../test/support/imagery-documents';
import { parseTileJson, parseTileMap, parseWmsCapabilities, parseWmtsCapabilities, serviceExceptionIn } from './index';

const box = (west, south, east, north) => ({ west, south, east, north });

describe('TileJSON', () => {
  const tiles = ['https://example.org/{z}/{x}/{y}.png'];

  test('has the defaults of the standard', () => {
    const expected = { tiles, rowsFromNorth: true, minZoom: 0, maxZoom: 28, bounds: undefined, attribution: '' };
    expect(parseTileJson({ tilejson: '3.0.0', tiles })).toMatchObject(expected);
  });

  test.each([
    [[-180, -85.05112877980659, 180, 85.0511287798066], undefined],
    [[0, -90, 360, 90], undefined],
    [[null, 45, 10, 47], undefined],
    [[-180, -85.0511, 180, 10], box(-180, -90, 180, 10)],
    ['5.9, 45.8, 10.5, 47.8', box(5.9, 45.8, 10.5, 47.8)],
    [[170, -20, 190, -10], box(170, -20, -170, -10)],
    [[180, -20, 190, -10], box(-180, -20, -170, -10)],
    [[2420000, 1030000, 2900000, 1350000], undefined],
  ])('reads the bounds %j', (bounds, expected) => {
    expect(parseTileJson({ tiles, bounds }).bounds).toEqual(expected);
  });

  test.each([
    [{ version: 8, sources: {}, layers: [] }, /a map style/],
    [{ tiles, format: 'quantized-mesh-1.0' }, /terrain/],
    [{ tiles: ['a.png'] }, /\{z\}, \{x\} and \{y\}/],
    [{ tiles, maxzoom: 'deep' }, /"maxzoom".*"deep"/],
    [{ tiles, minzoom: 5, maxzoom: '4' }, /"minzoom" \(5\)/],
    [{ tiles, crs: 'EPSG:27700' }, /EPSG:27700.*EPSG:3857/],
  ])('refuses %j', (json, message) => {
    expect(() => parseTileJson(json)).toThrow(message);
  });
});

describe('tilemapresource.xml', () => {
  const parse = (settings, wish) => parseTileMap(Buffer.from(tileMapXml(settings)), wish);

  test('has bounds in metres only for global-mercator', () => {
    // 10° E is 1,113,194.9 m, and 45° N is 5,621,521.5 m.
    const { bounds } = parse({ profile: 'global-mercator', box: [0, 0, 1113194.9, 5621521.5] });
    Object.values(bounds).forEach((degrees, i) => expect(degrees).toBeCloseTo([0, 0, 10, 45][i], 5));
    expect(parse({ zooms: [5, 9] })).toMatchObject({ bounds: box(138, 35, 139.5, 36), minZoom: 5, maxZoom: 9 });
  });

  test('swaps x and y when told to, or when a latitude cannot be one', () => {
    expect(parse({ box: [35, 138, 36, 139] }).bounds).toEqual(box(138, 35, 139, 36));
    expect(parse({ box: [46, 7, 47, 8] }, { swapXY: true }).bounds).toEqual(box(7, 46, 8, 47));
  });

  test("starts the standard's own Mercator profile at zoom 1", () => {
    const xml = tileMapXml({ profile: 'global-mercator', zooms: [0, 0] }).replace('156543.0339', '78271.516');
    expect(parseTileMap(Buffer.from(xml))).toMatchObject({ minZoom: 1, folders: { 1: '0' } });
  });
});

describe('WMS capabilities', () => {
  const parse = (layers, settings) => parseWmsCapabilities(Buffer.from(wmsXml(settings)), { layers });

  test.each(['1.1.1', '1.3.0'])('of version %s pass projections, bounds and credit down to layers', (version) => {
    expect(parse(['forêts'], { version })).toMatchObject({
      version,
      crs: 'EPSG:3857',
      format: 'image/png',
      bounds: box(130, 30, 145, 40.5),
      credits: ['<a href="https://example.org/terms?a=1&#38;b=2">Géo &#60;Service&#62;</a>'],
    });
    expect(parse(['roads'], { version }).bounds).toEqual(box(138, 35, 150, 36));
    expect(parse(['forêts', 'roads'], { version }).bounds).toEqual(box(130, 30, 150, 40.5));
  });

  test('give a layer that reaches a pole in degrees', () => {
    expect(parse(['ice']).crs).toBe('EPSG:4326');
    expect(parse(['ice'], { crs: ['EPSG:2056 EPSG:900913'] }).crs).toBe('EPSG:900913');
  });
});

describe('WMTS capabilities', () => {
  const parse = (set) => parseWmtsCapabilities(Buffer.from(wmtsXml({ sets: { set } })));

  test('take the zoom from the scale, not from the identifier', () => {
    const layer = parse(MATRIX_SETS['Web:Mercator']);
    expect(layer).toMatchObject({ minZoom: 1, maxZoom: 12, bounds: box(130, 30, 145, 40.5), format: 'image/png' });
    expect(layer.matrices[3]).toEqual({ id: 'set:2', left: 0, top: 0, columns: [0, 7], rows: [0, 7] });
  });

  test.each([
    ['EPSG:4326', '90 -180'],
    ['EPSG:4326', '-180 90'],
    ['urn:ogc:def:crs:OGC:1.3:CRS84', '-180 90'],
    ['http://www.opengis.net/def/crs/OGC/1.3/CRS84', '90 -180'],
  ])('in %s find the corner in "%s"', (crs, corner) => {
    expect(parse({ ...MATRIX_SETS.Degrees, crs, corner }).matrices[4]).toMatchObject({ left: 0, top: 0 });
  });

  test('refuse an origin that is off the grid', () => {
    expect(() => parse({ ...MATRIX_SETS.Degrees, corner: '400 -400' })).toThrow(/an origin of its own/);
  });

  test('a tile out of range is a gap, not a fault', () => {
    expect(serviceExceptionIn(Buffer.from(wmtsException('TileOutOfRange', 'Row 9'))).code).toBe('not-found');
    expect(serviceExceptionIn(Buffer.from(wmtsXml()))).toBeUndefined();
  });
});
