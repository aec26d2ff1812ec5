import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InputError } from "../../solver/errors";
import { loadFile } from "../load";
import { temporaryFolder } from "../temporary-folder.test-support";
import { isStale } from "./project";
import { readProject } from "./read";
import { sampleProject } from "./sample.test-support";
import { writeProject } from "./write";

const project = sampleProject();
const bytes = Buffer.from(writeProject(project));
const read = (content) => readProject(content, "die.vena");

/** The sample with the text of one entry changed, and zipped again with good checksums. */
function edited(name, change) {
  const entries = unzipSync(bytes);
  return zipSync({ ...entries, [name]: strToU8(change(strFromU8(entries[name]))) });
}

function spoilt(name) {
  const copy = Buffer.from(bytes);
  copy[copy.indexOf(name) + name.length + 5] ^= 1;
  return copy;
}

test("a project comes back as it was saved", () => expect(read(bytes)).toEqual({ project, warnings: [] }));

test("a project zipped again by a streaming program, with its sizes at the end, opens", () => {
  const chunks = [];
  const zip = new Zip((_error, chunk) => chunks.push(chunk));
  for (const [name, content] of Object.entries(unzipSync(bytes))) {
    const entry = new ZipDeflate(name);
    zip.add(entry);
    entry.push(content, true);
  }
  zip.end();
  expect(read(Buffer.concat(chunks))).toEqual({ project, warnings: [] });
});

test("a result goes stale with a change of the problem, but not of its name or the order of its fields", () => {
  const { format, ...rest } = project.case;
  expect(isStale({ ...project, case: { ...rest, format, name: "Other" } })).toBe(false);
  expect(isStale({ ...project, case: { ...project.case, geometry: { meshFile: "other.msh" } } })).toBe(true);
});

describe("a damaged project", () => {
  test("loses only the part that is damaged, and says which", () => {
    const { project: left, warnings } = read(spoilt("run.bin"));
    expect(left).toEqual({ ...project, run: undefined });
    expect(warnings).toEqual(["The result could not be read: run.bin is damaged."]);
  });

  test("gives the case of its run when its own is lost", () => {
    const { project: left, warnings } = read(spoilt("case.json"));
    expect(left).toEqual(project);
    expect(warnings.join()).toMatch(/case.json is damaged.*stands in its place/);
  });

  test("is read without its list of contents", () => expect(read(spoilt("project.json")).project).toEqual(project));

  test("cut short anywhere past the case, still gives the case, and never loses a part in silence", () => {
    for (let length = bytes.indexOf("figures.json"); length < bytes.length; length += 7) {
      const { project: left, warnings } = read(bytes.subarray(0, length));
      expect(left.case).toEqual(project.case);
      if (warnings.length === 0) expect(left).toEqual(project);
    }
  });

  test("with nothing left is refused", () =>
    expect(() => read(bytes.subarray(0, 60))).toThrow(/die.vena: .*beyond repair/));

  test("keeps its other figures when one is unknown", () => {
    const { project: left, warnings } = read(edited("figures.json", (text) => text.replace("[", '[{"kind":"movie"},')));
    expect(left.figures).toEqual(project.figures);
    expect(warnings).toEqual([expect.stringMatching(/^Figure 1 could not be read/)]);
  });
});

describe("a project from someone else", () => {
  test("of a newer format is refused by name", () => {
    expect(() => read(edited("project.json", () => '{"format":7}'))).toThrow(/die.vena: .*format 7, from a newer Vena/);
  });

  test.each([
    ["a cell beyond the nodes", (result) => (result.mesh.triangles[0] = 6), /cells do not fit/],
    ["a field of another length", (result) => (result.fields.u.values = new Float64Array(2)), /field does not fit/],
    ["a ragged table", (result) => result.tables.history.rows.push([1, 2]), /row does not fit/],
    ["markup for a number", (result) => (result.quantities.pressureDrop.value = "<b>"), /pressureDrop.value/],
  ])("with %s loses its result", (_, spoil, message) => {
    const other = sampleProject();
    spoil(other.run.result);
    const { project: left, warnings } = read(writeProject(other));
    expect(left.run).toBeUndefined();
    expect(warnings.join()).toMatch(message);
  });

  test("is not unzipped beyond the limit, nor beyond the size that it states", () => {
    const bomb = Buffer.from(zipSync({ "case.json": new Uint8Array(21 * 2 ** 20).fill(32) }, { level: 1 }));
    expect(() => read(bomb)).toThrow(/beyond the limit of 20 MB/);
    for (const size of [22, bomb.lastIndexOf("PK\x01\x02") + 24]) bomb.writeUInt32LE(10, size);
    expect(() => read(bomb)).toThrow(/case.json is damaged/);
  });

  test("cannot make Vena read the file that its case names", async () => {
    const folder = temporaryFolder();
    const [asProject, asCase] = [join(folder, "die.vena"), join(folder, "die.json")];
    writeFileSync(asProject, writeProject({ ...project, importedMesh: undefined }));
    writeFileSync(asCase, JSON.stringify(project.case));
    await expect(loadFile(asCase)).rejects.toThrow(/geometry.meshFile: .*die.msh: cannot be read/);
    expect(await loadFile(asProject)).toMatchObject({ warnings: [], project: { importedMesh: undefined } });
  });
});

describe("seeded mutations", () => {
  function attempt(content) {
    try {
      return read(content);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }

  test("of the bytes give the same project, a warning or a clear error", () => {
    const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), (changes) => {
      const copy = Buffer.from(bytes);
      for (const [at, value] of changes) copy[at] = value;
      const reading = attempt(copy);
      if (reading?.warnings.length === 0) expect(reading.project).toEqual(project);
    });
    fc.assert(property, { seed: 4, numRuns: 600 });
  });

  test("of the values inside give a project that can be saved and read again, or a clear error", () => {
    const names = Object.keys(unzipSync(bytes)).filter((name) => name.endsWith(".json"));
    const values = fc.constantFrom("null", "-1", "1e308", "0.5", '"__proto__"', '"$"', "[]", "{}", "[[", '{"$":7}');
    const property = fc.property(fc.constantFrom(...names), fc.nat(), values, (name, pick, value) => {
      const reading = attempt(
        edited(name, (text) => {
          const tokens = [...text.matchAll(/"[^"]*"|[\d.]+|\[[^[\]]*\]/g)];
          const { index = 0, 0: token = "" } = tokens[pick % tokens.length] ?? {};
          return text.slice(0, index) + value + text.slice(index + token.length);
        }),
      );
      if (reading) expect(read(writeProject(reading.project)).warnings).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 400 });
  });
});
