import { BRAND } from "../runtime/symbols";
import { isType } from "../types/descriptors";
import { optionsFrom } from "./field";
import type { Field, FieldOptions, Untracked } from "./field-types";
import { mayNarrow } from "../types/narrowing";
import type { DefaultFor, Given, OptionName, Present } from "../inference/options";
import type { Change, Override } from "../inference/overrides";
import type { Infer, SpecOf, TypeLike } from "../inference/specs";
import { typeName } from "../types/type-name";

/** Narrows the type of an inherited field, and changes the options given. The field keeps its place. */
export function override<
  T extends TypeLike,
  Input = Present<Infer<T>>,
  Keys extends OptionName = never,
  Alias extends string | undefined = undefined,
  Init extends boolean = true,
  const Metadata = unknown,
>(
  type: T,
  options?: FieldOptions<
    Present<Infer<T>>,
    Input,
    DefaultFor<Input, Infer<T>, Keys>,
    Infer<T>,
    Alias,
    Init,
    Metadata
  > &
    Given<Keys>,
): NoInfer<Override<Change<SpecOf<T>, Input, Keys, Alias, Init, never, Infer<T>, unknown, Metadata>>>;
/** Changes just these options of an inherited field. It keeps the rest, and its place. */
export function override<
  Seen = Untracked,
  Input = Untracked,
  const Default = never,
  Output = never,
  Keys extends OptionName = never,
  Alias extends string | undefined = undefined,
  Init extends boolean = true,
  const Metadata = unknown,
>(
  options?: FieldOptions<Seen, Input, Default, Output, Alias, Init, Metadata> & Given<Keys>,
): NoInfer<Override<Change<never, Input, Keys, Alias, Init, Default, Output, Seen, Metadata>>>;
export function override(...args: unknown[]): Override {
  const changes = optionsFrom(args);
  const apply = (inherited: Field | undefined, fail: (reason: string) => never): Field => {
    if (!inherited) return fail("overrides nothing: no ancestor has such a field");
    if (isType(changes.type) && inherited.type && !mayNarrow(changes.type, inherited.type)) {
      fail(`may only narrow its type, but ${typeName(changes.type)} is not a ${typeName(inherited.type)}`);
    }
    return inherited.evolve({ ...changes, inherited: false });
  };
  return Object.freeze({ [BRAND]: "override", apply }) as unknown as Override;
}
