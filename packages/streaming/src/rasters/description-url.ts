import { absoluteUrl } from '../network/urls';

/** The URL itself if it names a file of that type, and otherwise that file in the folder that it names. */
export function fileInFolder(location: string, file: string): URL {
  const url = absoluteUrl(location);
  const path = url.pathname.replace(/\/+$/, '');
  url.pathname = path.toLowerCase().endsWith(file.slice(file.lastIndexOf('.'))) ? path : `${path}/${file}`;
  return url;
}
