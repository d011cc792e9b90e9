import { define, evolve, frozen, structure, t, unstructure, ValidationError } from "@attrs/all";
import { configureStore, createSelector, createSlice } from "@reduxjs/toolkit";
import { QueryClient, QueryObserver, dehydrate, hydrate } from "@tanstack/query-core";
import { current, immerable, produce } from "immer";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createJSONStorage, persist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { recipe } from "../recipe";
import { Address, Admin, admin, User, user, userArgs, userFields } from "./models";

afterEach(() => vi.restoreAllMocks());

describe("Immer", async () => {
  const { locked } = await recipe("locked");
  class Locked extends frozen(userFields, { plugins: [locked] }) {}
  class Sub extends frozen(
    { notes: t.record(t.array(String)), quota: t.map(String, Number) },
    { extends: Locked },
  ) {}
  const sub = () => new Sub({ ...userArgs(), notes: { a: [] }, quota: new Map() });

  test("trap: a draft changes the old state, even inside a frozen instance", () => {
    const before = { mutable: new (define(userFields))(userArgs()), frozen: user() };
    const after = produce(before, (draft) => {
      draft.mutable.age = 37;
      draft.frozen.homes.pop();
    });
    expect([after === before, before.mutable.age, before.frozen.homes]).toEqual([true, 37, []]);
  });

  test("trap: an immerable class skips its validators", () => {
    class Drafted extends frozen(userFields) {
      static [immerable] = true;
    }
    expect(produce(new Drafted(userArgs()), (draft) => void (draft.age = -1)).age).toBe(-1);
  });

  test("trap: a draft that is given to a constructor dies there, unlike its current value", () => {
    const moveIn = (take: (homes: any) => Address[]) =>
      produce({ homes: userArgs().homes, user: user() }, (draft) => {
        draft.user = evolve(draft.user, { homes: take(draft.homes) });
      }).user;
    expect(() => moveIn((homes) => homes).homes.length).toThrow("revoked");
    expect(moveIn(current)).toStrictEqual(user());
  });

  test.each<[string, (draft: any) => unknown]>([
    ["a field", (draft) => (draft.age = 1)],
    ["an array", (draft) => draft.homes.pop()],
    ["a Set", (draft) => draft.roles.add("x")],
    ["a nested instance", (draft) => (draft.homes[0].city = "Rome")],
    ["a subclass's Map", (draft) => draft.quota.set("x", 1)],
    ["an array in a record", (draft) => draft.notes.a.push("x")],
  ])("under the recipe, changing %s throws", (_, change) => {
    const before = { user: sub() };
    expect(() => produce(before, (draft) => void change(draft.user))).toThrow();
    expect(before.user.equals(sub())).toBe(true);
  });

  test("a locked instance evolves, is validated, and has its wire form", () => {
    const older = (age: number) => produce([sub()], (draft) => void (draft[0] = evolve(draft[0]!, { age })));
    expect(unstructure(older(37)[0])).toEqual({ ...unstructure(sub()), age: 37 });
    expect(() => older(-1)).toThrow(ValidationError);
  });
});

describe("Redux Toolkit", () => {
  test("trap: an instance in the state draws a warning, and a reducer changes the old state", () => {
    const warn = vi.spyOn(console, "error").mockImplementation(() => {});
    const initialState = { user: new (define(userFields))(userArgs()) };
    const slice = createSlice({
      name: "s",
      initialState,
      reducers: { aged: (state) => void state.user.age++ },
    });
    const store = configureStore({
      reducer: slice.reducer,
      middleware: (usual) => usual({ immutableCheck: false }),
    });
    const before = store.getState();
    store.dispatch(slice.actions.aged());
    expect([store.getState() === before, before.user.age]).toEqual([true, 37]);
    expect(warn.mock.calls[0]![0]).toContain("non-serializable");
  });

  test("the wire form draws none, and is changed through the class", () => {
    const warn = vi.spyOn(console, "error");
    const slice = createSlice({
      name: "admin",
      initialState: unstructure(admin()),
      reducers: {
        aged: (data, { payload }) => unstructure(evolve(structure(data, Admin), { age: payload })),
      },
    });
    const store = configureStore({ reducer: { admin: slice.reducer } });
    const select = createSelector([slice.selectSlice], (data) => structure(data, Admin));
    const before = store.getState();
    store.dispatch(slice.actions.aged(37));
    expect(() => store.dispatch(slice.actions.aged(-1))).toThrow(ValidationError);
    expect(select(store.getState())).toStrictEqual(evolve(admin(), { age: 37 }));
    expect(select(store.getState())).toBe(select(store.getState()));
    expect(select(before)).toStrictEqual(admin());
    expect(warn).not.toHaveBeenCalled();
  });
});

describe("Zustand", () => {
  const Saved = t.object({ user: t.tagged("kind", { user: User, admin: Admin }) });
  const typed = {
    partialize: ({ user }: any) => unstructure({ user }, Saved),
    merge: (data: unknown, state: object) => (data ? { ...state, ...structure(data, Saved) } : state),
  };

  function open(texts: Map<string, string>, options: object) {
    const storage = createJSONStorage(() => ({
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => texts.set(key, text),
      removeItem: (key) => texts.delete(key),
    }));
    return createStore(persist(() => ({ user: user(), signOut() {} }), { name: "app", storage, ...options }));
  }

  test("trap: persist restores plain objects", () => {
    const texts = new Map();
    open(texts, {}).setState({ user: user() });
    const restored = open(texts, {}).getState().user;
    expect([restored.constructor, typeof restored.joined, restored.roles]).toEqual([Object, "string", {}]);
  });

  test("given the type, it restores instances and keeps the actions", () => {
    const texts = new Map();
    open(texts, typed).setState({ user: admin() });
    expect(open(texts, typed).getState()).toStrictEqual({ user: admin(), signOut: expect.any(Function) });
  });

  test("stored data that does not fit leaves the initial state, and is reported", () => {
    const texts = new Map([["app", '{"state":{"user":{"kind":"user"}},"version":0}']]);
    const report = vi.fn();
    const store = open(texts, { ...typed, onRehydrateStorage: () => report });
    expect(store.getState().user).toStrictEqual(user());
    expect(report).toHaveBeenCalledWith(undefined, expect.any(ValidationError));
  });
});

describe("TanStack Query", async () => {
  const { share } = await recipe("share");

  function update(structuralSharing: any, first: unknown, second: unknown): any[] {
    const client = new QueryClient({ defaultOptions: { queries: { structuralSharing } } });
    return [client.setQueryData(["key"], first), client.setQueryData(["key"], second)];
  }
  const page = (age: number) => ({ pages: [[admin(), evolve(user(), { age })]] });

  test("trap: equal instances count as changed", () => {
    const [before, after] = update(true, page(1), page(1));
    expect(after).not.toBe(before);
  });

  test("under the recipe they do not", () => {
    const [before, after] = update(share, page(1), page(1));
    expect(after).toBe(before);
  });

  test("a change shows, and its neighbours keep their identity", () => {
    const [before, after] = update(share, page(1), page(2));
    expect(after).toStrictEqual(page(2));
    expect(after.pages[0][0]).toBe(before.pages[0][0]);
  });

  test("a change of class or of a hidden field shows", () => {
    expect(update(share, user(), admin())[1]).toStrictEqual(admin());
    expect(update(share, user(), evolve(user(), { token: "new" }))[1]._token).toBe("new");
  });

  test("the wire form survives dehydration, and select makes the instance", () => {
    const [server, browser] = [new QueryClient(), new QueryClient()];
    server.setQueryData(["key"], unstructure(admin()));
    hydrate(browser, JSON.parse(JSON.stringify(dehydrate(server))));
    const observer = new QueryObserver(browser, {
      queryKey: ["key"],
      select: (data) => structure(data, Admin),
    });
    expect(observer.getCurrentResult().data).toStrictEqual(admin());
  });
});
