import { GlobeTilesError } from '@globe-tiles/three';

export type Report = (error: GlobeTilesError) => void;

/** Runs what takes in a prop. A bad one is reported, since a throw would unmount the whole canvas. */
export function attempt<Result>(name: string, report: Report, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (cause) {
    const message = `The prop ${name} was refused: ${String(cause)}`;
    report(cause instanceof GlobeTilesError ? cause : new GlobeTilesError('invalid-argument', message, { cause }));
    return undefined;
  }
}

export const logError: Report = (error) => console.error(error);
