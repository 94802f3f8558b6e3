// What users see of a model's features: faces are STEP entity numbers here, not graph ids.
import { flatMap } from '../collections.js';
import type { SurfaceType } from '../geometry/types.js';
import type { Reader } from '../store/store.js';
import { compareIds, roundLength } from './order.js';
import { readRecognitions } from './read-graph.js';
import type { FacesByRole, Feature, PartSummary, Pattern, Recognition } from './types.js';

export interface ReportedFeature extends Omit<Feature, 'faces' | 'roles' | 'context' | 'rank'> {
  readonly faces: readonly number[];
  readonly roles: Readonly<Record<string, readonly number[]>>;
  readonly context: Readonly<Record<string, readonly number[]>>;
}

export type FormReport = Pick<
  ReportedFeature,
  'id' | 'type' | 'class' | 'rule' | 'part' | 'faces' | 'parameters' | 'parent'
>;

/** A face that is in no feature and does not lie on the stock. */
export interface UnexplainedFace {
  readonly part: string;
  /** Several if the file splits the face. */
  readonly faces: readonly number[];
  readonly surface: SurfaceType;
  readonly area: number;
}

export interface ModelFeatures {
  readonly parts: readonly { readonly id: string; readonly name: string; readonly faceCount: number }[];
  readonly features: readonly ReportedFeature[];
  readonly patterns: readonly Pattern[];
  readonly forms: readonly FormReport[];
  readonly unexplained: readonly UnexplainedFace[];
}

export const stepIdsOf = (faces: readonly string[], part: PartSummary): number[] =>
  flatMap(faces, (face) => part.faces.get(face)?.stepIds ?? []).sort((a, b) => a - b);

const stepIdsByRole = (roles: FacesByRole, part: PartSummary): Record<string, number[]> =>
  Object.fromEntries(Object.entries(roles).map(([role, faces]) => [role, stepIdsOf(faces, part)]));

function formReport(feature: Feature, part: PartSummary): FormReport {
  const { id, type, rule, parameters, parent } = feature;
  return {
    id,
    type,
    class: feature.class,
    rule,
    part: part.id,
    faces: stepIdsOf(feature.faces, part),
    parameters,
    parent,
  };
}

export function reportedFeature(feature: Feature, part: PartSummary): ReportedFeature {
  const { roles, context, position, approach, intersects, members } = feature;
  return {
    ...formReport(feature, part),
    roles: stepIdsByRole(roles, part),
    context: stepIdsByRole(context, part),
    position,
    approach,
    intersects,
    members,
  };
}

function unexplainedFaces({ part, features }: Recognition): UnexplainedFace[] {
  const explained = new Set(flatMap(features, ({ faces }) => faces));
  return [...part.faces.values()]
    .filter(({ id, onStock }) => !onStock && !explained.has(id))
    .map(({ stepIds, surface, area }) => ({ part: part.id, faces: stepIds, surface, area: roundLength(area) }));
}

export function modelFeatures(found: readonly Recognition[]): ModelFeatures {
  return {
    parts: found.map(({ part }) => ({ id: part.id, name: part.name, faceCount: part.faces.size })),
    features: flatMap(found, ({ part, features }) => features.map((feature) => reportedFeature(feature, part))),
    patterns: flatMap(found, ({ patterns }) => patterns),
    forms: flatMap(found, ({ part, forms }) => forms.map((form) => formReport(form, part))),
    unexplained: flatMap(found, unexplainedFaces),
  };
}

const PARTS_OF_MODELS =
  'MATCH (model:Model)-[:HAS_PART]->(part) WHERE model.id IN $models RETURN model.id AS modelId, part.id AS part';

/** What is stored for each part of these models, by model id. */
export async function readModelRecognitions(
  reader: Reader,
  modelIds: readonly string[],
): Promise<Map<string, Recognition[]>> {
  const rows = await reader.read(PARTS_OF_MODELS, { models: modelIds });
  const modelOfPart = new Map(rows.map((row) => [row.part as string, row.modelId as string]));
  const byModel = new Map<string, Recognition[]>(modelIds.map((id) => [id, []]));
  for (const found of await readRecognitions(reader, [...modelOfPart.keys()].sort(compareIds))) {
    byModel.get(modelOfPart.get(found.part.id) ?? '')?.push(found);
  }
  return byModel;
}
