// Someone else's `equals` may throw at a stranger, or take it for one of its own by its looks. So it is only
// ever shown a member of its own family.

/** The furthest prototype that has an `equals`, or else the nearest one. All of a family have the same. */
export function equalityRootOf(value: object): object | null {
  let root = Object.getPrototypeOf(value) as object | null;
  for (let link = root; link; link = Object.getPrototypeOf(link) as object | null) {
    if (Object.hasOwn(link, "equals")) root = link;
  }
  return root;
}

/** The tag that a family gives itself. One that it inherits, as from `Map`, says nothing of its `equals`. */
function ownTagOf(value: { readonly [Symbol.toStringTag]?: unknown }): unknown {
  const base = Object.getPrototypeOf(equalityRootOf(value) ?? value) as typeof value | null;
  const tag = value[Symbol.toStringTag];
  return tag === base?.[Symbol.toStringTag] ? undefined : tag;
}

/** The name and the methods of the class that a family comes down from, if it has a name. */
function signatureOf(value: object): string | undefined {
  const root = equalityRootOf(value) as { constructor?: { name?: string } } | null;
  const name = root?.constructor?.name;
  return name ? `${name} ${Object.getOwnPropertyNames(root).join()}` : undefined;
}

/** Whether two objects' `equals` come down from one class, or from that class in two copies of its library. */
export function isSameFamily(a: object, b: object): boolean {
  if (equalityRootOf(a) === equalityRootOf(b)) return true;
  const [tag, otherTag] = [ownTagOf(a), ownTagOf(b)];
  if (tag !== undefined || otherTag !== undefined) return tag === otherTag;
  const signature = signatureOf(a);
  return signature !== undefined && signature === signatureOf(b);
}
