import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Key = 'Tab' | 'Enter' | 'Escape';

/** The little that a browser's driver has to do. Elements are named by XPath, which every driver reads. */
export interface Page {
  go(url: string): Promise<unknown>;
  /** Gives the value of an expression, once it has settled. The value must survive JSON. */
  evaluate(expression: string): Promise<unknown>;
  /** Like `evaluate`, in the page's first iframe, which may be on another origin. */
  evaluateInFrame(expression: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Moves the mouse to a point of the viewport, and clicks whatever is there. */
  clickAt(x: number, y: number): Promise<unknown>;
  /** Presses a key for each character, in the element that has the focus. */
  press(text: string): Promise<unknown>;
  pressKey(key: Key): Promise<unknown>;
  /** Returns a PNG of the viewport, in Base64. */
  screenshot(): Promise<string>;
  close(): Promise<unknown>;
}

export interface Browser {
  /** `onMessage` hears the warnings and errors of the browser itself, where its driver passes them on. */
  newPage(onMessage: (text: string) => void): Promise<Page>;
  close(): Promise<unknown>;
}

export interface Engine {
  name: string;
  /** What has to be installed before it can run, if anything. */
  missing: string | undefined;
  /** Starts the browser, with its limit on history calls as its users have it. */
  launch(): Promise<Browser>;
}

export const viewport = { width: 1280, height: 1000 };

/** The first of these programs that is on the `PATH`. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}
