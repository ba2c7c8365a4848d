// Tracks a custom element's properties, which become its component's props.

type Values = Record<string, unknown>;

/** Frameworks keep their own data on elements, under names such as `__vnode` and `jQuery371`. */
const isProp = (name: string | symbol): name is string => typeof name === 'string' && /^(?!jQuery)[a-z]/i.test(name);

/** Pages rely on these DOM properties, so a setting with such a name can be set only by attribute. */
const RESERVED = ['id', 'className', 'style', 'slot', 'children', 'constructor'];

/** Returns the method of this name that an element has through its prototype, if any. */
const findMethod = (prototype: object, name: string): unknown =>
  [prototype, HTMLElement.prototype, Element.prototype, Node.prototype, EventTarget.prototype]
    .map((owner) => Object.getOwnPropertyDescriptor(owner, name)?.value)
    .find((value) => typeof value === 'function');

const propertiesByElement = /* @__PURE__ */ new WeakMap<object, Values>();

/** Returns the element's properties. The object keeps its identity until a property is set. */
export function getProperties(element: object): Values {
  const values = propertiesByElement.get(element) ?? {};
  propertiesByElement.set(element, values);
  return values;
}

/**
 * Calls `onChange` when a property is set on an instance: a property in `names`, or any other that HTML does not
 * define. The others are not known in advance, so a proxy in the prototype chain traps their first assignment.
 */
export function watchProperties<E extends HTMLElement>(
  prototype: E,
  names: string[],
  onChange: (element: E) => void,
): void {
  function define(target: object, name: string): void {
    // A setting may be named like a method, such as `animate`. Reading the property still returns the method.
    const method = findMethod(prototype, name);
    Object.defineProperty(target, name, {
      configurable: true,
      get(this: E) {
        return method ?? getProperties(this)[name];
      },
      set(this: E, value: unknown) {
        if (method && typeof value === 'function') {
          Object.defineProperty(this, name, { value, configurable: true, writable: true });
          return;
        }
        propertiesByElement.set(this, { ...getProperties(this), [name]: value });
        onChange(this);
      },
    });
  }
  for (const name of names) if (!RESERVED.includes(name)) define(prototype, name);

  const newPropertyTrap = new Proxy(Object.create(HTMLElement.prototype), {
    set(target, name, value, element) {
      if (name in target || !isProp(name)) return Reflect.set(target, name, value, element);
      define(element, name);
      return Reflect.set(element, name, value);
    },
  });
  Object.setPrototypeOf(prototype, newPropertyTrap);
}

/** A property that was set before the element was defined shadows its accessor, so delete it and set it again. */
export function upgradeProperties(element: HTMLElement, names: string[]): void {
  for (const [name, value] of Object.entries(element)) {
    if (!isProp(name) && !names.includes(name)) continue;
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
