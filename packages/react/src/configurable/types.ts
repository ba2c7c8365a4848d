// The types of `configurable`. They check each setting against the prop that it sets.
import type { Config, Schema } from '@unmarshal/core';
import type { ForwardRefExoticComponent, JSX, RefAttributes } from 'react';

export interface ConfigurableOptions {
  /** Starts every key, so that the links of different components do not collide: `qr` gives `?qr.size=256`. */
  namespace?: string | undefined;
}

export type PropsOf<C> = C extends (props: infer Props, ...rest: never[]) => unknown
  ? Props
  : C extends new (
        props: infer Props,
        ...rest: never[]
      ) => unknown
    ? Props
    : never;

/** A component with its schema. A function keeps its own type, including its type parameters and static members. */
export type Configurable<C, S extends Schema> = (C extends new (
  ...args: never[]
) => infer Instance
  ? ForwardRefExoticComponent<JSX.LibraryManagedAttributes<C, PropsOf<C>> & RefAttributes<Instance>>
  : C) & { readonly schema: S };

/** Props may be a union, and a setting may be for any of its members. */
type KeyOfAny<Props> = Props extends unknown ? keyof Props : never;

type PropAt<Props, Name> = Props extends unknown ? (Name extends keyof Props ? Props[Name] : never) : never;

/** The members of a prop's type that a holder or a record can stand for. */
type ObjectsIn<Prop> = unknown extends Prop
  ? Record<string, unknown>
  : Exclude<Extract<Prop, object>, readonly unknown[] | ((...args: never[]) => unknown)>;

type ItemsIn<Prop> = unknown extends Prop ? unknown : Prop extends readonly (infer Item)[] ? Item : never;

/** A record has every member of its schema as a read-only property, so no other list looks like this. */
type IsRecords<Node> = Node extends { '~types'?: { input?: infer Input } }
  ? [Exclude<Input, undefined>] extends [never]
    ? false
    : Exclude<Input, undefined> extends readonly (infer Item)[]
      ? Record<never, never> extends Item
        ? true
        : false
      : false
  : false;

type Join<Path extends string, Name> = `${Path}${Name & (string | number)}`;

/** The problems of one record's values. Its members' schema is not part of its type, so its config is checked. */
type ValueProblems<Value, Prop, Path extends string> = [Value] extends [Prop]
  ? never
  : Value extends readonly (infer Item)[]
    ? [ItemsIn<Prop>] extends [never]
      ? `the prop ${Path} does not accept a list`
      : ValueProblems<Item, ItemsIn<Prop>, Path>
    : Value extends Date | string | number | boolean
      ? Value extends Prop
        ? never
        : `the prop ${Path} does not accept this setting's type`
      : MemberProblems<Value, ObjectsIn<Prop>, `${Path}.`>;

type MemberProblems<Values, Props, Path extends string> = string extends keyof Values
  ? `the prop ${Path} does not accept any object`
  : {
      [Name in keyof Values]-?: Name extends KeyOfAny<Props>
        ? ValueProblems<NonNullable<Values[Name]>, PropAt<Props, Name>, Join<Path, Name>>
        : `there is no prop ${Join<Path, Name>}`;
    }[keyof Values];

/** What is wrong with one setting, as text for the compiler's message, or `never`. */
type Problems<Node, Value, Props, Name> =
  Name extends KeyOfAny<Props>
    ? Node extends { type: 'holder' }
      ? ValueProblems<Value, PropAt<Props, Name>, Join<'', Name>>
      : IsRecords<Node> extends true
        ? ValueProblems<Value, PropAt<Props, Name>, Join<'', Name>>
        : [Value] extends [PropAt<Props, Name>]
          ? never
          : `the prop ${Join<'', Name>} does not accept this setting's type`
    : `there is no prop ${Join<'', Name>}`;

type OrProblem<Problem> = [Problem] extends [never] ? unknown : Problem;

/** Accepts each setting that fits its prop. Any other setting is compared with a message, and so fails on its line. */
export type CheckedSchema<S extends Schema, Props> = string extends keyof S
  ? string extends keyof Config<S>
    ? unknown
    : OrProblem<MemberProblems<Config<S>, Props, ''>>
  : { [Name in keyof S]: OrProblem<Problems<S[Name], NonNullable<PropAt<Config<S>, Name>>, Props, Name>> };
