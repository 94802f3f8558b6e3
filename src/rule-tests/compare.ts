import { ascending } from '../collections.js';
import type { ReportedFeature } from '../features/report.js';
import type { ExpectedFeature } from './cases.js';

/** mm, degrees or the components of a direction. */
const TOLERANCE = 0.001;

const faceSet = (faces: readonly number[]): number[] => ascending(new Set(faces));
const listed = (faces: readonly number[]): string => `[${faceSet(faces).join(', ')}]`;

export const expectedFaces = ({ faces }: ExpectedFeature): number[] => faceSet(Object.values(faces).flat());

function same(expected: unknown, found: unknown): boolean {
  if (typeof expected === 'number' && typeof found === 'number') return Math.abs(expected - found) <= TOLERANCE;
  if (Array.isArray(expected) && Array.isArray(found)) {
    return expected.length === found.length && expected.every((item, i) => same(item, found[i]));
  }
  return expected === found;
}

function differences(expected: ExpectedFeature, found: ReportedFeature): string[] {
  const faults: string[] = [];
  const check = (name: string, want: unknown, got: unknown): void => {
    if (want !== undefined && !same(want, got ?? null))
      faults.push(`${name} is ${JSON.stringify(got ?? null)}, expected ${JSON.stringify(want)}`);
  };
  check('type', expected.type, found.type);
  check('class', expected.class, found.class);
  check('position', expected.position, found.position);
  for (const [name, value] of Object.entries(expected.dimensions ?? {})) check(name, value, found.parameters[name]);
  for (const [role, faces] of Object.entries(Array.isArray(expected.faces) ? {} : expected.faces)) {
    check(`role ${role}`, faceSet(faces), found.roles[role] ?? []);
  }
  for (const [role, faces] of Object.entries(expected.context ?? {}))
    check(`context ${role}`, faceSet(faces), found.context[role] ?? []);
  // Directions may come in any order.
  const place = (direction: unknown): number => expected.approach?.findIndex((other) => same(other, direction)) ?? 0;
  check(
    'approach',
    expected.approach,
    found.approach.toSorted((a, b) => place(a) - place(b)),
  );
  return faults.map((fault) => `on faces ${listed(found.faces)}, ${fault}`);
}

function missing(expected: ExpectedFeature, all: readonly ReportedFeature[]): string {
  const faces = expectedFaces(expected);
  const holders = all.filter((feature) => feature.faces.some((face) => faces.includes(face)));
  const instead = holders.map((feature) => `${feature.rule} has ${listed(feature.faces)}`).join(', ');
  return `nothing found on faces ${listed(faces)}${instead ? `; ${instead}` : ''}`;
}

/** What is wrong, in words. `all` holds the features of every rule, and those of `rule` must be exactly the expected ones. */
export function compareFeatures(
  rule: string,
  expected: readonly ExpectedFeature[],
  all: readonly ReportedFeature[],
): string[] {
  const left = new Set(all.filter((feature) => feature.rule === rule));
  const faults = expected.flatMap((want) => {
    const found = [...left].find((feature) => same(expectedFaces(want), feature.faces));
    if (!found) return [missing(want, all)];
    left.delete(found);
    return differences(want, found);
  });
  return [
    ...faults,
    ...Array.from(left, (extra) => `unexpected ${extra.class ?? extra.type} on faces ${listed(extra.faces)}`),
  ];
}
