export { disabled, getDisabled as get_disabled, setDisabled as set_disabled } from "@attrs/validators";
export { and_ } from "../attributes/callbacks";
export { ge, gt, le, lt, max_len, min_len } from "../validators/bounds";
export { deep_iterable, deep_mapping } from "../validators/deep";
export { instance_of, is_callable, provides } from "../validators/kinds";
export { not_, optional, or_ } from "../validators/logic";
export { matches_re } from "../validators/matches";
export { in_, ne } from "../validators/membership";
