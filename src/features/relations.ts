// How the chosen features of a part stand to one another.
import { flatMap } from '../collections.js';
import { isEdgeFeature, isOutline } from './families.js';
import { areaOf, compareIds, compareMeasures } from './order.js';
import type { Alternative, Candidate, FaceSummary, Feature, PartSummary } from './types.js';

type Numbered = Candidate & { readonly id: string };
type Owners = ReadonlyMap<string, readonly Numbered[]>;

/** The context roles of the faces that a feature is cut into or stands on. */
const SUPPORTING_ROLES = ['entrance', 'base', 'support'];
/** A feature that holds this share of another's rim encloses it. */
const MOST_OF_RIM = 0.6;
/** With less of the rim, the owner of an entrance merely crosses the feature. */
const MUCH_OF_RIM = 0.3;

function ownersOf(features: readonly Numbered[]): Owners {
  const owners = new Map<string, Numbered[]>();
  for (const feature of features) {
    for (const face of feature.faces) owners.set(face, [...(owners.get(face) ?? []), feature]);
  }
  return owners;
}

/** The owners of these faces, `feature` aside. */
function othersOwning(faces: readonly string[], owners: Owners, feature?: Numbered): Numbered[] {
  return [...new Set(flatMap(faces, (face) => owners.get(face) ?? []))].filter((other) => other !== feature);
}

const idsOf = (features: readonly Numbered[]): string[] => features.map(({ id }) => id).sort(compareIds);

/** The edges around a feature, and the faces that ring it. Its chamfers and fillets are looked past. */
function surroundings(
  feature: Numbered,
  part: PartSummary,
  owners: Owners,
): { rim: FaceSummary['neighbours']; hosts: string[] } {
  const summaries = (ids: Iterable<string>): FaceSummary[] => flatMap([...ids], (id) => part.faces.get(id) ?? []);
  const softening = flatMap(summaries(feature.faces), ({ neighbours }) => neighbours.map(({ face }) => face)).filter(
    (face) => owners.get(face)?.every(isEdgeFeature),
  );
  const inside = new Set([...feature.faces, ...softening]);
  return {
    rim: flatMap(summaries(inside), ({ neighbours }) => neighbours.filter(({ face }) => !inside.has(face))),
    hosts: flatMap(summaries(inside), ({ hosts }) => hosts.filter((face) => !inside.has(face))),
  };
}

/** The features that might carry this one, in groups from the surest to the least sure. */
function possibleParents(feature: Numbered, part: PartSummary, owners: Owners): Numbered[][] {
  if (isOutline(feature)) return [];
  const { rim, hosts } = surroundings(feature, part, owners);
  const owning = (faces: readonly string[]): Numbered[] =>
    othersOwning(faces, owners, feature).filter((other) => !isEdgeFeature(other));
  const lengthOf = (edges: typeof rim): number => edges.reduce((sum, { length }) => sum + length, 0);
  const holds =
    (share: number) =>
    (other: Numbered): boolean =>
      compareMeasures(lengthOf(rim.filter(({ face }) => owners.get(face)?.includes(other))), share * lengthOf(rim)) > 0;
  const named = flatMap(SUPPORTING_ROLES, (role) => feature.context[role] ?? []);
  return [
    owning(hosts.filter((face) => named.includes(face))),
    owning(rim.map(({ face }) => face)).filter(holds(MOST_OF_RIM)),
    owning(hosts),
    owning(named).filter(holds(MUCH_OF_RIM)),
  ];
}

/**
 * Gives each feature the first of its possible parents that closes no cycle. Smaller features choose first, so that of
 * two that open into each other, the larger is the parent.
 */
function chooseParents(
  features: readonly Numbered[],
  part: PartSummary,
  possible: (feature: Numbered) => Numbered[][],
): Map<Numbered, Numbered> {
  const areas = new Map(features.map((feature) => [feature, areaOf(feature.faces, part)]));
  const places = new Map(features.map((feature, index) => [feature, index]));
  const largerFirst = (a: Numbered, b: Numbered): number =>
    compareMeasures(areas.get(b) ?? 0, areas.get(a) ?? 0) || (places.get(a) ?? 0) - (places.get(b) ?? 0);
  const parents = new Map<Numbered, Numbered>();
  const descends = (from: Numbered | undefined, ancestor: Numbered): boolean =>
    from !== undefined && (from === ancestor || descends(parents.get(from), ancestor));
  for (const feature of features.toSorted(largerFirst).reverse()) {
    const parent = flatMap(possible(feature), (group) => group.sort(largerFirst)).find(
      (other) => !descends(other, feature),
    );
    if (parent) parents.set(feature, parent);
  }
  return parents;
}

/** Where two removed volumes cross, they share a face or leave a convex edge between their faces. */
function intersecting(feature: Numbered, part: PartSummary, owners: Owners): Numbered[] {
  const across = flatMap(feature.faces, (id) => part.faces.get(id)?.neighbours ?? []).filter(
    ({ convexity }) => convexity === 'convex' || convexity === 'mixed',
  );
  const others = othersOwning([...feature.faces, ...across.map(({ face }) => face)], owners, feature);
  return others.filter((other) => !(isOutline(feature) && isOutline(other)));
}

export function relateFeatures(chosen: readonly Candidate[], part: PartSummary): Feature[] {
  const features = chosen.map((candidate, index) => ({ ...candidate, id: `${part.id}/feature${index}` }));
  const owners = ownersOf(features);
  const parents = chooseParents(features, part, (feature) => possibleParents(feature, part, owners));
  return features.map((feature) => ({
    ...feature,
    parent: parents.get(feature)?.id ?? null,
    intersects: idsOf(intersecting(feature, part, owners)),
    members: [],
  }));
}

/** A form feature's parent is the one that its context faces belong to. */
export function relateForms(found: readonly Candidate[], part: PartSummary): Feature[] {
  const forms = found.map((candidate, index) => ({ ...candidate, id: `${part.id}/form${index}` }));
  const owners = ownersOf(forms);
  const parents = chooseParents(forms, part, (form) => [
    othersOwning(Object.values(form.context).flat(), owners, form),
  ]);
  return forms.map((form) => ({ ...form, parent: parents.get(form)?.id ?? null, intersects: [], members: [] }));
}

/** The candidates that did not become features. The resolver may have trimmed the faces of those that did. */
export function alternativesOf(
  candidates: readonly Candidate[],
  features: readonly Feature[],
  part: PartSummary,
): Alternative[] {
  const owners = ownersOf(features);
  const became = (candidate: Candidate, feature: Numbered): boolean =>
    feature.rule === candidate.rule && feature.parameters === candidate.parameters;
  return candidates
    .map((candidate) => ({ candidate, rivals: othersOwning(candidate.faces, owners) }))
    .filter(({ candidate, rivals }) => !rivals.some((feature) => became(candidate, feature)))
    .map(({ candidate, rivals }, index) => ({
      ...candidate,
      id: `${part.id}/alternative${index}`,
      rivals: idsOf(rivals),
    }));
}
