interface ImageSize {
  width: number;
  height: number;
  /** The file stops before its end marker. Browsers decode what there is, and leave the rest blank. */
  isCutShort: boolean;
}

export interface ImageHeader extends ImageSize {
  type: string;
}

/** Reads the size of a PNG, JPEG or WebP without decoding it. Other formats give `undefined`. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  if (bytes.length < 30) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getUint32(0) === 0x89504e47) return { type: 'image/png', ...readPng(view) };
  if (view.getUint16(0) === 0xffd8) return { type: 'image/jpeg', ...readJpeg(view) };
  if (view.getUint32(0) === 0x52494646 && view.getUint32(8) === 0x57454250)
    return { type: 'image/webp', ...readWebp(view) };
  return undefined;
}

function readPng(view: DataView): ImageSize {
  const END_CHUNK = 0x49454e44;
  let at = 8;
  while (at + 8 <= view.byteLength && view.getUint32(at + 4) !== END_CHUNK) at += 12 + view.getUint32(at);
  return { width: view.getUint32(16), height: view.getUint32(20), isCutShort: at + 8 > view.byteLength };
}

function readJpeg(view: DataView): ImageSize {
  const header = { width: 0, height: 0, isCutShort: true };
  let at = 2;
  while (at + 9 <= view.byteLength && view.getUint16(at) !== 0xffda) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (isFrame) Object.assign(header, { height: view.getUint16(at + 5), width: view.getUint16(at + 7) });
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  for (let end = view.byteLength - 2; end > at && header.isCutShort; end--) {
    header.isCutShort = view.getUint16(end) !== 0xffd9;
  }
  return header;
}

function readWebp(view: DataView): ImageSize {
  const isCutShort = view.getUint32(4, true) + 8 > view.byteLength;
  const kind = String.fromCharCode(view.getUint8(15));
  if (kind === 'X') {
    return { width: (view.getUint32(23, true) >>> 8) + 1, height: (view.getUint32(26, true) >>> 8) + 1, isCutShort };
  }
  if (kind === 'L') {
    const sizes = view.getUint32(21, true);
    return { width: (sizes & 0x3fff) + 1, height: ((sizes >> 14) & 0x3fff) + 1, isCutShort };
  }
  return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff, isCutShort };
}
