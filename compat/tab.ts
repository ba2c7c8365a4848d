import { once } from 'node:events';
import { afterEach, beforeAll, beforeEach, expect } from 'vitest';
import type { Browser, Engine, Page } from './engines/engine.ts';

const PATIENCE_MS = 30_000;

const nodeAt = (xpath: string) =>
  `document.evaluate(${JSON.stringify(xpath)}, document, null, XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue`;
const labelled = (label: string) => `//*[@id=//label[.="${label}"]/@for]`;

/** A browser's tab, the same in every engine. Its pages must load `fixtures/app/probe.ts` before anything else. */
export class Tab {
  #page!: Page;
  #complaints: string[] = [];

  /** Gives each test of the suite a fresh page. Complaints that are left when a test ends fail it. */
  constructor(engine: Engine) {
    let browser: Browser;
    beforeAll(async () => {
      browser = await engine.launch();
      return () => browser.close();
    });
    beforeEach(async () => {
      this.#page = await browser.newPage((text) => this.#complaints.push(text));
    });
    afterEach(async () => {
      try {
        // An engine may use the page again, and routers store their scroll positions as it unloads. A request that
        // the unloading aborts is logged even later, and must not count against the next test.
        await this.evaluate(`addEventListener('pagehide', () => {
          sessionStorage.clear();
          Storage.prototype.setItem = () => {};
        })`);
        expect(await this.takeComplaints()).toEqual([]);
      } finally {
        await this.#page.close();
      }
    });
  }

  /** The driver's own page, for frames and raw input. */
  get page(): Page {
    return this.#page;
  }

  async load(url: string): Promise<void> {
    await this.#gather();
    await this.#page.go(url);
  }

  /** Loads a page, and waits until React has mounted or hydrated it. */
  async go(url: string): Promise<void> {
    await this.load(url);
    await this.#waitFor('//*[@data-ready="true"]');
  }

  async evaluate<T>(expression: string): Promise<T> {
    // A page that renders without end would never answer.
    const deadline = once(AbortSignal.timeout(PATIENCE_MS), 'abort').then(() => {
      throw new Error(`The page did not answer: ${expression}`);
    });
    return (await Promise.race([this.#page.evaluate(expression), deadline])) as T;
  }

  /** Waits until an expression has this value. */
  until(expression: string, value: unknown): Promise<void> {
    return expect.poll(() => this.evaluate(expression), { message: expression }).toEqual(value);
  }

  /** Waits until the element with this test id shows this text. `null` stands for one that is absent or hidden. */
  shows(id: string, text: string | null): Promise<void> {
    const elements = `[...document.querySelectorAll('[data-testid=${id}]')]`;
    return this.until(`${elements}.find((one) => one.checkVisibility())?.textContent ?? null`, text);
  }

  /** Clicks the link, button or label with this text. */
  click(text: string): Promise<void> {
    return this.#click(`//*[self::a or self::button or self::label][.="${text}"]`);
  }

  /** Types over the text in the box with this label. */
  async type(label: string, text: string): Promise<void> {
    await this.#click(labelled(label));
    await this.evaluate('document.activeElement.select()');
    await this.#page.press(text);
  }

  /** Chooses from the list with this label, by typing the option's name. */
  async choose(label: string, option: string): Promise<void> {
    await this.#waitFor(labelled(label));
    await this.evaluate(`${nodeAt(labelled(label))}.focus()`);
    await this.#page.press(option);
  }

  back(): Promise<void> {
    return this.#travel(-1);
  }

  forward(): Promise<void> {
    return this.#travel(1);
  }

  /** Uncaught errors, policy violations, and warnings and errors on the console, since they were last taken. */
  async takeComplaints(): Promise<string[]> {
    await this.#gather();
    return this.#complaints.splice(0);
  }

  async #gather(): Promise<void> {
    this.#complaints.push(...(await this.evaluate<string[]>('globalThis.probe?.takeComplaints() ?? []')));
  }

  #waitFor(xpath: string): Promise<void> {
    return this.until(`${nodeAt(xpath)}?.checkVisibility()`, true);
  }

  async #click(xpath: string): Promise<void> {
    await this.#waitFor(xpath);
    await this.#page.click(xpath);
  }

  async #travel(steps: number): Promise<void> {
    await this.evaluate(`new Promise((resolve) => {
      addEventListener('popstate', () => resolve(), { once: true });
      history.go(${steps});
    })`);
  }
}
