// Written by `unmarshal types`. Change the schema and run it again.
export interface CalendarConfig {
  /**
   * The picked day of a controlled calendar. Empty text is no day
   * Set only by: props.
   */
  readonly value: string | undefined;
  /**
   * The day that an uncontrolled calendar starts with
   * Set only by: props.
   */
  readonly defaultValue: string | undefined;
  /**
   * No day before it can be picked
   * Set only by: props.
   */
  readonly min: string | undefined;
  /**
   * No day after it can be picked
   * Set only by: props.
   */
  readonly max: string | undefined;
  /**
   * Days that cannot be picked
   * Set only by: props.
   * @default []
   */
  readonly closed: string[];
  /**
   * Days that get a dot
   * @default []
   */
  readonly marked: string[];
  /**
   * How many months show at once
   * From 1 to 3. A whole number.
   * @default 1
   */
  readonly months: number;
  /**
   * The day in the first column
   * One of: monday (Monday), saturday (Saturday), sunday (Sunday).
   * @default monday
   */
  readonly weekStart: 'monday' | 'saturday' | 'sunday';
  /**
   * Radius of a day's corners
   * @default 10px
   */
  readonly radius: string;
  /**
   * Sets every colour that you leave alone
   * One of: light (Light), dark (Dark).
   * @default light
   */
  readonly theme: 'light' | 'dark';
  readonly colors: {
    /**
     * Fill of the calendar
     * Presets: #0f172a when calendar.theme is dark.
     * @default #ffffff
     */
    readonly background: string;
    /**
     * Colour of the days
     * Presets: #e2e8f0 when calendar.theme is dark.
     * @default #1e293b
     */
    readonly text: string;
    /**
     * Colour of the outline
     * Presets: #2b3750 when calendar.theme is dark.
     * @default #e2e8f0
     */
    readonly border: string;
    /**
     * Colour of the picked day, today and the dots
     * Presets: #a5b4fc when calendar.theme is dark.
     * @default #4f46e5
     */
    readonly accent: string;
    /**
     * Text of the picked day
     * Presets: #1e1b4b when calendar.theme is dark.
     * @default #ffffff
     */
    readonly onAccent: string;
  };
}

export interface CalendarProps {
  /**
   * The picked day of a controlled calendar. Empty text is no day
   * Set only by: props.
   */
  value?: string | Date | undefined;
  /**
   * The day that an uncontrolled calendar starts with
   * Set only by: props.
   */
  defaultValue?: string | Date | undefined;
  /**
   * No day before it can be picked
   * Set only by: props.
   */
  min?: string | Date | undefined;
  /**
   * No day after it can be picked
   * Set only by: props.
   */
  max?: string | Date | undefined;
  /**
   * Days that cannot be picked
   * Set only by: props.
   * @default []
   */
  closed?: readonly (string | Date)[] | undefined;
  /**
   * Days that get a dot
   * @default []
   */
  marked?: readonly (string | Date)[] | undefined;
  /**
   * How many months show at once
   * From 1 to 3. A whole number.
   * @default 1
   */
  months?: number | undefined;
  /**
   * The day in the first column
   * One of: monday (Monday), saturday (Saturday), sunday (Sunday).
   * @default monday
   */
  weekStart?: 'monday' | 'saturday' | 'sunday' | undefined;
  /**
   * Radius of a day's corners
   * @default 10px
   */
  radius?: string | number | undefined;
  /**
   * Sets every colour that you leave alone
   * One of: light (Light), dark (Dark).
   * @default light
   */
  theme?: 'light' | 'dark' | undefined;
  colors?: {
    /**
     * Fill of the calendar
     * Presets: #0f172a when calendar.theme is dark.
     * @default #ffffff
     */
    background?: string | undefined;
    /**
     * Colour of the days
     * Presets: #e2e8f0 when calendar.theme is dark.
     * @default #1e293b
     */
    text?: string | undefined;
    /**
     * Colour of the outline
     * Presets: #2b3750 when calendar.theme is dark.
     * @default #e2e8f0
     */
    border?: string | undefined;
    /**
     * Colour of the picked day, today and the dots
     * Presets: #a5b4fc when calendar.theme is dark.
     * @default #4f46e5
     */
    accent?: string | undefined;
    /**
     * Text of the picked day
     * Presets: #1e1b4b when calendar.theme is dark.
     * @default #ffffff
     */
    onAccent?: string | undefined;
  } | undefined;
}
