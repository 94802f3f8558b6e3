// The plan of one part: stock, ways to cut each feature, an interpretation, its operations and their order.
import type { Face } from '../brep/types.js';
import { distinct, groupBy } from '../collections.js';
import { roundDirection, roundLength, roundPoint } from '../features/order.js';
import type { Feature } from '../features/types.js';
import type { Frame } from '../geometry/frame.js';
import { remembering } from '../geometry/memo.js';
import { volumeOf } from '../graph/facts/stock/stock.js';
import { profileOf } from '../graph/facts/turning/profile.js';
import { faceIndex } from '../graph/ids.js';
import type { Cut, Target } from './cut.js';
import { cycleFinding, targetFindings } from './findings.js';
import { interpret } from './interpret.js';
import { processOf } from './operations.js';
import type { PartInput } from './part-input.js';
import { Holdings, removedPoints } from './removed.js';
import { requirementOf } from './requirements.js';
import { changesOf } from './route/cost.js';
import { sequence } from './sequence.js';
import type { Settings } from './settings.js';
import { listVolumes, routeSheet } from './sheet.js';
import { materialOf } from './shop.js';
import type { PartPlan, PlanFinding, ProcessPlan } from './types.js';
import { Workpiece } from './volumes/workpiece.js';
import { Ways } from './ways.js';

const TURNED_TYPES = ['outer_diameter', 'outer_diameter_to_shoulder', 'revolved_flat', 'general_revolution'];

/** Whatever is cut from a bar may be turned where the spinning part leaves room. */
function turningAxis({ solid, features }: PartInput, { stock }: Workpiece): Frame | undefined {
  if (features.some(({ type }) => TURNED_TYPES.includes(type))) return profileOf(solid)?.frame;
  return stock.shape === 'bar' ? stock.frame : undefined;
}

/** Each feature, without the faces that a child takes from it, and each face that is in none. */
function targetsOf({ solid, features }: PartInput, work: Workpiece): Target[] {
  const witnessesOf = remembering((face: Face) => work.witnessesOf(face));
  const targetOf = (feature: Feature | null, faces: readonly Face[]): Target => ({
    feature,
    faces,
    witnesses: faces.flatMap(witnessesOf),
  });
  const simple = features.filter(({ members }) => members.length === 0);
  const children = groupBy(simple, ({ parent }) => parent);
  const targets = simple.map((feature) => {
    const taken = (children.get(feature.id) ?? []).flatMap(({ faces }) => faces);
    const own = feature.faces.filter((face) => !taken.includes(face));
    return targetOf(
      feature,
      (own.length > 0 ? own : feature.faces).map((face) => solid.faces[faceIndex(face)]),
    );
  });
  const explained = new Set(targets.flatMap(({ faces }) => faces));
  return [...targets, ...solid.faces.filter((face) => !explained.has(face)).map((face) => targetOf(null, [face]))];
}

/** These features, and the compound features that have some or all of those as members. */
function withCompounds({ features }: PartInput, ids: readonly string[], rule: 'some' | 'every'): string[] {
  return features
    .filter(
      ({ id, members }) => ids.includes(id) || (members.length > 0 && members[rule]((member) => ids.includes(member))),
    )
    .map(({ id }) => id);
}

function stockReport({ stock: { shape, size, frame } }: Workpiece): PartPlan['stock'] {
  return {
    shape,
    size: roundPoint(size),
    center: roundPoint(frame.origin),
    xAxis: roundDirection(frame.x),
    zAxis: roundDirection(frame.z),
  };
}

/** Without repeats, which come where one feature has several cuts in a cycle. */
const once = (findings: readonly PlanFinding[]): PlanFinding[] => [
  ...new Map(findings.map((each) => [each.message, each])).values(),
];

export function planPart(part: PartInput, settings: Settings): ProcessPlan {
  const { shop, table } = settings;
  const material = settings.material ?? materialOf(shop, part.material ?? '') ?? shop.defaults.material;
  const work = new Workpiece(part.name, part.solid, settings.stock);
  const targets = targetsOf(part, work);
  const ways = new Ways(shop, work, turningAxis(part, work));
  // What has no approach of its own comes last, and can follow its neighbours.
  const follows = ({ feature }: Target): number => Number(!feature?.approach.length);
  const choices = targets.toSorted((a, b) => follows(a) - follows(b)).flatMap((target) => ways.choices(target));

  const holdings = new Holdings(removedPoints(work));
  const process = remembering((cut: Cut) => {
    const faces = distinct(cut.made.map(({ face }) => face));
    return processOf(shop, material, cut, requirementOf(shop, part.stated, table, cut.target.feature, faces));
  });
  const found = interpret(shop, work, holdings, choices, process);
  const routed = found.processes.filter(({ scheme }) => scheme);
  const { steps, cost, optimal, cycles } = sequence(shop, part, routed);

  const volumes = listVolumes(part, choices, found);
  const byTarget = groupBy(found.processes, ({ cut }) => cut.target);
  const findings = [
    ...distinct([...targets, ...byTarget.keys()]).flatMap((target) =>
      targetFindings(shop, part, target, byTarget.get(target) ?? []),
    ),
    ...once(cycles.map((cycle) => cycleFinding(part, cycle))),
  ];
  const unreachable = findings.flatMap(({ kind, features }) => (kind === 'unreachable' ? features : []));
  const uncut = targets.flatMap(({ feature, witnesses }) => (feature && witnesses.length === 0 ? [feature.id] : []));
  const best = found.best.map(({ setups, operations, volumes: own }) => ({
    setups,
    operations,
    volumes: own.flatMap((i) => volumes.get(found.volumes[i])?.id ?? []),
  }));
  const summary: PartPlan = {
    id: part.id,
    name: part.name,
    material,
    stock: stockReport(work),
    removedVolume: roundLength(Math.max(0, volumeOf(work.stock) - part.solid.volume)),
    coverage: roundLength(holdings.share(found.best[0].volumes.map((i) => found.volumes[i]))),
    routedCoverage: roundLength(holdings.share(routed.map(({ cut }) => cut.volume))),
    interpretations: { count: found.count, exact: found.exact, best },
    changes: changesOf(steps.map(({ resource }) => resource)),
    cost: roundLength(cost),
    search: optimal ? 'exact' : 'beam',
  };
  return {
    ...routeSheet(part, steps, volumes),
    unreachable: withCompounds(part, unreachable, 'some'),
    onStock: withCompounds(part, uncut, 'every'),
    cost: summary.cost,
    optimal,
    parts: [summary],
    findings,
    volumes: [...volumes.values()],
    patterns: part.patterns,
  };
}
