import type { Content } from "./content";
import type { Scanner } from "./scanner";

/** The readers of the sections that matter, after the Gmsh reference manual's "MSH file format". */
export type Sections = ReadonlyMap<string, (scanner: Scanner, content: Content) => void>;

const several = (count: number, read: () => number): number[] => Array.from({ length: count }, read);

/** The first line of a section is text even in a binary file of version 2. */
const writtenCount = (scanner: Scanner): number => {
  const count = Number(scanner.word());
  scanner.restOfLine();
  return Number.isInteger(count) ? count : scanner.refuse("expected the number of entries above this line.");
};

function physicalNames(scanner: Scanner, content: Content): void {
  for (let left = scanner.count(writtenCount(scanner)); left > 0; left--) {
    const [dimension, group] = [scanner.word(), Number(scanner.word())];
    const name = scanner.restOfLine().replace(/^["“](.*)["”]$/, "$1");
    if (dimension === "1" && name) content.names.set(group, name.slice(0, 100));
  }
}

function nodes2(scanner: Scanner, content: Content): void {
  for (let left = content.nodeCount(writtenCount(scanner)); left > 0; left--) content.readNode(scanner.integer());
}

/** In text each element states its type and number of tags. In binary a run of elements shares them. */
function elements2(scanner: Scanner, content: Content): void {
  const next = (): number => scanner.integer();
  let [run, code, tagCount] = [0, 0, 0];
  for (let left = scanner.count(writtenCount(scanner)); left > 0; left--, run--) {
    if (scanner.raw && run <= 0) [code, run, tagCount] = [next(), next(), next()];
    const tag = next();
    if (!scanner.raw) [code, tagCount] = [next(), next()];
    const type = content.elementType(code);
    const [group = 0] = several(scanner.count(tagCount), next);
    content.readElement(tag, type, group, next);
  }
}

function entities(scanner: Scanner, content: Content, partitioned = false): void {
  const list = (): number[] => several(scanner.count(), () => scanner.integer());
  several(4, () => scanner.count()).forEach((count, dimension) => {
    for (let left = count; left > 0; left--) {
      const tag = scanner.integer();
      const [parentDimension] = partitioned ? [scanner.integer(), scanner.integer(), ...list()] : [dimension];
      several(dimension === 0 ? 3 : 6, () => scanner.real());
      const [group = 0] = list();
      if (dimension > 0) list();
      if (dimension === 1 && parentDimension === 1) content.curveGroups.set(tag, group);
    }
  });
}

function partitionedEntities(scanner: Scanner, content: Content): void {
  scanner.size();
  several(2 * scanner.count(), () => scanner.integer());
  entities(scanner, content, true);
}

/** Both sections open with the number of blocks, then a total and the range of tags. */
const blockCount = (scanner: Scanner): number => scanner.count(several(4, () => scanner.size())[0]);

function nodes4(scanner: Scanner, content: Content): void {
  for (let left = blockCount(scanner); left > 0; left--) {
    const [dimension, , parametric] = several(3, () => scanner.integer());
    for (const tag of several(content.nodeCount(scanner.size()), () => scanner.size())) {
      content.readNode(tag);
      for (let k = 0; parametric && k < dimension; k++) scanner.real();
    }
  }
}

function elements4(scanner: Scanner, content: Content): void {
  const next = (): number => scanner.size();
  for (let blocks = blockCount(scanner); blocks > 0; blocks--) {
    const [, entity, code] = several(3, () => scanner.integer());
    const [type, group] = [content.elementType(code), content.curveGroups.get(entity) ?? 0];
    for (let left = scanner.count(); left > 0; left--) content.readElement(next(), type, group, next);
  }
}

export const VERSION_2: Sections = new Map([
  ["physicalnames", physicalNames],
  ["nodes", nodes2],
  ["elements", elements2],
]);

export const VERSION_4: Sections = new Map([
  ["physicalnames", physicalNames],
  ["entities", entities],
  ["partitionedentities", partitionedEntities],
  ["nodes", nodes4],
  ["elements", elements4],
]);
