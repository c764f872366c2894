// Descriptions of imagery, written as the usual servers write them.

export const HALF_WORLD = 20037508.342789244;
const upTo = (last, make) => Array.from({ length: last + 1 }, (_, z) => make(z)).join('\n');

export const tileMapXml = ({
  profile = 'mercator',
  box = [138, 35, 139.5, 36],
  zooms = [0, 12],
  srs = 'EPSG:900913',
} = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<TileMap version="1.0.0" tilemapservice="http://tms.osgeo.org/1.0.0">
  <Title>fuji.tif</Title>
  <Abstract></Abstract>
  <SRS>${srs}</SRS>
  <BoundingBox minx="${box[0]}" miny="${box[1]}" maxx="${box[2]}" maxy="${box[3]}"/>
  <Origin x="${box[0]}" y="${box[1]}"/>
  <TileFormat width="256" height="256" mime-type="image/png" extension="png"/>
  <Attribution><Title>Relevé général</Title></Attribution>
  <TileSets profile="${profile}">
${upTo(zooms[1] - zooms[0], (i) => {
  const z = zooms[0] + i;
  const units = (profile.endsWith('geodetic') ? 0.703125 : 156543.0339) / 2 ** z;
  return `    <TileSet href="${z}" units-per-pixel="${units}" order="${z}"/>`;
})}
  </TileSets>
</TileMap>
`;

/** Each set's first matrix: its scale, corner and size in tiles. Identifiers do not start from zoom 0 in all. */
export const MATRIX_SETS = {
  Swiss: { crs: 'urn:ogc:def:crs:EPSG::2056', scale: 14285750.5715, corner: '2420000 1350000', size: [1, 1] },
  Polar288: { crs: 'urn:ogc:def:crs:OGC:1.3:CRS84', scale: 223632905.6114871, corner: '-180 90', size: [2, 1] },
  Degrees: { crs: 'urn:ogc:def:crs:EPSG::4326', scale: 279541132.0143589, corner: '90.0 -180.0', size: [2, 1] },
  'Web:Mercator': {
    crs: 'urn:ogc:def:crs:EPSG:6.18:3:3857',
    scale: 559082264.0287178 / 2,
    corner: '-20037508.34 20037508',
    size: [2, 2],
  },
};

const matrixSetXml = (name, { crs, scale, corner, size }, last) => `<TileMatrixSet>
  <ows:Identifier>${name}</ows:Identifier>
  <ows:SupportedCRS>${crs}</ows:SupportedCRS>
${upTo(
  last,
  (i) => `  <TileMatrix>
    <ows:Identifier>${name}:${i}</ows:Identifier>
    <ScaleDenominator>${scale / 2 ** i}</ScaleDenominator>
    <TopLeftCorner>${corner}</TopLeftCorner>
    <TileWidth>256</TileWidth><TileHeight>256</TileHeight>
    <MatrixWidth>${size[0] * 2 ** i}</MatrixWidth><MatrixHeight>${size[1] * 2 ** i}</MatrixHeight>
  </TileMatrix>`,
)}
</TileMatrixSet>`;

export const wmtsXml = ({
  template = '',
  endpoint = 'http://internal.invalid/wmts?',
  sets = MATRIX_SETS,
  limits = '',
  last = 11,
} = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<Capabilities xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.0.0">
<ows:ServiceProvider><ows:ProviderName>Institut géographique</ows:ProviderName></ows:ServiceProvider>
<ows:OperationsMetadata><ows:Operation name="GetTile"><ows:DCP><ows:HTTP>
  <ows:Get xlink:href="http://internal.invalid/rest/"><ows:Constraint name="GetEncoding"><ows:AllowedValues><ows:Value>RESTful</ows:Value></ows:AllowedValues></ows:Constraint></ows:Get>
  <ows:Get xlink:href="${endpoint}"><ows:Constraint name="GetEncoding"><ows:AllowedValues><ows:Value>KVP</ows:Value></ows:AllowedValues></ows:Constraint></ows:Get>
</ows:HTTP></ows:DCP></ows:Operation></ows:OperationsMetadata>
<Contents>
<Layer>
  <ows:Identifier>été &amp; co</ows:Identifier>
  <ows:WGS84BoundingBox><ows:LowerCorner>130 30</ows:LowerCorner><ows:UpperCorner>145 40.5</ows:UpperCorner></ows:WGS84BoundingBox>
  <Style><ows:Identifier>night</ows:Identifier></Style>
  <Style isDefault="true"><ows:Identifier>day</ows:Identifier></Style>
  <Format>application/vnd.mapbox-vector-tile</Format>
  <Format>image/png</Format>
  <Dimension><ows:Identifier>Time</ows:Identifier><Default>2024-06-01T00:00:00Z</Default><Value>2020-01-01/2024-06-01/P1D</Value></Dimension>
  ${Object.keys(sets)
    .map((name) => `<TileMatrixSetLink><TileMatrixSet>${name}</TileMatrixSet>${limits}</TileMatrixSetLink>`)
    .join('\n  ')}
  ${template && `<ResourceURL format="image/png" resourceType="tile" template="${template}"/>`}
</Layer>
${Object.entries(sets)
  .map(([name, set]) => matrixSetXml(name, set, last))
  .join('\n')}
</Contents>
</Capabilities>
`;

export function wmsXml({
  version = '1.3.0',
  crs = ['EPSG:2056', 'EPSG:4326', 'CRS:84', 'EPSG:3857'],
  endpoint = 'http://internal.invalid/wms?',
} = {}) {
  const isNew = version === '1.3.0';
  const [root, crsTag] = isNew ? ['WMS_Capabilities', 'CRS'] : ['WMT_MS_Capabilities', 'SRS'];
  const box = (west, south, east, north) =>
    isNew
      ? `<EX_GeographicBoundingBox><westBoundLongitude>${west}</westBoundLongitude><eastBoundLongitude>${east}</eastBoundLongitude><southBoundLatitude>${south}</southBoundLatitude><northBoundLatitude>${north}</northBoundLatitude></EX_GeographicBoundingBox>`
      : `<LatLonBoundingBox minx="${west}" miny="${south}" maxx="${east}" maxy="${north}"/>`;
  const doctype = `<!DOCTYPE WMT_MS_Capabilities SYSTEM "http://internal.invalid/capabilities_1_1_1.dtd"
 [ <!ELEMENT VendorSpecificCapabilities EMPTY> <!-- the server's own --> ]>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
${isNew ? '' : doctype}
<${root} version="${version}" xmlns:xlink="http://www.w3.org/1999/xlink">
<Service><Name>WMS</Name><Abstract><![CDATA[Maps <b>for all</b>]]></Abstract></Service>
<Capability>
  <Request><GetMap>
    <Format>application/pdf</Format><Format>image/jpeg</Format><Format>image/png</Format>
    <DCPType><HTTP><Get><OnlineResource xlink:href="${endpoint}"/></Get></HTTP></DCPType>
  </GetMap></Request>
  <Layer>
    <Title>Everything</Title>
    ${crs.map((name) => `<${crsTag}>${name}</${crsTag}>`).join('')}
    ${box(130, 30, 145, 40.5)}
    <Attribution><Title>Géo &lt;Service&gt;</Title><OnlineResource xlink:href="https://example.org/terms?a=1&amp;b=2"/></Attribution>
    <Layer>
      <Name>group</Name>
      <Layer><Name>forêts</Name></Layer>
      <Layer><Name>roads</Name>${box(138, 35, 150, 36)}<MinScaleDenominator>5000</MinScaleDenominator><MaxScaleDenominator>1000000</MaxScaleDenominator></Layer>
    </Layer>
    <Layer><Name>ice</Name>${box(-180, -90, 180, -60)}</Layer>
  </Layer>
</Capability>
</${root}>
`;
}

export const wmsException = (code, text) => `<?xml version="1.0"?>
<ServiceExceptionReport version="1.3.0"><ServiceException code="${code}"><![CDATA[${text}]]></ServiceException></ServiceExceptionReport>`;

export const wmtsException = (code, text) => `<?xml version="1.0"?>
<ows:ExceptionReport version="1.1.0"><ows:Exception exceptionCode="${code}"><ows:ExceptionText>${text}</ows:ExceptionText></ows:Exception></ows:ExceptionReport>`;
