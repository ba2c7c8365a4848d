export interface CardConfig {
  readonly name: string;
  readonly age: number | undefined;
  readonly colors: { readonly background: string };
}
