import { printParseErrorCode, visit } from "jsonc-parser";
import { isRecord } from "../solver/case/paths";
import { InputError } from "../solver/errors";
import { MAXIMUM_CASE_BYTES, MAXIMUM_NESTING } from "./limits";
import type { RawCase } from "./project/project";
import { decodeText } from "./text/decode";
import { checkSize } from "./text/limit";

const SYNTAX_FAULTS: Record<string, string> = {
  InvalidNumberFormat: "this number is malformed",
  UnexpectedEndOfNumber: "this number is unfinished",
  PropertyNameExpected: "a field name in double quotes should come here",
  ValueExpected: "a value should come here",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "text follows the end of the case; is there one } too many?",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "the closing quote of this text is missing",
  InvalidEscapeCharacter: "a backslash in text must be doubled; in a path, / will do",
  InvalidUnicode: "a backslash in text must be doubled; in a path, / will do",
  InvalidCharacter: "text may not hold a tab or another control character",
};

function syntaxFault(code: string, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + Math.min(length, 30));
  const before = text.slice(Math.max(0, offset - 2), offset);
  if (/^\d,$/.test(before) && /^\d/.test(token)) return "numbers take a decimal point, not a comma";
  if (/^[“”„‘’']/.test(token)) return `text and field names take straight double quotes ("), not ${token[0]}`;
  if (/^\.\d/.test(token)) return `write 0${token}, with its leading zero`;
  if (code === "InvalidSymbol") return `${JSON.stringify(token)} is not understood; text and names go in double quotes`;
  return SYNTAX_FAULTS[code] ?? "this is not valid JSON";
}

interface OpenValue {
  /** An object's fields, with the line of each, or an array's items. */
  lines?: Map<string, number>;
  values: unknown[];
}

/** JSON with comments and trailing commas. A field given twice is an error, since one of the two would be ignored. */
function parseJson(text: string, fileName: string): unknown {
  const refuse = (problem: string, line: number, column: number): never => {
    throw new InputError(
      problem + (problem.endsWith("?") ? "" : "."),
      `${fileName}, line ${line + 1}, column ${column + 1}`,
    );
  };
  const stack: OpenValue[] = [{ values: [] }];
  const innermost = (): OpenValue => stack[stack.length - 1];
  const begin = (value: OpenValue, line: number, column: number): void => {
    if (stack.push(value) > MAXIMUM_NESTING + 1)
      refuse(`brackets may be nested ${MAXIMUM_NESTING} deep at most`, line, column);
  };
  const end = (): void => {
    const { lines, values } = stack.pop()!;
    innermost().values.push(lines ? Object.fromEntries([...lines.keys()].map((key, i) => [key, values[i]])) : values);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => begin({ lines: new Map(), values: [] }, line, column),
      onArrayBegin: (_offset, _length, line, column) => begin({ values: [] }, line, column),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (value) => void innermost().values.push(value),
      onObjectProperty(key, _offset, _length, line, column) {
        const lines = innermost().lines!;
        if (lines.has(key))
          refuse(`"${key}" is given twice; the first is on line ${lines.get(key)! + 1}`, line, column);
        lines.set(key, line);
      },
      onError: (code, offset, length, line, column) =>
        refuse(syntaxFault(printParseErrorCode(code), text, offset, length), line, column),
    },
    { allowTrailingComma: true },
  );
  return stack[0].values[0];
}

/** Reads the syntax of a case. Whether it is a valid one is for `parseCase` to say. */
export function readCaseFile(bytes: Uint8Array, fileName: string): RawCase {
  checkSize(bytes, MAXIMUM_CASE_BYTES, fileName);
  const text = decodeText(bytes);
  if (!text.trim()) throw new InputError("the file is empty.", fileName);
  const value = /^\s*[{/]/.test(text) ? parseJson(text, fileName) : undefined;
  if (isRecord(value)) return value;
  const expected = 'a case is a JSON object, such as { "format": 1, "study": "flow" }, and a project is a .vena file.';
  throw new InputError(expected, `${fileName}, line 1`);
}

/** Indented JSON, in which a list of numbers stays on one line. */
export function writeCaseFile(input: RawCase): Uint8Array {
  const text = JSON.stringify(input, null, 2).replace(/\[\n[-+\d.e,\s]*\]/g, (list) =>
    list.replace(/\s+/g, "").replaceAll(",", ", "),
  );
  return new TextEncoder().encode(`${text}\n`);
}
