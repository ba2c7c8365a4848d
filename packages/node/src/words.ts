/** A key's words in lower case, joined anew: `dbHost`, `db.host` and `DB_HOST` all give `db-host` with `-`. */
export const joinWords = (key: string, separator: string): string =>
  key
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4')
    .toLowerCase()
    .split(/[-_.\s]+/)
    .filter(Boolean)
    .join(separator);

/**
 * Lists a name that no field reads among a lookup's `keys`, for core to check for a near miss. Core ignores the mark in
 * that check, but does not take the name for a field's exact key.
 */
export const asStray = (name: string): string => `_${name}`;
