/**
 * A message without its ending, which says what is used instead.
 * @deprecated Use `problemOf(issue)`, which works from the issue's data.
 */
export const withoutOutcome = (message: string): string =>
  message.replace(/(.*\.) (Using the|It is left unset).*/s, '$1');
