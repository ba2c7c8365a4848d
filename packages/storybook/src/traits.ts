import type { SettingInfo } from '@unmarshal/core';

export const isOpenToProps = ({ leavesFor }: SettingInfo): boolean => leavesFor('props').length > 0;

/** Whether a control may show and set it. */
export const isEditable = (info: SettingInfo): boolean => !info.secret && !info.internal && isOpenToProps(info);

/** Whether its value, while nothing sets it, depends on other settings. */
export const followsOthers = ({ presets, workedOut }: SettingInfo): boolean => workedOut || presets.length > 0;
