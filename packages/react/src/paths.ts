/** Whether a path is `outer` itself, or lies inside it. */
export const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`);
