// Written by `unmarshal types`. Change the schema and run it again.
export interface ChartConfig {
  /** A heading above the chart */
  readonly title: string | undefined;
  /**
   * How the series are drawn
   * One of: line (Lines), area (Areas), bar (Bars).
   * @default area
   */
  readonly kind: 'line' | 'area' | 'bar';
  /**
   * Sets every colour that you leave alone
   * One of: light (Light), dark (Dark).
   * @default light
   */
  readonly theme: 'light' | 'dark';
  /**
   * The names along the bottom
   * At most 500 items.
   * @default Jan,Feb,Mar,Apr,May,Jun
   */
  readonly labels: string[];
  /**
   * The lines, areas or sets of bars
   * At most 12 items.
   * @default sample data
   */
  readonly series: {
    /**
     * Its name in the legend
     * @default ""
     */
    readonly name: string;
    /**
     * One number for each label
     * At most 500 items.
     * @default []
     */
    readonly values: number[];
    /** Without one, it takes its turn in the palette */
    readonly color: string | undefined;
  }[];
  /**
   * Whether lines bend smoothly through their points
   * Applies when chart.kind is line or area.
   * @default true
   */
  readonly curved: boolean;
  /**
   * Whether each series stands on the one before
   * Applies when chart.kind is area or bar.
   * @default false
   */
  readonly stacked: boolean;
  /**
   * Whether the series' names show
   * @default true
   */
  readonly legend: boolean;
  readonly axis: {
    /** Where the axis starts. Without it, the values decide */
    readonly min: number | undefined;
    /** Where the axis ends. Without it, the values decide */
    readonly max: number | undefined;
    /**
     * Text after each value, such as %
     * @default ""
     */
    readonly unit: string;
  };
  readonly size: {
    /**
     * Width of the whole chart
     * @default 100%
     */
    readonly width: string;
    /**
     * Height of the whole chart
     * @default 360px
     */
    readonly height: string;
  };
  readonly colors: {
    /**
     * Fill behind the chart
     * Presets: #0f172a when chart.theme is dark.
     * @default #ffffff
     */
    readonly background: string;
    /**
     * Colour of the title, legend and labels
     * Presets: #e2e8f0 when chart.theme is dark.
     * @default #1e293b
     */
    readonly text: string;
    /**
     * Colour of the grid and the outline
     * Presets: #2b3750 when chart.theme is dark.
     * @default #e2e8f0
     */
    readonly grid: string;
    /**
     * Colours for the series that have none of their own
     * At least 1 item. Presets: #818cf8,#2dd4bf,#fbbf24,#f472b6,#38bdf8,#a3e635 when chart.theme is dark.
     * @default #4f46e5,#0d9488,#d97706,#db2777,#0284c7,#65a30d
     */
    readonly palette: string[];
  };
}

export interface ChartProps {
  /** A heading above the chart */
  title?: string | undefined;
  /**
   * How the series are drawn
   * One of: line (Lines), area (Areas), bar (Bars).
   * @default area
   */
  kind?: 'line' | 'area' | 'bar' | undefined;
  /**
   * Sets every colour that you leave alone
   * One of: light (Light), dark (Dark).
   * @default light
   */
  theme?: 'light' | 'dark' | undefined;
  /**
   * The names along the bottom
   * At most 500 items.
   * @default Jan,Feb,Mar,Apr,May,Jun
   */
  labels?: readonly string[] | undefined;
  /**
   * The lines, areas or sets of bars
   * At most 12 items.
   * @default sample data
   */
  series?: readonly {
    /**
     * Its name in the legend
     * @default ""
     */
    name?: string | undefined;
    /**
     * One number for each label
     * At most 500 items.
     * @default []
     */
    values?: readonly number[] | undefined;
    /** Without one, it takes its turn in the palette */
    color?: string | undefined;
  }[] | undefined;
  /**
   * Whether lines bend smoothly through their points
   * Applies when chart.kind is line or area.
   * @default true
   */
  curved?: boolean | undefined;
  /**
   * Whether each series stands on the one before
   * Applies when chart.kind is area or bar.
   * @default false
   */
  stacked?: boolean | undefined;
  /**
   * Whether the series' names show
   * @default true
   */
  legend?: boolean | undefined;
  axis?: {
    /** Where the axis starts. Without it, the values decide */
    min?: number | undefined;
    /** Where the axis ends. Without it, the values decide */
    max?: number | undefined;
    /**
     * Text after each value, such as %
     * @default ""
     */
    unit?: string | undefined;
  } | undefined;
  size?: {
    /**
     * Width of the whole chart
     * @default 100%
     */
    width?: string | number | undefined;
    /**
     * Height of the whole chart
     * @default 360px
     */
    height?: string | number | undefined;
  } | undefined;
  colors?: {
    /**
     * Fill behind the chart
     * Presets: #0f172a when chart.theme is dark.
     * @default #ffffff
     */
    background?: string | undefined;
    /**
     * Colour of the title, legend and labels
     * Presets: #e2e8f0 when chart.theme is dark.
     * @default #1e293b
     */
    text?: string | undefined;
    /**
     * Colour of the grid and the outline
     * Presets: #2b3750 when chart.theme is dark.
     * @default #e2e8f0
     */
    grid?: string | undefined;
    /**
     * Colours for the series that have none of their own
     * At least 1 item. Presets: #818cf8,#2dd4bf,#fbbf24,#f472b6,#38bdf8,#a3e635 when chart.theme is dark.
     * @default #4f46e5,#0d9488,#d97706,#db2777,#0284c7,#65a30d
     */
    palette?: readonly string[] | undefined;
  } | undefined;
}
