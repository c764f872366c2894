/** What the scenes have seen, for the tests to read. */
export const seen = { frames: 0, effects: 0, events: [], errors: [], workers: new Set() };

export const keepAs = (name) => (value) => void (seen[name] = value ?? seen[name]);

export const noteError = ({ code, url }) => seen.errors.push({ code, url });

export const notePointer =
  (name) =>
  ({ lon, lat, height, feature }) =>
    seen.events.push({ name, lon, lat, height, feature });
