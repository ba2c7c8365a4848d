import type { SettingInfo } from '@unmarshal/core';
import { type TypeInfo, typeOf, valueAt } from '@unmarshal/core/internal';
import type { ComponentType } from 'react';
import type { Controls } from '../panel-context.js';
import { DurationBox, LengthBox, NumberBox, Slider } from './amounts.js';
import { Choices, Select, Switch } from './choices.js';
import { ColorBox } from './color.js';
import type { ControlProps } from './control-props.js';
import { DateBox, DayBox } from './dates.js';
import { ImageBox } from './image.js';
import { TextBox } from './text.js';

type Input = ComponentType<ControlProps>;

const INPUTS: Record<TypeInfo['control'], Input> = {
  text: TextBox,
  list: TextBox,
  object: TextBox,
  records: TextBox,
  length: LengthBox,
  day: DayBox,
  image: ImageBox,
  textarea: TextBox,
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

/** Looks up a custom input by exact path, then by the path with `N` for each index, then by type name. */
export function getCustomInput({ path, field }: SettingInfo, controls: Controls): Input | undefined {
  const names = [path, path.replace(/\.\d+(?=\.|$)/g, '.N'), field.type];
  return names.map((name) => valueAt(controls, [name]) as Input | undefined).find(Boolean);
}

export function getInput(setting: SettingInfo, controls: Controls): Input {
  const wanted = INPUTS[typeOf(setting.field).control];
  const lacksChoices = (wanted === Select || wanted === Choices) && !setting.field.of;
  return getCustomInput(setting, controls) ?? (lacksChoices ? TextBox : wanted);
}
