// Written by `unmarshal types`. Change the schema and run it again.
export interface CardConfig {
  /**
   * Name on the card
   * @default Ada
   */
  readonly name: string;
  /**
   * Age in years
   * At least 0. A whole number.
   */
  readonly age: number | undefined;
  readonly colors: {
    /**
     * Colour of the card
     * @default #69b0dc
     */
    readonly background: string;
  };
}
