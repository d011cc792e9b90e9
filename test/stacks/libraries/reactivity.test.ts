import {
  attach,
  converters,
  define,
  evolve,
  field,
  FrozenError,
  init,
  setters,
  structure,
  unstructure,
  ValidationError,
} from "@attrs/all";
import * as mobx from "mobx";
import { describe, expect, test } from "vitest";
import { computed, reactive, shallowRef } from "vue";
import { recipe } from "../recipe";
import { Address, admin, user, userArgs, userFields } from "./models";

describe("Vue", () => {
  test("trap: a sealed instance is not tracked", () => {
    const state = reactive(new (define(userFields, { sealed: true }))(userArgs()));
    const age = computed(() => state.age);
    expect(age.value).toBe(36);
    state.age = 37;
    expect(age.value).toBe(36);
  });

  test("a mutable instance is tracked and validated, down to its collections", () => {
    class Mutable extends define(
      { level: field(Number, { converter: Number }) },
      { extends: define(userFields) },
    ) {}
    const state = reactive(new Mutable({ ...userArgs(), level: 1 }));
    const data = computed(() => unstructure(state));
    for (const [change, expected] of [
      [() => (state.age = 37), { age: 37 }],
      [() => (state.level = "2" as never), { level: 2 }],
      [() => (state._token = "new"), { token: "new" }],
      [() => state.roles.add("owner"), { roles: ["editor", "owner"] }],
      [() => state.homes.pop(), { homes: [] }],
    ] as const) {
      expect(data.value).not.toMatchObject(expected);
      change();
      expect(data.value).toMatchObject(expected);
    }
    expect(() => (state.age = -1)).toThrow(ValidationError);
    expect(state.equals(structure(data.value, Mutable))).toBe(true);
  });

  test("a frozen instance is tracked through a shallowRef", () => {
    const state = shallowRef(admin());
    const greeting = computed(() => state.value.greet());
    expect(greeting.value).toBe("Hello, Ada");
    state.value = evolve(state.value, { name: "Grace" });
    expect(greeting.value).toBe("Hello, Grace");
  });
});

describe("MobX", async () => {
  const { observed } = await recipe("observed");
  class Observed extends define(userFields, { plugins: [observed] }) {}

  function watch<Value>(read: () => Value): Value[] {
    const seen: Value[] = [];
    mobx.autorun(() => seen.push(read()));
    return seen;
  }

  test("trap: under makeAutoObservable a validated field vanishes from JSON", () => {
    class Auto {
      constructor(args: object) {
        init(this, args, Auto);
        mobx.makeAutoObservable(this);
      }
    }
    attach(Auto, userFields);
    const data = JSON.parse(JSON.stringify(new Auto(userArgs())));
    expect([data.name, data.age]).toEqual(["Ada", undefined]);
  });

  test("trap: makeObservable refuses a validated field", () => {
    const mutable = new (define(userFields))(userArgs());
    expect(() => mobx.makeObservable(mutable, { age: mobx.observable })).toThrow("getter/setter");
  });

  test("under the recipe every field is tracked, down to its collections", () => {
    const state = new Observed(userArgs());
    const seen = watch(() => unstructure(state));
    const rome = new Address({ city: "Rome", since: new Date(0) });
    mobx.runInAction(() => (state.age = 37));
    mobx.runInAction(() => (state._token = "new"));
    mobx.runInAction(() => state.roles.add("owner"));
    mobx.runInAction(() => (state.homes = []));
    mobx.runInAction(() => state.homes.push(rome));
    expect(seen).toHaveLength(6);
    expect(seen[5]).toMatchObject({
      age: 37,
      token: "new",
      roles: ["editor", "owner"],
      homes: [{ city: "Rome" }],
    });
  });

  test("instances stay ordinary", () => {
    const state = new Observed(userArgs());
    expect(Object.keys(JSON.parse(JSON.stringify(state)))).toEqual(Object.keys(user()));
    expect(String(state)).toBe(String(user()).replace("User", "Observed"));
    expect(evolve(state, { age: 36 }).equals(state)).toBe(true);
  });

  test("a sealed subclass keeps its converters, validators and hooks", () => {
    class Sub extends define(
      { level: field(Number, { converter: converters.toInt }), id: field(Number, { onSet: setters.frozen }) },
      { extends: Observed, sealed: true },
    ) {}
    const state = new Sub({ ...userArgs(), level: 1, id: 1 });
    const seen = watch(() => [state.age, state.level, state.id]);
    mobx.runInAction(() => (state.level = "2" as never));
    expect(() => (state.age = -1)).toThrow(ValidationError);
    expect(() => (state.id = 2)).toThrow(FrozenError);
    expect(seen).toEqual([
      [36, 1, 1],
      [36, 2, 1],
    ]);
  });

  test("a class's own getters and methods can be annotated", () => {
    class Person extends Observed {
      constructor(args: ReturnType<typeof userArgs>) {
        super(args);
        mobx.makeObservable(this, { isAdult: mobx.computed, birthday: mobx.action });
      }
      get isAdult() {
        return this.age >= 18;
      }
      birthday() {
        this.age++;
      }
    }
    const person = new Person({ ...userArgs(), age: 16 });
    const seen = watch(() => person.isAdult);
    person.birthday();
    person.birthday();
    expect(seen).toEqual([false, true]);
  });
});
