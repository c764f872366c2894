import type { StoryObj } from '@storybook/html-vite';
import { Page } from './page';
import { Stage, type Update } from './stage';

/** Builds a scene on a stage. */
export type Example<Args> = (stage: Stage) => Update<Args> | Promise<Update<Args>>;

export interface Running<Args> {
  update: Update<Args>;
  dispose(): void;
}

export interface Telling<Args> extends Pick<StoryObj<Args>, 'argTypes'> {
  description: string;
  /** What the Code panel shows. */
  source: string;
  args: Args;
}

/** Starts, updates and disposals take turns, so that none finds another half done. */
let turns = Promise.resolve();

/** A story that starts once, and is then updated in place as its controls change. */
export function liveStory<Args>(
  start: (page: Page, forceWebGL: boolean) => Promise<Running<Args>>,
  { description, source, ...controls }: Telling<Args>,
): StoryObj<Args> {
  let shown: { page: Page; forceWebGL: boolean; args: Args; running?: Running<Args> } | undefined;

  function takeTurn(page: Page, step: () => void | Promise<void>): void {
    turns = turns.then(step).catch((error: unknown) => {
      console.error(error);
      page.addReadOut().value = String(error);
    });
  }

  function end(): void {
    const ended = shown;
    shown = undefined;
    if (ended) takeTurn(ended.page, () => ended.running?.dispose());
  }

  function render(args: Args, { globals }: { globals: Record<string, unknown> }): HTMLElement {
    const forceWebGL = globals.backEnd === 'webgl';
    if (shown?.forceWebGL !== forceWebGL) end();
    const current = (shown ??= { page: new Page(description), forceWebGL, args });
    current.args = args;
    takeTurn(current.page, async () => {
      // A slider outruns a slow update, so only its last value counts.
      if (shown !== current || current.args !== args) return;
      current.running ??= await start(current.page, forceWebGL);
      await current.running.update(args);
    });
    return current.page.element;
  }

  const parameters = { docs: { source: { code: source, language: 'tsx' } } };
  return { ...controls, parameters, render, beforeEach: () => end };
}

/** A story of an example on a stage. Each is loaded when it is first opened. */
export function story<Args>(
  load: () => Promise<{ default: Example<Args> }>,
  telling: NoInfer<Telling<Args>>,
): StoryObj<Args> {
  return liveStory(async (page, forceWebGL) => {
    const stage = new Stage(page, forceWebGL);
    try {
      const [example] = await Promise.all([load(), stage.renderer.init()]);
      const apply = await example.default(stage);
      const update = async (args: Args): Promise<void> => {
        stage.markBusy();
        const applying = apply(args);
        // No frame may show a change that is half made.
        if (applying) stage.stop();
        await applying;
        stage.start();
      };
      return { update, dispose: () => stage.dispose() };
    } catch (error) {
      stage.dispose();
      throw error;
    }
  }, telling);
}

type Control = NonNullable<StoryObj['argTypes']>[string];

export const slider = (min: number, max: number, step: number): Control => ({
  control: { type: 'range', min, max, step },
});

export const choice = (...options: string[]): Control => ({ control: 'inline-radio', options });
