import type { Content } from "./content";
import type { Scanner } from "./scanner";

/** The readers of the sections that matter, after the Gmsh reference manual's "MSH file format". */
export type Sections = ReadonlyMap<string, Section>;
type Section = (scanner: Scanner, content: Content) => void;

const MOST_GROUPS = 64;

const several = (count: number, read: () => number): number[] => Array.from({ length: count }, read);

/** The first line of a section is text even in a binary file of version 2. */
const writtenCount = (scanner: Scanner): number => {
  const count = Number(scanner.word());
  scanner.restOfLine();
  return Number.isInteger(count) ? count : scanner.refuse("expected the number of entries above this line.");
};

function physicalNames(scanner: Scanner, content: Content): void {
  for (let left = scanner.count(writtenCount(scanner)); left > 0; left--) {
    const [dimension, group] = [Number(scanner.word()), Number(scanner.word())];
    const name = scanner.restOfLine().replace(/^["“](.*)["”]$/, "$1");
    if (name) content.names[dimension]?.set(group, name.slice(0, 100));
  }
}

function nodes2(scanner: Scanner, content: Content): void {
  for (let left = content.nodeCount(writtenCount(scanner)); left > 0; left--) content.readNode(scanner.integer());
}

/** Each node adds its entity's dimension and number, and then its place on a curve or a surface. */
function parametricNodes2(scanner: Scanner, content: Content): void {
  for (let left = content.nodeCount(writtenCount(scanner)); left > 0; left--) {
    content.readNode(scanner.integer());
    const [dimension] = [scanner.integer(), scanner.integer()];
    if (dimension === 1 || dimension === 2) several(dimension, () => scanner.real());
  }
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
    content.readElement(tag, type, group === 0 ? [] : [Math.abs(group)], next);
  }
}

function entities(scanner: Scanner, content: Content, { partitioned = false, pointNumbers = 3 } = {}): void {
  const list = (): number[] => several(scanner.count(), () => scanner.integer());
  several(4, () => scanner.count()).forEach((count, dimension) => {
    for (let left = count; left > 0; left--) {
      const tag = scanner.integer();
      const [parentDimension] = partitioned ? [scanner.integer(), scanner.integer(), ...list()] : [dimension];
      several(dimension === 0 ? pointNumbers : 6, () => scanner.real());
      const groups = list().map(Math.abs);
      if (groups.length > MOST_GROUPS)
        scanner.refuse(`entity ${tag} is in more than the limit of ${MOST_GROUPS} groups.`);
      if (dimension > 0) list();
      if (dimension === parentDimension) content.entityGroups[dimension].set(tag, groups);
    }
  });
}

function partitionedEntities(scanner: Scanner, content: Content, pointNumbers = 3): void {
  scanner.size();
  several(2 * scanner.count(), () => scanner.integer());
  entities(scanner, content, { partitioned: true, pointNumbers });
}

/** Both sections open with the number of blocks and a total. Version 4.1 adds the range of tags. */
const blockCount = (scanner: Scanner, numbers: 2 | 4): number =>
  scanner.count(several(numbers, () => scanner.size())[0]);

function nodes40(scanner: Scanner, content: Content): void {
  for (let blocks = blockCount(scanner, 2); blocks > 0; blocks--) {
    const [, dimension, parametric] = several(3, () => scanner.integer());
    for (let left = content.nodeCount(scanner.size()); left > 0; left--) {
      content.readNode(scanner.integer());
      for (let k = 0; parametric && k < dimension; k++) scanner.real();
    }
  }
}

function nodes41(scanner: Scanner, content: Content): void {
  for (let left = blockCount(scanner, 4); left > 0; left--) {
    const [dimension, , parametric] = several(3, () => scanner.integer());
    for (const tag of several(content.nodeCount(scanner.size()), () => scanner.size())) {
      content.readNode(tag);
      for (let k = 0; parametric && k < dimension; k++) scanner.real();
    }
  }
}

/** Version 4.0 puts an entity's number before its dimension, and has shorter tags. */
function elements4(scanner: Scanner, content: Content, minor: 0 | 1): void {
  const next = (): number => (minor === 0 ? scanner.integer() : scanner.size());
  for (let blocks = blockCount(scanner, minor === 0 ? 2 : 4); blocks > 0; blocks--) {
    const heading = several(3, () => scanner.integer());
    const type = content.elementType(heading[2]);
    const groups = content.entityGroups[Math.min(type.corners - 1, 2)].get(heading[minor]) ?? [];
    for (let left = scanner.count(); left > 0; left--) content.readElement(next(), type, groups, next);
  }
}

const VERSION_2: Sections = new Map([
  ["physicalnames", physicalNames],
  ["nodes", nodes2],
  ["parametricnodes", parametricNodes2],
  ["elements", elements2],
]);

const VERSION_4_0: Sections = new Map([
  ["physicalnames", physicalNames],
  ["entities", (scanner, content) => entities(scanner, content, { pointNumbers: 6 })],
  ["partitionedentities", (scanner, content) => partitionedEntities(scanner, content, 6)],
  ["nodes", nodes40],
  ["elements", (scanner, content) => elements4(scanner, content, 0)],
]);

const VERSION_4_1: Sections = new Map<string, Section>([
  ["physicalnames", physicalNames],
  ["entities", entities],
  ["partitionedentities", partitionedEntities],
  ["nodes", nodes41],
  ["elements", (scanner, content) => elements4(scanner, content, 1)],
]);

export const sectionsOf = (version: number): Sections | undefined =>
  Math.floor(version) === 2 ? VERSION_2 : { 4: VERSION_4_0, 4.1: VERSION_4_1 }[version];
