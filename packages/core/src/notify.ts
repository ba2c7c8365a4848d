/** Calls each listener. Iterates over a copy, because a listener may add or remove listeners. */
export function notify(listeners: Iterable<() => void>): void {
  for (const listener of [...listeners]) listener();
}
