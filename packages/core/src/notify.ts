/** Calls each listener, whatever they do to the set meanwhile. */
export function notify(listeners: Iterable<() => void>): void {
  for (const listener of [...listeners]) listener();
}
