import type { Getter } from "./getter";

/** A property as its descriptor shows it. */
export interface Member {
  readonly name: string | symbol;
  readonly get: Getter | undefined;
  readonly descriptor: PropertyDescriptor;
}

/** The members of an object and its ancestors, nearest first: the named ones, or with no name all of them. */
export function membersOf(object: object, name?: string | symbol): Member[] {
  const members: Member[] = [];
  for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    for (const key of name === undefined ? Reflect.ownKeys(holder) : [name]) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor) members.push({ name: key, get: descriptor.get, descriptor });
    }
  }
  return members;
}
