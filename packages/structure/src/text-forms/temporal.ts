import type { Class } from "@attrs/kernel";
import { orUndefined, type TextForm } from "./text-form";

const EXAMPLES: Readonly<Record<string, string>> = {
  Instant: "2024-01-31T09:30:00Z",
  ZonedDateTime: "2024-01-31T09:30:00+01:00[Europe/Paris]",
  PlainDateTime: "2024-01-31T09:30:00",
  PlainDate: "2024-01-31",
  PlainTime: "09:30:00",
  PlainYearMonth: "2024-01",
  PlainMonthDay: "01-31",
  Duration: "PT1H30M",
};

/** The specification fixes each class's tag and its `from`, so a polyfill's classes are known by them too. */
export function temporalForm(Class: Class, tag: string): TextForm | undefined {
  const [namespace, name = ""] = tag.split(".");
  const example = namespace === "Temporal" && EXAMPLES[name];
  if (!example) return undefined;
  return {
    name: tag,
    expected: `ISO text such as "${example}"`,
    read: orUndefined((text) => (Class as Class & { from(text: string): object }).from(text)),
    write: String,
  };
}
