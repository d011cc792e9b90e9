export { disabled, getDisabled as get_disabled, setDisabled as set_disabled } from "@attrs/validators";
export { and_ } from "../attributes/callbacks";
export { deep_iterable, deep_mapping, not_, optional, or_ } from "../validators/composite";
export {
  ge,
  gt,
  in_,
  instance_of,
  is_callable,
  le,
  lt,
  matches_re,
  max_len,
  min_len,
  ne,
  provides,
} from "../validators/simple";
