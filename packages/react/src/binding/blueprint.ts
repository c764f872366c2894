/**
 * How a prop reaches its instance once that exists: as the property of the same name, through a function, or only by
 * making a new instance.
 */
export type Update<Instance> = 'property' | 'new-instance' | ((instance: Instance, value: never) => void);

/** The event that a handler prop hears, and the field of it that the handler is given in place of the whole. */
export type Heard = readonly [type: string, field?: string];

/** How a component's props map onto a class. */
export interface Blueprint<Instance, Options = never> {
  create(options: Options): Instance;
  readonly options: Readonly<Record<string, Update<Instance>>>;
  /** The options without which there is no instance. */
  readonly required: readonly string[];
  readonly events: Readonly<Record<string, Heard>>;
}

/** Has the type checker insist on an entry for each option. */
export type Updates<Instance, Options> = Record<keyof Options, Update<Instance>>;
