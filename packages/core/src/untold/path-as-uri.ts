/** Escapes a plain file path, in which `#`, `?`, `%` and `:` are only letters. An absolute URL stays as it is. */
export function pathAsUri(path: string): string {
  if (/^([a-z][\w+.-]+:\/\/|data:|blob:)/i.test(path)) return path;
  return path.split(/[/\\]/).map(encodeURIComponent).join('/');
}
