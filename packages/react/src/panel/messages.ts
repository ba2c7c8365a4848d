import type { Issue } from '@unmarshal/core';
import { problemOf } from '@unmarshal/core/internal';

/** The words of one setting or holder, in place of the schema's. */
export interface SettingWords {
  label?: string;
  description?: string;
  /** Names for the members of `of`. */
  labels?: Readonly<Record<string, string>>;
}

/** Every word of the panel. */
export interface PanelMessages {
  /** By the path of a setting or a holder. A record's member has a path such as `series.N.color`. */
  settings: Readonly<Record<string, SettingWords>>;
  /** An issue in words. Its `reason` and `fallback` say as data what its `message` says in English. */
  issue(issue: Issue): string;
  /** Stands for an error in a setting that must not be named. */
  hiddenIssue: string;

  search: string;
  changedOnly: string;
  shown(count: number, total: number): string;
  changed(count: number): string;
  toCheck(count: number): string;
  loading: string;
  nothingChanged: string;
  noMatch: string;
  /** The group of the settings that are in no holder. */
  general: string;

  /** A row's tag: a lookup's source, `preset`, `worked-out` or `default`. */
  source(source: string): string;
  sourceTitle(tag: string): string;
  keyTitle: string;
  notSet: string;
  reset: string;
  resetOf(label: string): string;
  noLink: string;
  closedToLinks: string;
  /** `tag` is what `source` gave. */
  setBy(tag: string): string;
  sharedKey(key: string): string;

  sliderOf(label: string): string;
  pickerOf(label: string): string;
  calendarOf(label: string): string;
  unitOf(label: string): string;

  /** The name of a list's item, or of a record with no text. The first is 1. */
  nth(label: string, position: number): string;
  add: string;
  addTo(label: string): string;
  remove(name: string): string;
  duplicate(name: string): string;
  moveUp(name: string): string;
  moveDown(name: string): string;
  /** Read out after a move. */
  moved(name: string, position: number, total: number): string;
  asText: string;
  asItems: string;

  copyLink: string;
  copyJsx: string;
  copyJson: string;
  copied: string;
  /** Where the browser refuses to copy. */
  copyLinkByHand: string;
  copyCodeByHand: string;
  longLink: string;
  resetAll: string;
  save: string;
  saving: string;
  saved: string;
  saveFailed(cause: string): string;
}

export const ENGLISH: PanelMessages = {
  settings: {},
  issue: (issue) => issue.message,
  hiddenIssue: 'A hidden setting is missing or not valid. Ask a developer to look at it.',

  search: 'Search settings',
  changedOnly: 'Changed only',
  shown: (count, total) => `${count} of ${total} shown`,
  changed: (count) => `${count} changed`,
  toCheck: (count) => `${count} to check`,
  loading: 'loading…',
  nothingChanged: 'Nothing is changed.',
  noMatch: 'No setting matches.',
  general: 'General',

  source: (source) => (source === 'worked-out' ? 'worked out' : source),
  sourceTitle: (tag) => `The value comes from: ${tag}`,
  keyTitle: 'Its key in a link',
  notSet: 'Not set',
  reset: 'Reset',
  resetOf: (label) => `Reset ${label}`,
  noLink: 'This page does not read settings from its link, so they are read-only. A developer can add urlLookup().',
  closedToLinks: 'A link cannot change this setting.',
  setBy: (tag) => `Set by ${tag}, which wins over the link.`,
  sharedKey: (key) =>
    `Set by the link's ${key}, which other parts of the page share. A change here is for this part only.`,

  sliderOf: (label) => `${label} slider`,
  pickerOf: (label) => `${label} picker`,
  calendarOf: (label) => `${label} calendar`,
  unitOf: (label) => `${label} unit`,

  nth: (label, position) => `${label} ${position}`,
  add: 'Add',
  addTo: (label) => `Add to ${label}`,
  remove: (name) => `Remove ${name}`,
  duplicate: (name) => `Duplicate ${name}`,
  moveUp: (name) => `Move ${name} up`,
  moveDown: (name) => `Move ${name} down`,
  moved: (name, position, total) => `${name} is now ${position} of ${total}`,
  asText: 'Edit as text',
  asItems: 'Edit item by item',

  copyLink: 'Copy link',
  copyJsx: 'Copy JSX',
  copyJson: 'Copy JSON',
  copied: 'Copied',
  copyLinkByHand: 'The browser did not allow copying. Copy the link from here:',
  copyCodeByHand: 'The browser did not allow copying. Copy the code from here:',
  longLink: 'This link is over 2,000 characters long. Some apps and servers cut or refuse such links.',
  resetAll: 'Reset all',
  save: 'Save',
  saving: 'Saving…',
  saved: 'Saved',
  saveFailed: (cause) => `Could not save (${cause}). Your changes are still here.`,
};

/** An issue that says nothing of what is used instead. */
export function withoutFallback(issue: Issue): Issue {
  const { fallback: _, ...rest } = issue;
  return { ...rest, message: problemOf(issue) };
}
