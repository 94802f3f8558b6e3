import type { Rule, RuleKind } from '../rules/types.js';
import type { Transaction } from '../store/store.js';
import { nestedIn } from './nested.js';
import { findPatterns } from './patterns/find.js';
import { propose, proposeCompounds, type RuleGraph } from './propose.js';
import { readParts } from './read-parts.js';
import { alternativesOf, relateFeatures, relateForms } from './relations.js';
import { resolve } from './resolve.js';
import type { PartSummary, Recognition } from './types.js';
import { featureGraph, recognitionGraph } from './write-graph.js';

export interface RecognizeOptions {
  /** False stores only what compound rules read, for a store that is about to be thrown away. */
  readonly keep?: boolean;
  /** The summaries of the parts, which are else read from the store. */
  readonly parts?: readonly PartSummary[];
}

/** A query that names the other things that recognition writes. */
const BEYOND_FEATURES = /alternative|form|pattern|LOST_TO|HAS_MEMBER/i;

/**
 * Runs the rules on stored parts, and stores and returns what they find. Each rule runs once for the whole batch.
 * The parts must hold no earlier result: remove `RECOGNITION_LABELS` first.
 */
export async function recognize(
  transaction: RuleGraph & Pick<Transaction, 'insert'>,
  partIds: readonly string[],
  rules: readonly Rule[],
  { keep = true, parts: given }: RecognizeOptions = {},
): Promise<Recognition[]> {
  const ofKind = (kind: RuleKind): Rule[] => rules.filter((rule) => rule.kind === kind);
  const parts = given ?? (await readParts(transaction, partIds));
  const candidates = await propose(transaction, ofKind('feature'), parts);
  const forms = await propose(transaction, ofKind('form'), parts);
  const found = parts.map((part, i): Recognition => {
    const chosen = resolve(candidates[i]);
    const features = relateFeatures([...chosen, ...nestedIn(chosen, candidates[i], rules)], part);
    return {
      part,
      features,
      alternatives: alternativesOf(candidates[i], features, part),
      forms: relateForms(forms[i], part),
      patterns: findPatterns(features, part),
    };
  });
  const whole = keep || ofKind('compound').some(({ query }) => BEYOND_FEATURES.test(query));
  await transaction.insert(whole ? recognitionGraph(found) : featureGraph(found.flatMap(({ features }) => features)));

  const compounds = await proposeCompounds(
    transaction,
    ofKind('compound'),
    parts,
    found.map(({ features }) => features),
  );
  if (keep) await transaction.insert(featureGraph(compounds.flat()));
  return found.map((result, i) => ({ ...result, features: [...result.features, ...compounds[i]] }));
}
