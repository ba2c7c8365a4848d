// An element's properties, which are its component's props.

type Values = Record<string, unknown>;

/** Frameworks keep their own data on elements, under names such as `__vnode` and `jQuery371`. */
const isProp = (name: string | symbol): name is string => typeof name === 'string' && /^(?!jQuery)[a-z]/i.test(name);

/** A page cannot do without these, so a setting of such a name is set by its attribute. */
const isNeeded = (name: string): boolean =>
  ['id', 'className', 'style', 'slot', 'children'].includes(name) ||
  [HTMLElement, Element, Node, EventTarget].some(
    ({ prototype }) => typeof Object.getOwnPropertyDescriptor(prototype, name)?.value === 'function',
  );

const stored = /* @__PURE__ */ new WeakMap<object, Values>();

/** The same object until one of them is set. */
export function propertiesOf(element: object): Values {
  const values = stored.get(element) ?? {};
  stored.set(element, values);
  return values;
}

/**
 * Makes the properties of a class's elements call `onChange`: those in `names`, and any other that HTML does not have.
 * Those others cannot be known beforehand, so a proxy among the prototypes notices when one is first set.
 */
export function watchProperties<E extends HTMLElement>(
  prototype: E,
  names: string[],
  onChange: (element: E) => void,
): void {
  function define(target: object, name: string): void {
    Object.defineProperty(target, name, {
      configurable: true,
      get(this: E) {
        return propertiesOf(this)[name];
      },
      set(this: E, value: unknown) {
        stored.set(this, { ...propertiesOf(this), [name]: value });
        onChange(this);
      },
    });
  }
  for (const name of names) if (!isNeeded(name)) define(prototype, name);

  const noticing = new Proxy(Object.create(HTMLElement.prototype), {
    set(target, name, value, element) {
      if (name in target || !isProp(name)) return Reflect.set(target, name, value, element);
      define(element, name);
      return Reflect.set(element, name, value);
    },
  });
  Object.setPrototypeOf(prototype, noticing);
}

/** What was set before the element was defined hides the accessors, so it is set again. */
export function takeEarlyProperties(element: HTMLElement, names: string[]): void {
  for (const [name, value] of Object.entries(element)) {
    if (!isProp(name) && !names.includes(name)) continue;
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
