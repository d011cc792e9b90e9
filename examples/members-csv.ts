// A spreadsheet's rows become instances. Run it with `npx tsx examples/members-csv.ts [.csv file]`.
import { field, formatPath, frozen, t } from "@attrs/kernel";
import { safeStructure } from "@attrs/structure";
import { ge, minLen } from "@attrs/validators";
import { CsvError, parse } from "csv-parse/sync";
import { readText } from "./read-text";

class Member extends frozen({
  fullName: field(String, { validator: minLen(1) }),
  joined: Date,
  plan: t.literal("free", "pro"),
  seats: field(t.int, { default: 1, validator: ge(1) }),
  balance: t.nullable(Number),
  active: Boolean,
}) {}

const sample = `Full Name, Joined,     Plan, Seats, Balance, Active
"Lovelace, Ada", 2024-01-31, Pro,  3,     12.50,   yes
Alan Turing,     2024/2/1,   FREE, ,      ,        N

Grace Hopper,    01/02/2024, gold, 2.5,   "1,5",   maybe`;

function load(text: string): boolean {
  const rows = parse<{ record: Record<string, unknown>; info: { lines: number } }>(text, {
    columns: true,
    // Otherwise the last of two columns with one name would win.
    group_columns_by_name: true,
    delimiter: /[,;\t|]/.exec(text)?.[0] ?? ",",
    record_delimiter: ["\r\n", "\n", "\r"],
    trim: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    info: true,
  });
  let isValid = true;
  for (const { record, info } of rows) {
    // A delimiter at the end of each line makes a column with no name and no values.
    if (record[""] === "") delete record[""];
    // A misspelt header would otherwise leave its field at the default, unnoticed.
    const options = { coerce: true, looseKeys: true, forbidExtraKeys: true };
    const { value, issues } = safeStructure(record, Member, options);
    if (value) console.log(String(value));
    for (const { path, message } of issues ?? []) {
      console.log(`Line ${info.lines}: ${formatPath(path)} ${message}`);
      isValid = false;
    }
  }
  return isValid;
}

const [path] = process.argv.slice(2);
try {
  const isValid = load(path ? readText(path) : sample);
  if (path && !isValid) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof CsvError || error instanceof SyntaxError)) throw error;
  console.log(error.message);
  process.exitCode = 1;
}
