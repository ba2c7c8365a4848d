// Remembers what a list's keys meant at each address, since they mean something else once a save has changed the list beneath.
import { type Outline, rebaseOutline } from '@unmarshal/core/internal';

/** Typing passes through many addresses, and only the recent ones are worth keeping. */
const MAX_ADDRESSES = 500;

export class ListHistory {
  private current: [href: string, Outline] | undefined;
  /** The addresses that were left, and whose keys still mean what they did then. */
  private visited = new Map<string, Outline>();
  /** The addresses from before a save, with what they now have to say to give the same list. */
  private outdated = new Map<string, Outline>();

  visit(href: string, outline: Outline | undefined): void {
    if (this.current && this.current[0] !== href) this.visited.set(...this.current);
    if (this.visited.size > MAX_ADDRESSES) this.visited.delete(this.visited.keys().next().value as string);
    this.current = outline && [href, outline];
  }

  /** Call this when the list beneath has become the saved list. */
  rebase(saved: Outline): void {
    const all = [...this.outdated, ...this.visited, ...(this.current ? [this.current] : [])].slice(-MAX_ADDRESSES);
    this.outdated = new Map(all.map(([href, outline]) => [href, rebaseOutline(outline, saved)]));
    this.visited.clear();
    this.current = undefined;
  }

  /** Returns the outline to write in place of an address's keys, if the address is from before a save. */
  getOutdated(href: string): Outline | undefined {
    return this.visited.has(href) ? undefined : this.outdated.get(href);
  }

  /** Call this when the keys at `href` are replaced, so that the address does not count as visited. */
  leave(href: string): void {
    if (this.current?.[0] !== href) this.visit(href, undefined);
    this.current = undefined;
  }
}
