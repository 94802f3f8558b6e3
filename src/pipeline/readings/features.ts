import { groupBy } from '../../collections.js';
import { explainFaces, type FaceExplanation } from '../../features/explain.js';
import { type ModelFeatures, modelFeatures, readModelRecognitions } from '../../features/report.js';
import type { Recognition } from '../../features/types.js';
import { modelOf } from '../../graph/ids.js';
import type { AnalysisOptions } from '../types.js';
import type { Reading } from './reading.js';

export interface FeatureOptions extends AnalysisOptions {
  /** Adds every rule's claim on each face: on all faces, or on those with these STEP entity numbers. */
  readonly explain?: boolean | readonly number[];
}

export interface FeatureReport extends ModelFeatures {
  readonly explanation?: readonly FaceExplanation[];
}

function resultOf(found: readonly Recognition[], { explain }: FeatureOptions): FeatureReport {
  if (!explain) return modelFeatures(found);
  const wanted = ({ faces }: FaceExplanation): boolean => explain === true || faces.some((id) => explain.includes(id));
  return { ...modelFeatures(found), explanation: found.flatMap(explainFaces).filter(wanted) };
}

export const reading: Reading<FeatureReport, FeatureOptions> = {
  stages: ['features'],
  async read(reader, modelIds, options) {
    const byModel = await readModelRecognitions(reader, modelIds);
    return modelIds.map((id) => resultOf(byModel.get(id) ?? [], options));
  },
  async direct(transaction, models, plan) {
    const found = await (await import('../recognize-files.js')).recognizeUnstored(transaction, models, plan);
    const byModel = groupBy(found, ({ part }) => modelOf(part.id));
    return models.map(({ id }) => resultOf(byModel.get(id) ?? [], plan.options));
  },
};
