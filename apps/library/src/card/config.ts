// Written by `unmarshal types`. Change the schema and run it again.
export interface CardConfig {
  /**
   * Width of the whole card
   * @default auto
   */
  readonly width: string;
  /**
   * Space around the content
   * @default 1.5rem
   */
  readonly padding: string;
  /**
   * Radius of the corners
   * @default 14px
   */
  readonly radius: string;
  /**
   * Whether the card casts a shadow
   * @default true
   */
  readonly shadow: boolean;
  /**
   * Sets every colour that you leave alone
   * One of: light (Light), dark (Dark).
   * @default light
   */
  readonly theme: 'light' | 'dark';
  readonly colors: {
    /**
     * Fill of the card
     * Presets: #0f172a when card.theme is dark.
     * @default #ffffff
     */
    readonly background: string;
    /**
     * Colour of the heading and the content
     * Presets: #e2e8f0 when card.theme is dark.
     * @default #1e293b
     */
    readonly text: string;
    /**
     * Colour of the outline
     * Presets: #2b3750 when card.theme is dark.
     * @default #e2e8f0
     */
    readonly border: string;
    /**
     * Colour of the icon
     * Presets: #a5b4fc when card.theme is dark.
     * @default #4f46e5
     */
    readonly accent: string;
  };
}

export interface CardProps {
  /**
   * Width of the whole card
   * @default auto
   */
  width?: string | number | undefined;
  /**
   * Space around the content
   * @default 1.5rem
   */
  padding?: string | number | undefined;
  /**
   * Radius of the corners
   * @default 14px
   */
  radius?: string | number | undefined;
  /**
   * Whether the card casts a shadow
   * @default true
   */
  shadow?: boolean | undefined;
  /**
   * Sets every colour that you leave alone
   * One of: light (Light), dark (Dark).
   * @default light
   */
  theme?: 'light' | 'dark' | undefined;
  colors?: {
    /**
     * Fill of the card
     * Presets: #0f172a when card.theme is dark.
     * @default #ffffff
     */
    background?: string | undefined;
    /**
     * Colour of the heading and the content
     * Presets: #e2e8f0 when card.theme is dark.
     * @default #1e293b
     */
    text?: string | undefined;
    /**
     * Colour of the outline
     * Presets: #2b3750 when card.theme is dark.
     * @default #e2e8f0
     */
    border?: string | undefined;
    /**
     * Colour of the icon
     * Presets: #a5b4fc when card.theme is dark.
     * @default #4f46e5
     */
    accent?: string | undefined;
  } | undefined;
}
