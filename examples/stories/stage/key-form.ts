import type { GlobeTiles } from '@globe-tiles/three';
import { append, type Page } from './page';

export interface Access {
  key: string;
  /** A proxy, or a copy of the service that you host. */
  baseUrl: string | undefined;
}

/**
 * Asks for a key in the page, and shows what the provider thinks of it. It is not one of Storybook's controls, because
 * their values go into the URL.
 */
export function askForKey(page: Page, globe: GlobeTiles, name: string, connect: (access: Access) => void): void {
  const form = append(page.caption, 'form');
  const addField = (label: string, type: string): HTMLInputElement =>
    Object.assign(append(append(form, 'label', label), 'input'), { type, autocomplete: 'off', spellcheck: false });
  // A browser offers to store what is typed in a password field, so this one is only masked.
  const key = Object.assign(addField(`Your ${name}`, 'text'), { required: true });
  key.style.setProperty('-webkit-text-security', 'disc');
  const proxy = addField('Proxy URL (optional)', 'url');
  append(form, 'button', 'Connect');
  const status = Object.assign(page.addReadOut(), { ariaLive: 'polite' });
  status.value = `This is the built-in Earth. Nothing is requested until you enter your ${name}, which is not stored.`;

  globe.addEventListener('error', ({ error }) => (status.value = error.message));
  form.onsubmit = (event) => {
    event.preventDefault();
    status.value = '';
    try {
      connect({ key: key.value.trim(), baseUrl: proxy.value || undefined });
    } catch (error) {
      status.value = (error as Error).message;
    }
  };
}
