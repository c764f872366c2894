import type { Credit } from '../sources/source';
import { parseCredit, type AttributionPart } from './parse-credit';

/** One credit, safe to show. */
export interface Attribution {
  /** All of it, as plain text. */
  readonly text: string;
  /** The same in pieces, with its links and logos. */
  readonly parts: readonly AttributionPart[];
  /** It may be put behind a button. Otherwise it must stay on screen. */
  readonly collapsible: boolean;
}

/** Keeps the order, and drops credits that are empty or repeated. One that must stay on screen wins over its twin. */
export function attributionsOf(credits: readonly Credit[]): Attribution[] {
  const found = new Map<string, Attribution>();
  for (const credit of credits) {
    const { html, collapsible } = credit instanceof Object ? credit : { html: credit, collapsible: false };
    // A source written in JavaScript may give anything.
    const parts = typeof html === 'string' ? parseCredit(html) : [];
    const words = parts.map(({ text, logo }) => (logo ? ` ${text} ` : text));
    const text = words.join('').replace(/\s+/g, ' ').trim();
    const key = text || parts[0]?.logo;
    if (key && (found.get(key)?.collapsible ?? true)) found.set(key, { text, parts, collapsible: !!collapsible });
  }
  return [...found.values()];
}
