import type { SettingInfo } from '@unmarshal/core';
import { type TypeInfo, typeOf, valueAt } from '@unmarshal/core/internal';
import type { ComponentType } from 'react';
import type { Controls } from '../panel-context.js';
import { DurationBox, LengthBox, NumberBox, Slider } from './amounts.js';
import { Choices, Select, Switch } from './choices.js';
import { ColorBox } from './color.js';
import type { ControlProps } from './control-props.js';
import { DateBox, DayBox } from './dates.js';
import { TextBox } from './text.js';

type Input = ComponentType<ControlProps>;

const INPUTS: Record<TypeInfo['control'], Input> = {
  text: TextBox,
  list: TextBox,
  object: TextBox,
  records: TextBox,
  length: LengthBox,
  day: DayBox,
  number: NumberBox,
  duration: DurationBox,
  range: Slider,
  color: ColorBox,
  date: DateBox,
  boolean: Switch,
  select: Select,
  radio: Choices,
  'multi-select': Choices,
};

/** The author's input for a setting: by its path, by that with `N` for each index, or else by its type. */
export function ownInputFor({ path, field }: SettingInfo, controls: Controls): Input | undefined {
  const names = [path, path.replace(/\.\d+(?=\.|$)/g, '.N'), field.type];
  return names.map((name) => valueAt(controls, [name]) as Input | undefined).find(Boolean);
}

export function inputFor(setting: SettingInfo, controls: Controls): Input {
  const wanted = INPUTS[typeOf(setting.field).control];
  const lacksChoices = (wanted === Select || wanted === Choices) && !setting.field.of;
  return ownInputFor(setting, controls) ?? (lacksChoices ? TextBox : wanted);
}
