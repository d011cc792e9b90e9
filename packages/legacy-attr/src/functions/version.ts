import { compare } from "@attrs/compare";
import { hashOf } from "@attrs/hash";
import { brief } from "@attrs/kernel";
import { printRecord } from "../python/values";

/** A version, or the first one to four parts of one: `[19, 2]`. */
export type VersionLike = VersionInfo | readonly (number | string)[];

/** A version of attrs. It compares with a shorter list on the parts that the list has. */
export class VersionInfo {
  constructor(
    readonly year: number,
    readonly minor: number,
    readonly micro: number,
    readonly releaselevel: string = "final",
  ) {
    Object.freeze(this);
  }

  compareTo(other: VersionLike): number {
    const parts: unknown = other instanceof VersionInfo ? Object.values(other) : other;
    if (!Array.isArray(parts) || !parts.length || parts.length > 4) {
      throw new TypeError(`VersionInfo compares with a list of one to four parts (got ${brief(other)})`);
    }
    return compare(Object.values(this).slice(0, parts.length), parts);
  }

  equals(other: unknown): boolean {
    try {
      return this.compareTo(other as VersionLike) === 0;
    } catch {
      return false;
    }
  }

  hashCode(): number {
    return hashOf(Object.values(this));
  }

  toString(): string {
    return printRecord("VersionInfo", this);
  }

  lt(other: VersionLike): boolean {
    return this.compareTo(other) < 0;
  }

  le(other: VersionLike): boolean {
    return this.compareTo(other) <= 0;
  }

  gt(other: VersionLike): boolean {
    return this.compareTo(other) > 0;
  }

  ge(other: VersionLike): boolean {
    return this.compareTo(other) >= 0;
  }
}

/** The release of Python attrs whose behaviour this package follows. */
export const __version_info__: VersionInfo = /* @__PURE__ */ new VersionInfo(26, 1, 0);

/** The same release, as text. */
export const __version__: string = "26.1.0";
