// Every issue in German, from its data alone.
import type { Issue, Reason } from '@unmarshal/core';

const SOURCES: Record<string, string> = {
  url: 'Link',
  props: 'Code',
  sdk: 'Dienst',
  preset: 'Vorlage',
  'worked-out': 'berechnet',
  default: 'Standard',
};

const TYPES: Record<string, string> = {
  string: 'Text',
  number: 'eine Zahl',
  boolean: 'true oder false',
  object: 'ein JSON-Objekt',
  color: 'eine Farbe wie #ff0000',
  url: 'eine Webadresse',
  date: 'ein Datum wie 2026-12-21',
  day: 'ein Datum wie 2026-12-21',
  list: 'eine Liste',
  records: 'eine Liste von Objekten',
  cssLength: 'eine Länge wie 12px oder 100%',
  duration: 'eine Dauer wie 300ms',
  dash: 'ein Strichmuster wie dashed oder 8-4',
};

/** A rule's message is its author's, so it is found by what the rule checks. */
const RULES: Record<string, string> = { 'axes.y.min,axes.y.max': 'Das Minimum muss unter dem Maximum liegen' };

export const sourceName = (source: string): string => SOURCES[source] ?? source;

/** What completes "Erwartet wird …". */
function expected(reason: Reason): string {
  switch (reason.kind) {
    case 'type':
      return TYPES[reason.type] ?? reason.type;
    case 'choices':
      return `einer der Werte ${reason.choices.join(', ')}`;
    case 'min':
      return `mindestens ${reason.limit}`;
    case 'max':
      return `höchstens ${reason.limit}`;
    case 'min-items':
      return `eine Liste mit mindestens ${reason.limit} Einträgen`;
    case 'max-items':
      return `eine Liste mit höchstens ${reason.limit} Einträgen`;
    case 'integer':
      return 'eine ganze Zahl';
    case 'json':
    case 'depth':
      return 'gültiges, nicht zu tiefes JSON';
    case 'blank':
      return 'ein Wert';
    case 'comma':
    case 'list-comma':
      return 'eine Zahl ohne Tausendertrennzeichen';
    case 'ambiguous':
      return reason.readings.join(' oder ');
    case 'item':
      return `an Stelle ${reason.position} ${expected(reason.reason)}`;
    case 'any':
      return reason.reasons.map(expected).join(' oder ');
    default:
      return 'ein gültiger Wert';
  }
}

function problem({ key, source }: Issue, reason: Reason): string {
  switch (reason.kind) {
    case 'required':
      return `${key} fehlt.`;
    case 'rule':
      return `${RULES[reason.paths.join()] ?? 'Die Werte passen nicht zusammen'}.`;
    case 'gap':
      return `${key} lässt eine Lücke in der Liste. Die nächste freie Nummer ist ${reason.next}.`;
    case 'cycle':
    case 'not-worked-out':
      return `${key} ließ sich nicht berechnen.`;
    case 'condition':
      return `${key} wirkt nur, wenn ${reason.conditions.map((one) => `${one.key} ${one.values.join(' oder ')} ist`).join(' und ')}.`;
    case 'deprecated':
      return `${key} ist veraltet.`;
    case 'repeated':
      return `${key} steht mehrmals im Link. Der letzte Wert gilt.`;
    case 'respelt':
      return `${key} steht auch als ${reason.used} im Link, und das gilt.`;
    case 'raw-hash':
      return `In ${key} steht ein #. Schreiben Sie %23.`;
    case 'raw-ampersand':
      return `${key} endet an einem &. Schreiben Sie im Text %26.`;
    case 'no-scheme':
      return `Vor die Adresse in ${key} gehört https://.`;
    case 'cut':
    case 'html-ampersand':
      return `Bei ${key} steht ${reason.mark} statt &.`;
    case 'swallowed':
      return `${key} wird übergangen, weil ${reason.mark} davor steht.`;
    case 'unknown-key':
      return `${key} ist keine Einstellung.${reason.suggestions[0] ? ` Meinten Sie ${reason.suggestions.join(' oder ')}?` : ''}`;
    case 'not-allowed':
      return `${key} lässt sich so nicht setzen (${sourceName(source)}).`;
    case 'too-many':
      return `Nur die ersten ${reason.limit} Warnungen werden gezeigt.`;
    case 'remark':
      return `Bitte prüfen Sie ${key}.`;
    case 'lookup':
    case 'file':
      return `Eine Quelle (${sourceName(source)}) ließ sich nicht lesen.`;
    default:
      return `${key} ist ungültig. Erwartet wird ${expected(reason)}.`;
  }
}

function outcome({ fallback }: Issue): string {
  if (fallback === undefined) return '';
  if (fallback === null) return ' Der Wert bleibt leer.';
  return ` Es gilt ${'value' in fallback ? JSON.stringify(fallback.value) : 'ein anderer Wert'} (${sourceName(fallback.source)}).`;
}

/** An issue from a lookup of one's own may have no `reason`. */
export const issue = (one: Issue): string => (one.reason ? problem(one, one.reason) + outcome(one) : one.message);
