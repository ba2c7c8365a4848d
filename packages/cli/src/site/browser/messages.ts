import type { SettingInfo } from '@unmarshal/core';
import type { PanelMessages } from '@unmarshal/react/panel';
import type { Site, SiteComponent } from './site.js';

/** Replaces the text for one component. */
interface ComponentWords {
  label?: string;
  description?: string;
  /** Like the panel's `settings`, for this component only. */
  settings?: PanelMessages['settings'];
}

/** All the text that the site shows. The same object may contain any of the panel's messages. */
export interface SiteMessages extends Partial<PanelMessages> {
  lang: string;
  /** If the module does not give it, it follows from `lang`. */
  dir: 'ltr' | 'rtl';
  /** Keyed by a component's name in JSX. */
  components: Readonly<Record<string, ComponentWords>>;

  siteTitle: string;
  siteIntro: string;
  editorIntro: string;
  goToSnippets: string;
  editLink: string;

  preview: string;
  previewOf(label: string): string;
  width: string;
  phone: string;
  tablet: string;
  fullWidth: string;
  backdrop: string;
  light: string;
  dark: string;
  failed(cause: string): string;

  settingsTitle: string;
  showLocked: string;

  savedName: string;
  openSaved: string;
  /** Shown while the box has no name. */
  nameHint: string;
  nameRule: string;
  openNameHint(name: string): string;
  emptyNameHint(name: string): string;
  otherNameHint(name: string): string;
  loadFailed(name: string, cause: string): string;
  confirmOpen(name: string): string;
  confirmReplace(name: string): string;
  /** A cause for the panel's `saveFailed`, as is `nameTaken`. */
  nameNeeded: string;
  nameTaken(name: string): string;
  savedAs(name: string): string;
  unsavedChanges: string;
  jsxIsCopy: string;

  snippetsTitle: string;
  link: string;
  linkHint: string;
  iframe: string;
  iframeHint: string;
  element: string;
  elementHint: string;
  jsx: string;
  jsxHint: string;
  copy: string;
  copied: string;
  /** Shown if the browser blocks the clipboard. */
  copyByHand: string;
  openLink: string;
  longLink: string;
  localOnly: string;
  /** Names the settings that a link sets, but that an attribute or a prop may not. */
  linkOnly(labels: string[]): string;
  /** Names the sample props that have no source code, such as functions. */
  notWritten(names: string[]): string;

  keysTitle: string;
  keysIntro: string;
  keysIndex: string;
  lockedKeys(count: number): string;
  lockedKeysIntro: string;
  settingColumn: string;
  linkColumn: string;
  attributeColumn: string;
  acceptsColumn: string;
  defaultColumn: string;
  /** Translates a row's type and notes, which are built from the schema in English. */
  accepts(english: { type: string; notes: string[] }, setting: SettingInfo): { type: string; notes: string[] };
  itemCount(count: number): string;
  orderOf(label: string): string;
  orderHint: string;
}

const ENGLISH: Omit<SiteMessages, 'dir'> = {
  lang: 'en',
  components: {},

  siteTitle: 'Components',
  siteIntro: 'Choose a component, make it yours, and copy it to any page.',
  editorIntro: 'Change the settings, then copy a snippet. Back undoes a change.',
  goToSnippets: 'Use it',
  editLink: 'Edit these settings',

  preview: 'Preview',
  previewOf: (label) => `Preview of ${label}`,
  width: 'Width',
  phone: 'Phone',
  tablet: 'Tablet',
  fullWidth: 'Full width',
  backdrop: 'Backdrop',
  light: 'Light',
  dark: 'Dark',
  failed: (cause) => `The component failed with these settings: ${cause}`,

  settingsTitle: 'Settings',
  showLocked: 'Show locked settings',
  // The panel's button copies the address of the editor, which is not the link that the Link tab gives.
  copyLink: 'Copy editor link',

  savedName: 'Saved name',
  openSaved: 'Open saved',
  nameHint: 'Save under a name, and the pages where you paste a snippet follow each later save.',
  nameRule: 'A name has only the letters a to z, digits, - and _.',
  openNameHint: (name) => `Saving updates every page that shows “${name}”.`,
  emptyNameHint: (name) => `“${name}” has no saved settings yet.`,
  otherNameHint: (name) => `Saving stores all these settings as “${name}”.`,
  loadFailed: (name, cause) => `Could not load “${name}” (${cause}). Its saved settings may differ from these.`,
  confirmOpen: (name) => `Open “${name}” without saving your changes?`,
  confirmReplace: (name) => `“${name}” already exists. Replace it on every page that shows it?`,
  nameNeeded: 'enter a valid name first',
  nameTaken: (name) => `“${name}” already exists`,
  savedAs: (name) => `Saved as “${name}”`,
  unsavedChanges: 'This snippet shows what is saved, without your unsaved changes.',
  jsxIsCopy: 'JSX contains the settings as they are now. It does not follow later saves.',

  snippetsTitle: 'Use it',
  link: 'Link',
  linkHint: 'Shows the component on a page of its own. Send it to anyone.',
  iframe: 'Iframe',
  iframeHint: 'Paste it into a blog post or a site builder. Its height follows its content.',
  element: 'Element',
  elementHint: 'Paste it into any page that allows scripts. It becomes part of that page.',
  jsx: 'JSX',
  jsxHint: 'For a developer whose React app has this component.',
  copy: 'Copy',
  copied: 'Copied',
  copyByHand: 'The browser did not allow copying. The text is selected, so you can copy it yourself.',
  openLink: 'Open',
  longLink: 'This link is over 2,000 characters long. Some apps cut or refuse such links.',
  localOnly: 'This snippet works only on this computer. Publish the site to get one that works everywhere.',
  linkOnly: (labels) => `This snippet leaves out what only a link can set: ${labels.join(', ')}.`,
  notWritten: (names) => `The preview also uses props that cannot be written here. Add them: ${names.join(', ')}.`,

  keysTitle: 'Keys and attributes',
  keysIntro: 'For a link or an element that you write by hand.',
  keysIndex: 'N is a position in the list, starting at 0.',
  lockedKeys: (count) => `${count} ${count === 1 ? 'setting' : 'settings'} that a link cannot change`,
  lockedKeysIntro: 'Where an attribute is listed, you can add it to the element yourself.',
  settingColumn: 'Setting',
  linkColumn: 'In a link',
  attributeColumn: 'Attribute',
  acceptsColumn: 'Accepts',
  defaultColumn: 'Default',
  accepts: (english) => english,
  itemCount: (count) => `${count} ${count === 1 ? 'item' : 'items'}`,
  orderOf: (label) => `${label} › Order`,
  orderHint: 'Positions or ids, such as 2,0,-1. A minus removes that item.',
};

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

function getDirection(lang: string): 'ltr' | 'rtl' {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    console.warn(`[unmarshal] siteMessages.lang is "${lang}", but expects a language tag such as de or pt-BR.`);
    return 'ltr';
  }
}

/** Returns the site's messages over the English ones. With a component, its own `settings` are merged in. */
export function getMessages(site: Site, component?: SiteComponent): SiteMessages {
  const given = Object.entries(site.messages ?? {}).filter(([, message]) => message !== undefined);
  const messages: typeof ENGLISH & Partial<SiteMessages> = { ...ENGLISH, ...Object.fromEntries(given) };
  const settings = { ...messages.settings, ...(component && messages.components[component.name]?.settings) };
  return { ...messages, settings, dir: messages.dir ?? getDirection(messages.lang) };
}

/** Returns a component's name for people: `Pricing Table` for `PricingTable`. */
export const getComponentLabel = ({ name }: SiteComponent, messages: SiteMessages): string =>
  messages.components[name]?.label ?? name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');

/** Returns a setting's label, or its path if it has none. A record member has a path such as `series.N.color`. */
export function getSettingLabel({ field, holders, path, segments }: SettingInfo, messages: SiteMessages): string {
  const getOwnLabel = (length: number) => messages.settings?.[segments.slice(0, length).join('.')]?.label;
  const label = getOwnLabel(segments.length) ?? field.label;
  const holderLabels = holders.map(
    (holder, depth) => getOwnLabel(segments.length - holders.length + depth) ?? holder.label,
  );
  return label ? [...holderLabels, label].filter(Boolean).join(' › ') : path;
}
