import type { Issue } from '@unmarshal/core';
import { problemOf } from '@unmarshal/core/internal';

/** Replaces the schema's text for one setting or holder. */
export interface SettingWords {
  label?: string;
  description?: string;
  /** Labels for the choices in `of`. */
  labels?: Readonly<Record<string, string>>;
}

/** All the text that the panel shows. */
export interface PanelMessages {
  /** A language tag such as `de`, which decides how numbers are typed and shown. Defaults to the nearest `lang`. */
  locale?: string;
  /** Keyed by the path of a setting or a holder. A record member has a path such as `series.N.color`. */
  settings: Readonly<Record<string, SettingWords>>;
  /** Formats an issue. Use its `reason` and `fallback` to translate its English `message`. */
  issue(issue: Issue): string;
  /** Replaces the message of an error in a hidden setting. */
  hiddenIssue: string;
  /** The buttons under a warning about the link. `key` is the suggested spelling of a misspelt key. */
  changeKeyTo?(key: string): string;
  fixLink?: string;
  removeFromLink?: string;

  search: string;
  changedOnly: string;
  shown(count: number, total: number): string;
  changed(count: number): string;
  toCheck(count: number): string;
  loading: string;
  nothingChanged: string;
  noMatch: string;
  /** The heading for the settings that are not in a holder. */
  general: string;

  /** A row's tag: a lookup's source, `preset`, `worked-out` or `default`. */
  source(source: string): string;
  sourceTitle(tag: string): string;
  keyTitle: string;
  notSet: string;
  /** Shown instead of an image's `data:` or `blob:` URL. */
  inlineImage?: string;
  reset: string;
  resetOf(label: string): string;
  noLink: string;
  closedToLinks: string;
  /** Replaces `closedToLinks` for a list of records in which a link can change some members. */
  listClosedToLinks?: string;
  /** `tag` is the return value of `source`. */
  setBy(tag: string): string;
  sharedKey(key: string): string;

  sliderOf(label: string): string;
  pickerOf(label: string): string;
  opacityOf?(label: string): string;
  calendarOf(label: string): string;
  unitOf(label: string): string;

  /** The label of a list item, or of a record without text. `position` starts at 1. */
  nth(label: string, position: number): string;
  add: string;
  addTo(label: string): string;
  remove(name: string): string;
  duplicate(name: string): string;
  moveUp(name: string): string;
  moveDown(name: string): string;
  /** Announced to screen readers after a move. */
  moved(name: string, position: number, total: number): string;
  asText: string;
  asItems: string;

  copyLink: string;
  copyJsx: string;
  copyJson: string;
  copied: string;
  /** Shown if the browser blocks the clipboard. */
  copyLinkByHand: string;
  copyCodeByHand: string;
  longLink: string;
  resetAll: string;
  save: string;
  saving: string;
  saved: string;
  saveFailed(cause: string): string;
  /** The number of settings with unsaved changes. */
  toSave?(count: number): string;
  nothingToSave?: string;
  notAllSaved?: string;
  /** The causes for `saveFailed` if `onSave` hangs, and if someone else has rearranged a list. */
  noAnswer?: string;
  listMoved?: string;
  clearSaved?: string;
  willClear?: string;
  nothingToCopy?: string;
}

type SavingMessage =
  'toSave' | 'nothingToSave' | 'notAllSaved' | 'noAnswer' | 'listMoved' | 'clearSaved' | 'willClear' | 'nothingToCopy';

export const ENGLISH_SAVING: Required<Pick<PanelMessages, SavingMessage>> = {
  toSave: (count) => (count === 1 ? '1 change to save' : `${count} changes to save`),
  nothingToSave: 'No changes to save',
  notAllSaved: 'Some changes are not valid or cannot be stored, so Save leaves them out.',
  noAnswer: 'no answer came',
  listMoved: 'someone else has rearranged the list, so check it and save again',
  clearSaved: 'Clear saved value',
  willClear: 'The stored value will be cleared when you save.',
  nothingToCopy: 'Nothing is set, so there is nothing to copy',
};

export const ENGLISH: PanelMessages = {
  settings: {},
  issue: (issue) => issue.message,
  hiddenIssue: 'A hidden setting is missing or not valid. Ask a developer to look at it.',
  changeKeyTo: (key) => `Change to ${key}`,
  fixLink: 'Fix the link',
  removeFromLink: 'Remove the ignored part',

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
  inlineImage: 'Inline image',
  reset: 'Reset',
  resetOf: (label) => `Reset ${label}`,
  noLink: 'This page does not read settings from its link, so they are read-only. A developer can add urlLookup().',
  closedToLinks: 'A link cannot change this setting.',
  listClosedToLinks: 'A link can change some settings of these items, but cannot add, remove or move an item.',
  setBy: (tag) => `Set by ${tag}, which wins over the link.`,
  sharedKey: (key) =>
    `Set by the link's ${key}, which other parts of the page share. A change here is for this part only.`,

  sliderOf: (label) => `${label} slider`,
  pickerOf: (label) => `${label} picker`,
  opacityOf: (label) => `${label} opacity`,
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

/** Returns the issue without the part that names the fallback value. */
export function withoutFallback(issue: Issue): Issue {
  const { fallback: _, ...rest } = issue;
  return { ...rest, message: problemOf(issue) };
}
