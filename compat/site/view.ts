import { expect } from 'vitest';
import type { Key } from '../engines/engine.ts';
import type { Tab } from '../tab.ts';

/** Computed styles as text, and boxes in pixels. */
export type Measurements = Record<string, string | number>;

interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Lists the values that differ. A box may be off by less than a pixel, since text is snapped to whole pixels. */
export function getDifferences(actual: Measurements, expected: Measurements): string[] {
  return Object.keys({ ...expected, ...actual })
    .filter((name) => {
      const [value, wanted] = [actual[name], expected[name]];
      return typeof value === 'number' && typeof wanted === 'number' ? Math.abs(value - wanted) >= 1 : value !== wanted;
    })
    .map((name) => `${name} is ${actual[name]}, not ${expected[name]}`);
}

/** A component in one of its outputs, used with the real mouse and keyboard. Elements are named by test id. */
export class View {
  /** What `expectSameLook` has measured, in order. */
  readonly looks: Measurements[] = [];
  readonly #tab: Tab;
  readonly #isInFrame: boolean;
  readonly #linkLooks: Measurements[] | undefined;

  /** `linkLooks` are the `looks` of the same steps on the link's page. */
  constructor(tab: Tab, isInFrame: boolean, linkLooks?: Measurements[]) {
    this.#tab = tab;
    this.#isInFrame = isInFrame;
    this.#linkLooks = linkLooks;
  }

  /** Calls a function of `fixtures/site/blog/probe.js` in the component's document. */
  async probe<T>(name: string, ...args: unknown[]): Promise<T> {
    if (!this.#isInFrame) return this.probePage(name, ...args);
    return (await this.#tab.page.evaluateInFrame(`probe.${name}(...${JSON.stringify(args)})`)) as T;
  }

  /** Like `probe`, but always in the top document. */
  probePage<T>(name: string, ...args: unknown[]): Promise<T> {
    return this.#tab.evaluate(`probe.${name}(...${JSON.stringify(args)})`);
  }

  /** Waits until an element is shown with this `text`, size and computed styles. */
  expectShown(id: string, values: Measurements = {}): Promise<void> {
    return expect.poll(() => this.probe('describe', id), { message: id }).toMatchObject({ ...values, opacity: '1' });
  }

  expectHidden(id: string): Promise<void> {
    return expect.poll(() => this.probe('describe', id), { message: id }).toBeNull();
  }

  expectFocus(id: string): Promise<void> {
    return expect.poll(() => this.probe('getFocusedId'), { message: 'the focused element' }).toBe(id);
  }

  /**
   * Checks that no edge of an element is cut off or covered, and that the element and its descendants look as they do on
   * the link's page. Positions are relative to `originId`.
   */
  async expectSameLook(id: string, originId = id): Promise<void> {
    await this.expectShown(id);
    await expect.poll(() => this.#getHiddenEdges(id), { message: `the hidden edges of ${id}` }).toEqual([]);
    const measure = () => this.probe<Measurements>('measure', id, originId);
    const expected = this.#linkLooks?.[this.looks.length];
    if (expected) {
      const compare = async () => getDifferences(await measure(), expected);
      await expect.poll(compare, { message: `${id}, compared with the link` }).toEqual([]);
    }
    this.looks.push(expected ?? (await measure()));
  }

  /** Clicks the middle of an element, once a click there would reach it. */
  async click(id: string): Promise<void> {
    let point: Point | undefined;
    const locate = async () => {
      const { x, y, width, height } = await this.probe<Box>('describe', id);
      point = await this.#toPagePoint(id, { x: x + width / 2, y: y + height / 2 });
      return point;
    };
    await this.expectShown(id);
    await this.#waitForTimers();
    await expect.poll(locate, { message: `a point at which to click ${id}` }).toBeDefined();
    if (point) await this.#tab.page.clickAt(point.x, point.y);
  }

  /** Radix listens for Escape and outside clicks only after a timer, and a browser handles input before timers. */
  #waitForTimers(): Promise<void> {
    return this.probe('waitForTimers');
  }

  async type(text: string): Promise<void> {
    await this.#tab.page.press(text);
  }

  async press(key: Key): Promise<void> {
    await this.#waitForTimers();
    await this.#tab.page.pressKey(key);
  }

  /** Converts a point of the component's viewport to the page's. Returns `undefined` if the element is not on top there. */
  async #toPagePoint(id: string, { x, y }: Point): Promise<Point | undefined> {
    if (!(await this.probe('isAt', id, x, y))) return undefined;
    if (!this.#isInFrame) return { x: Math.round(x), y: Math.round(y) };
    const frame = await this.probePage<Point & { scale: number }>('getFrame');
    const point = { x: Math.round(frame.x + x * frame.scale), y: Math.round(frame.y + y * frame.scale) };
    return (await this.probePage('isFrameAt', point.x, point.y)) ? point : undefined;
  }

  async #getHiddenEdges(id: string): Promise<string[]> {
    const { x, y, width, height } = await this.probe<Box>('describe', id);
    const edges = {
      top: { x: x + width / 2, y: y + 2 },
      right: { x: x + width - 2, y: y + height / 2 },
      bottom: { x: x + width / 2, y: y + height - 2 },
      left: { x: x + 2, y: y + height / 2 },
    };
    const hidden: string[] = [];
    for (const [name, point] of Object.entries(edges)) {
      if (!(await this.#toPagePoint(id, point))) hidden.push(name);
    }
    return hidden;
  }
}
