// The types of `defineSchema`. They check its paths and values against the fields.
import type { NameOf } from '../schema/factory.js';
import type { Config, IsOpaque, Props, TypedField, TypesOf } from '../schema/infer.js';

type Join<Name, Rest> = `${Name & (string | number)}.${Rest & string}`;

/** In a config whose type is declared or unknown, any object may be a holder or a value. */
type PathIn<C> = string extends keyof C
  ? string
  : {
      [Name in keyof C & string]: NonNullable<C[Name]> extends Date | readonly unknown[] | string | number | boolean
        ? Name
        : Name | Join<Name, PathIn<NonNullable<C[Name]>>>;
    }[keyof C & string];

/** The paths of a schema's fields. */
export type LeafPath<S> =
  IsOpaque<S> extends true
    ? PathIn<Config<S>>
    : {
        [Name in keyof S]: S[Name] extends { type: 'holder'; children: infer Children }
          ? Join<Name, LeafPath<Children>>
          : `${Name & (string | number)}`;
      }[keyof S];

/** The paths of a schema's fields and holders. */
export type Path<S> =
  IsOpaque<S> extends true
    ? PathIn<Config<S>>
    : {
        [Name in keyof S]:
          | `${Name & (string | number)}`
          | (S[Name] extends { type: 'holder'; children: infer Children } ? Join<Name, Path<Children>> : never);
      }[keyof S];

type At<T, P> = P extends keyof T
  ? T[P]
  : P extends `${infer Name}.${infer Rest}`
    ? Name extends keyof T
      ? At<NonNullable<T[Name]>, Rest>
      : unknown
    : unknown;

/** The paths inside one property, relative to that property. */
type Below<P, Name> = P extends Join<Name, infer Rest> ? Rest : never;

/** The part of a config at some paths. */
type Picked<C, P> = string extends keyof C
  ? C
  : {
      readonly [Name in keyof C as Name extends P
        ? Name
        : [Below<P, Name>] extends [never]
          ? never
          : Name]: Name extends P ? C[Name] : Picked<C[Name], Below<P, Name>>;
    } & {};

type AlwaysSet<F> = F extends { type: 'or'; children: readonly [infer First, ...infer Others] }
  ? { type: 'or'; children: readonly [AlwaysSet<First>, ...Others] }
  : TypesOf<F> extends { value: infer Value; required: infer Required; input?: infer Input }
    ? TypedField<Value, never, Required, unknown extends Input ? never : Input>
    : F;

/** A schema in which the fields at the paths `K` always have a value. */
export type WithDefaults<S, K> = [K] extends [never]
  ? S
  : IsOpaque<S> extends true
    ? S
    : {
        [Name in keyof S]: S[Name] extends { type: 'holder'; children: infer Children }
          ? { type: 'holder'; children: WithDefaults<Children, Below<K, Name>> }
          : Name extends K
            ? AlwaysSet<S[Name]>
            : S[Name];
      };

/** A choice's members as names, or any name where its values are not known. */
type Members<Value> = unknown extends Value ? string : NameOf<Value>;

type OneOrMore<Value> = Value | readonly Value[];

type Conditions<S> = { readonly [P in LeafPath<S>]?: OneOrMore<At<Config<S>, P> | null> };

interface Rule<S, K, On> {
  /** The paths of the settings that `check` receives. If it fails, their values from the highest source are ignored. */
  on: On;
  /** Returns `true` if the values are valid together. Otherwise, returns `false` or an error message. */
  check(config: NoInfer<Picked<Config<WithDefaults<S, K>>, On[number & keyof On]>>): boolean | string;
}

/** The options of `defineSchema`. `K` are the paths in `defaults`, and `On` has the paths of each rule. */
export interface SchemaOptions<S, K extends string = never, On = readonly Path<S>[][]> {
  /** A prefix for every key and path, in every lookup except props: `chart.kind`, `APP_CHART_KIND`, `--chart-kind`. */
  namespace?: string;
  /** The default `sources` for fields that do not set their own. */
  sources?: readonly string[];
  /**
   * `presets: { theme: { dark: {…} } }` applies those values when `theme` is `dark`. They take precedence over the
   * defaults, but not over any lookup.
   */
  presets?: NoInfer<{ readonly [P in LeafPath<S>]?: { readonly [Member in Members<At<Config<S>, P>>]?: Props<S> } }>;
  /** Functions that compute a default from the rest of the config, by the path of the field. */
  defaults?: { readonly [P in K]: (config: NoInfer<Config<WithDefaults<S, K>>>) => NoInfer<DefaultAt<S, P>> };
  /**
   * `when: { curve: { kind: 'line' } }` says that the field or holder `curve` has an effect only when `kind` is `line`.
   */
  when?: NoInfer<{ readonly [P in Path<S>]?: Conditions<S> }>;
  /** Checks that involve several settings. Values from a lookup are ignored if they break a rule. */
  rules?: { readonly [At in keyof On]: Rule<NoInfer<S>, NoInfer<K>, On[At]> };
}

type DefaultAt<S, P> = unknown extends At<Props<S>, P> ? unknown : NonNullable<At<Props<S>, P>>;
