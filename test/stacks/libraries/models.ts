// Classes with all that a library might lose: nested instances, Dates, Sets, a subclass, a private hidden field.
import { field, frozen, t, validators } from "@attrs/all";

export const SECRET = "s3cret";

export class Address extends frozen({
  city: field(String, { validator: validators.minLen(1) }),
  since: Date,
}) {}

export const userFields = {
  name: String,
  age: field(Number, { validator: validators.ge(0) }),
  joined: Date,
  roles: t.set(String),
  homes: t.array(Address),
  _token: field(String, { repr: false }),
};

export class User extends frozen(userFields) {
  greet() {
    return `Hello, ${this.name}`;
  }
}

export class Admin extends frozen({ quota: t.map(String, BigInt) }, { extends: User }) {}

export const userArgs = () => ({
  name: "Ada",
  age: 36,
  joined: new Date("2024-01-31T09:30:00Z"),
  roles: new Set(["editor"]),
  homes: [new Address({ city: "London", since: new Date(0) })],
  token: SECRET,
});

export const user = () => new User(userArgs());
export const admin = () => new Admin({ ...userArgs(), quota: new Map([["disk", 2n ** 60n]]) });
