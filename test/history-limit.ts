/**
 * Puts a browser's limit on history calls beneath every wrapper. Call it before anything wraps them, and set `refuses`
 * to `'drop'` for Chromium or `'throw'` for Safari.
 */
export function limitHistory(): { refuses: 'drop' | 'throw' | undefined } {
  const limit = { refuses: undefined };
  for (const method of ['pushState', 'replaceState']) {
    const original = History.prototype[method];
    History.prototype[method] = (...args) => {
      if (limit.refuses === 'throw') throw new DOMException('too many calls', 'SecurityError');
      if (!limit.refuses) original.apply(history, args);
    };
  }
  return limit;
}
