// Written by `unmarshal types`. Change the schema and run it again.
export interface ButtonConfig {
  /**
   * How much the button stands out
   * One of: solid (Solid), soft (Soft), outline (Outline).
   * @default solid
   */
  readonly variant: 'solid' | 'soft' | 'outline';
  /**
   * Size of the text and the space around it
   * One of: small (Small), medium (Medium), large (Large).
   * @default medium
   */
  readonly size: 'small' | 'medium' | 'large';
  /**
   * Where the icon stands
   * One of: start (Before the text), end (After the text).
   * @default start
   */
  readonly iconSide: 'start' | 'end';
  /**
   * Width of the whole button
   * @default auto
   */
  readonly width: string;
  /**
   * Radius of the corners
   * @default 8px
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
     * Fill of a solid button, and text of the others
     * Presets: #a5b4fc when button.theme is dark.
     * @default #4f46e5
     */
    readonly accent: string;
    /**
     * Text of a solid button
     * Presets: #1e1b4b when button.theme is dark. Applies when button.variant is solid.
     * @default #ffffff
     */
    readonly onAccent: string;
  };
  /**
   * Whether the button ignores clicks
   * Set only by: props.
   * @default false
   */
  readonly disabled: boolean;
}

export interface ButtonProps {
  /**
   * How much the button stands out
   * One of: solid (Solid), soft (Soft), outline (Outline).
   * @default solid
   */
  variant?: 'solid' | 'soft' | 'outline' | undefined;
  /**
   * Size of the text and the space around it
   * One of: small (Small), medium (Medium), large (Large).
   * @default medium
   */
  size?: 'small' | 'medium' | 'large' | undefined;
  /**
   * Where the icon stands
   * One of: start (Before the text), end (After the text).
   * @default start
   */
  iconSide?: 'start' | 'end' | undefined;
  /**
   * Width of the whole button
   * @default auto
   */
  width?: string | number | undefined;
  /**
   * Radius of the corners
   * @default 8px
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
     * Fill of a solid button, and text of the others
     * Presets: #a5b4fc when button.theme is dark.
     * @default #4f46e5
     */
    accent?: string | undefined;
    /**
     * Text of a solid button
     * Presets: #1e1b4b when button.theme is dark. Applies when button.variant is solid.
     * @default #ffffff
     */
    onAccent?: string | undefined;
  } | undefined;
  /**
   * Whether the button ignores clicks
   * Set only by: props.
   * @default false
   */
  disabled?: boolean | undefined;
}
