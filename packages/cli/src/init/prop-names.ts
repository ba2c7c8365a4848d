// What a prop's name says about its meaning.
import { wordsOf } from './words.js';

const wordSet = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const COLOR = wordSet('color colour fill stroke background foreground bg fg tint accent palette');
const IMAGE = wordSet('image img logo avatar photo picture thumbnail poster favicon');
const URL = wordSet('url uri href link src endpoint website');
const SIZE = wordSet('width height size radius gap padding margin spacing thickness offset indent inset gutter');
const SIDE = wordSet('top right bottom left x y start end inline block horizontal vertical');

/** A name that ends with one of these is about appearance, whatever else it contains, as in `maxWidth`. */
const APPEARANCE = wordSet(`
  variant align alignment justify orientation direction placement position side shape opacity weight shadow elevation
  angle rotation ratio border layout theme style tone appearance dasharray`);

/** Words for what a component does. */
const BEHAVIOUR = wordSet(`
  disabled disable enabled readonly required optional open opened close closed closable closeable dismiss dismissible
  dismissable checked selected select selection selectable pressed expanded collapsed collapsible active current
  visible loading pending busy invalid valid validate validation indeterminate modal portal mount mounted unmount
  destroy lazy focus focused focusable trap autofocus autoplay autocomplete play playing paused muted loop infinite
  controlled multiple multi editable edit clear clearable searchable search sort sortable filter filterable drag
  draggable resizable removable remove delete deletable swipe swipeable interactive click clickable hover press
  keyboard escape esc submit reset confirm allow allowed can should prevent stop ignore skip force lock locked keep
  preserve persist restore sync async cache fetch load preload prefetch retry poll refresh reload redirect download
  upload external strict aria tab tabindex target rel method action trigger activation origin referrer delay timeout
  interval debounce throttle limit threshold tag as component element native scroll behavior behaviour readable
  writable exclude error status state accessibility wrapper events touch swiping restrict change complete wait defer
  pointer`);

/** Words for who may see or do something. */
const ACCESS = wordSet(`
  debug test dev admin auth authenticated authorized logged permission role secure trusted verified sandbox sanitize
  private public secret password mask masked reveal consent tracking analytics premium paid trial hidden token`);

/** Words for what a component shows. */
const DATA = wordSet(`
  value val data dataset item option id key index page count total amount price cost fee discount quantity qty
  balance currency min max minimum maximum step precision percent percentage progress rating score length date time
  timezone zone user account customer order product plan code lat lng latitude longitude age stock tax rate
  version`);

const BEHAVIOUR_CHOICES = wordSet('submit reset password email file checkbox single multiple range');

const singular = (word: string): string => word.replace(/(?<!s|iu|tu|^a)s$/, '');

const lastWord = (name: string): string => singular(wordsOf(name).at(-1) ?? '');

export const isColorName = (name: string): boolean =>
  COLOR.has(lastWord(name)) ||
  /^colou?r (?!scheme|mode|by|space|format|name|key|id|label)/.test(wordsOf(name).join(' '));

/** Whether the object's name shows that its member is a colour, as in `colors.primary` and `gradient.from`. */
export const isPaletteMember = (name: string, owner: string): boolean =>
  /^([a-z]+Colou?rs|colou?rs|palette)$/.test(owner) || (lastWord(owner) === 'gradient' && /^(from|via|to)$/.test(name));

/** `owner` is the name of the component or object that has the prop, which tells what its `src` is. */
export function isImageName(name: string, owner: string): boolean {
  const words = wordsOf(name).map(singular);
  const last = words.at(-1) ?? '';
  if (IMAGE.has(last)) return true;
  const subject = words.length > 1 ? words : last === 'src' || last === 'url' ? wordsOf(owner).map(singular) : [];
  return /^(src|url|uri)$/.test(last) && subject.some((word) => IMAGE.has(word) || word === 'icon');
}

export const isUrlName = (name: string): boolean => URL.has(lastWord(name));

export function isSizeName(name: string): boolean {
  const words = wordsOf(name);
  if (
    /\b(line height|(page|file|batch|chunk|step|sample) size|(time|zone|utc) offset)\b|^max size$/.test(words.join(' '))
  )
    return false;
  return SIZE.has(words.filter((word) => !SIDE.has(word)).at(-1) ?? '');
}

/** Whether the whole name is that of a CSS length, so that a number is sure to mean pixels. */
export const isCssLengthName = (name: string): boolean =>
  isSizeName(name) &&
  wordsOf(name).every((word) => SIZE.has(word) || SIDE.has(word) || /^(min|max|font|border)$/.test(word));

export const isAppearanceName = (name: string): boolean =>
  isColorName(name) ||
  isSizeName(name) ||
  APPEARANCE.has(lastWord(name)) ||
  /^(line_?height|z_?index|(min|max)_?(rows|columns|lines))$/i.test(name);

/** Whether a prop holds data or controls behaviour, even if its type is a number, a choice or a switch. */
export function isBehaviourOrData(name: string, choices: readonly unknown[]): boolean {
  const words = wordsOf(name);
  const [first = ''] = words;
  if (
    /^(default|initial|on|aria|data|allow|can|should|sort)$/.test(first) ||
    /^(name|year|month|day|start|end)$/.test(name)
  )
    return true;
  // These names say little. A chart's `type` is its look, but an input's is not.
  if (/^(html_?)?type$/i.test(name)) return choices.some((choice) => BEHAVIOUR_CHOICES.has(String(choice)));
  if (name === 'mode') return !choices.some((choice) => /^(light|dark|horizontal|vertical)$/.test(String(choice)));
  if (isAppearanceName(name)) return false;
  if (/\b(read only|as child|size)\b/.test(words.join(' '))) return true;
  if (words.some((word) => ACCESS.has(word) || ACCESS.has(singular(word)))) return true;
  // `showValue` and `withCloseButton` only choose whether something is drawn.
  if (/^(show|hide|with)$/.test(first)) return false;
  return words.some((word) => BEHAVIOUR.has(word) || DATA.has(singular(word)));
}

export const isHtmlName = (name: string): boolean =>
  !/^html_?(for|type|size|color)$/i.test(name) &&
  /\b(html|innerhtml|dangerously|markup|src ?doc)\b/.test(wordsOf(name).join(' '));

export const isClassName = (name: string): boolean =>
  /\b(class ?names?|class|classes|cls)\b/.test(wordsOf(name).join(' '));

export const isSlotName = (name: string): boolean => /^(slots|slotProps|componentsProps)$/.test(name);

export const isStyleName = (name: string): boolean => /^(style|css|sx)$/.test(lastWord(name));
