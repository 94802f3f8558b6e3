import type { Command } from 'commander';
import type { FaceExplanation } from '../../features/explain.js';
import type { ReportedFeature } from '../../features/report.js';
import { eachModel } from '../../pipeline/each-model.js';
import type { FeatureReport } from '../../pipeline/readings/features.js';
import type { InputOptions, Outcome } from '../../pipeline/types.js';
import { addInputs, type FormatOption, parseFaces } from '../options.js';
import { printResults, type View } from '../output.js';
import { showProgress } from '../progress.js';
import { addRuleOptions } from '../rule-options.js';
import type { Section } from '../table.js';
import { warn } from '../terminal.js';

interface Flags extends InputOptions, FormatOption {
  readonly explain?: boolean;
  readonly faces?: readonly number[];
}

/** An id without its part's, such as `feature3`. */
const short = (id: string | null): string | null => id?.slice(id.lastIndexOf('/') + 1) ?? null;

const MEMBERS_SHOWN = 4;
const firstFew = (ids: readonly string[]): string =>
  ids.slice(0, MEMBERS_SHOWN).map(short).join(', ') + (ids.length > MEMBERS_SHOWN ? ', …' : '');

/** Directions and other lists would crowd a table, and stand in the JSON. */
const scalars = (parameters: object): object =>
  Object.fromEntries(Object.entries(parameters).filter(([, value]) => !Array.isArray(value)));

function explanationRows({ faces, surface, status, claims }: FaceExplanation): object[] {
  if (claims.length === 0)
    return [{ faces, surface, status, id: null, rule: null, role: null, rank: null, reason: 'no rule matches it' }];
  return claims.map(({ id, rule, role, rank, reason, chosen }) => ({
    faces,
    surface,
    status: chosen ? status : 'rejected',
    id: short(id),
    rule,
    role,
    rank,
    reason,
  }));
}

function sections(result: FeatureReport): Section[] {
  const names = new Map(result.parts.map(({ id, name }) => [id, name]));
  const part = (id: string): object => (names.size > 1 ? { part: names.get(id) } : {});
  const featureRow = ({ id, part: partId, type, rule, faces, parent, parameters }: ReportedFeature): object => ({
    ...part(partId),
    id: short(id),
    type,
    rule,
    faces: faces.length,
    parent: short(parent),
    dimensions: scalars(parameters),
  });
  const others = [
    {
      title: 'Patterns',
      rows: result.patterns.map((each) => ({
        ...part(each.part),
        type: each.type,
        members: firstFew(each.members),
        dimensions: scalars(each.parameters),
      })),
    },
    {
      title: 'Unexplained faces',
      rows: result.unexplained.map((each) => ({
        ...part(each.part),
        faces: each.faces,
        surface: each.surface,
        area: each.area,
      })),
    },
    {
      title: 'Explanation',
      rows: (result.explanation ?? []).flatMap((each) =>
        explanationRows(each).map((row) => ({ ...part(each.part), ...row })),
      ),
    },
  ];
  return [
    { title: 'Features', rows: result.features.map(featureRow) },
    ...others.filter(({ rows }) => rows.length > 0),
  ];
}

/** One row a feature, with a column for each dimension. */
function rows({ parts, features }: FeatureReport): object[] {
  const names = new Map(parts.map(({ id, name }) => [id, name]));
  return features.map(({ parameters, roles, context, position: [x, y, z], ...rest }) => {
    const fixed = { ...rest, partName: names.get(rest.part), x, y, z };
    // Spreading twice puts the fixed columns first, and keeps a dimension of the same name from replacing one.
    return { ...fixed, ...parameters, ...fixed };
  });
}

export const view: View<FeatureReport> = { rows, sections };

/** Warns of the numbers given to `--faces` that an input does not have. */
async function* checked(
  outcomes: AsyncIterable<Outcome<FeatureReport>>,
  wanted: readonly number[] = [],
): AsyncGenerator<Outcome<FeatureReport>> {
  for await (const outcome of outcomes) {
    const missing =
      'error' in outcome ? [] : wanted.filter((id) => !outcome.explanation?.some(({ faces }) => faces.includes(id)));
    if (missing.length > 0) warn(`${outcome.file} has no face #${missing.join(', #')}; --explain lists its faces.`);
    yield outcome;
  }
}

export function define(command: Command): void {
  addRuleOptions(addInputs(command))
    .option('--explain', 'say why each face got its feature, and which other readings lost')
    .option('--faces <numbers>', 'explain only the faces with these STEP entity numbers, such as 12,40', parseFaces)
    .action((inputs: string[], { faces, ...flags }: Flags) =>
      printResults(
        checked(
          eachModel('features', inputs, { ...flags, explain: faces ?? flags.explain, onProgress: showProgress() }),
          faces,
        ),
        view,
        flags.format,
      ),
    );
}
