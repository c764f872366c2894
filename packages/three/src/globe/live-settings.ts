import type { DetailSettings, Streamer } from '@globe-tiles/streaming/internal';
import { checkSetting } from './options';

/** Gives a globe a property for each of the streamer's settings. A new value is checked, and counts from the next frame. */
export function defineLiveSettings(globe: object, streamer: Streamer): void {
  const { settings } = streamer;
  for (const name of Object.keys(settings) as (keyof DetailSettings)[]) {
    Object.defineProperty(globe, name, {
      get: () => settings[name],
      set(value: number | boolean) {
        if (value === settings[name]) return;
        Object.assign(settings, { [name]: checkSetting(name, value) });
        streamer.invalidate();
      },
    });
  }
}
