import { ENGLISH, type PanelMessages } from '../panel/messages.js';

/** All the text that the inspector shows, including the text of its panels. */
export interface InspectorMessages extends PanelMessages {
  /** Keyed by the name that the inspector gives a component. Its `settings` win over the general `settings`. */
  components: Readonly<Record<string, { label?: string; settings?: PanelMessages['settings'] }>>;

  /** The name of the inspector, and of the button that opens it. */
  inspector: string;
  close: string;
  moveAside: string;
  back: string;

  pick: string;
  picking: string;
  nothingToPick: string;
  componentList: string;
  searchComponents: string;
  noComponents: string;
  /** How many instances of a component are on the page. */
  places(count: number): string;

  /** Which instance the panel shows. `position` starts at 1. */
  placeOf(position: number, total: number): string;
  previousPlace: string;
  nextPlace: string;
  /** How many instances an edit reaches. `label` is the setting that has the focus, if there is one. */
  reach(count: number, label: string | undefined): string;

  changeList: string;
  showChanges: string;
  /** The label of a list's order. */
  order: string;
  emptyValue: string;
  clearedValue: string;
  rejectedValue: string;
  notOnPage: string;
  /** Shown while the link edits a list whose component is not on the page. */
  cannotSaveAbsent(label: string): string;
  /** Shown while a component throws with its changes. */
  cannotRender(label: string): string;
}

const places = (count: number) => (count === 1 ? '1 place' : `${count} places`);

export const INSPECTOR_ENGLISH: InspectorMessages = {
  ...ENGLISH,
  components: {},

  inspector: 'Edit page',
  close: 'Close',
  moveAside: 'Move to the other side',
  back: 'Back to the list',

  pick: 'Pick',
  picking: 'Click the part of the page that you want to change.',
  nothingToPick: 'That part has no settings. Try another.',
  componentList: 'On this page',
  searchComponents: 'Search this list',
  noComponents: 'Nothing here has settings.',
  places,

  placeOf: (position, total) => `${position} of ${total}`,
  previousPlace: 'Previous place',
  nextPlace: 'Next place',
  reach: (count, label) => (label ? `${label}: applies in ${places(count)}` : `Edits apply in ${places(count)}`),

  changeList: 'Changes in the link',
  showChanges: 'Show changes',
  order: 'Order',
  emptyValue: 'Empty',
  clearedValue: 'Cleared when you save',
  rejectedValue: 'Not valid',
  notOnPage: 'Not on the page now',
  cannotSaveAbsent: (label) => `The changes to ${label} can be saved only while it is on the page.`,
  cannotRender: (label) => `${label} does not work with its changes, so the page ignores them. Undo the last one.`,
};

/** Returns what a person calls a component. */
export const getComponentLabel = (name: string, { components }: InspectorMessages): string =>
  components[name]?.label ?? name;

export const getSettingMessages = (name: string, messages: InspectorMessages): PanelMessages['settings'] => ({
  ...messages.settings,
  ...messages.components[name]?.settings,
});
