/**
 * Removes the last sentence of a message, which names the fallback value.
 * @deprecated Use `problemOf(issue)`, which works from the issue's data.
 */
export const withoutOutcome = (message: string): string =>
  message.replace(/(.*\.) (Using the|It is left unset).*/s, '$1');
