import type { Walk } from "../../model/nodes";

export function untypedReader(): Walk {
  return (data) => data;
}
