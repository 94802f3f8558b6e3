// From the operations of each cut to a route: what must come before what, what is cut in one pass, and the order.
import type { Face } from '../brep/types.js';
import { distinct, groupBy } from '../collections.js';
import type { Feature } from '../features/types.js';
import { remembering } from '../geometry/memo.js';
import { dot } from '../geometry/vector.js';
import { bordersOf, neighboursOf } from '../graph/facts/boundary.js';
import { faceIndex } from '../graph/ids.js';
import type { Process } from './operations.js';
import type { PartInput } from './part-input.js';
import type { Resource } from './route/cost.js';
import { type Precedence, withoutCycles } from './route/precedence.js';
import { type Element, findRoute } from './route/search.js';
import type { Shape, Shop } from './shop.js';

/** One operation, on all the cuts that are made in one pass. */
export interface Step {
  readonly processes: readonly Process[];
  /** Which of their scheme's operations it is. */
  readonly stage: number;
  readonly resource: Resource;
  /** Positions in the route. */
  readonly after: readonly number[];
}

export interface Sequence {
  readonly steps: readonly Step[];
  readonly cost: number;
  readonly optimal: boolean;
  readonly cycles: readonly (readonly Precedence<Process>[])[];
}

const TURNED: readonly Shape[] = ['turned', 'bore', 'turned_groove'];
/** The order of the cuts of one feature. Shapes that are not listed come first. */
const LATER: readonly Shape[] = [
  'hole',
  'counterbore',
  'bore',
  'turned_groove',
  'recess',
  'undercut',
  'surface',
  'countersink',
  'edge',
];
/** This link is only a habit of the shop, and gives way to the others without a word. */
const TURNED_FIRST = 'is turned before';
const AFTER_THEIR_FACES = ['hole', 'chamfer', 'fillet'];

export const facesOf = ({ cut }: Process): Face[] => distinct(cut.made.map(({ face }) => face));
const featureOf = ({ cut }: Process): Feature | null => cut.target.feature;

const isTurned = ({ cut }: Process): boolean => TURNED.includes(cut.shape);
const sameSide = (a: Process, b: Process): boolean => a.cut.volume.view === b.cut.volume.view;

/** Whether `a` makes a face beside those of `b`, that looks towards the tool of `b`. */
function facesTool(a: Process, b: Process): boolean {
  const { frame, work } = b.cut.volume.view;
  const beside = facesOf(b).flatMap((face) => neighboursOf(bordersOf(work.solid, face)));
  return a.cut.made.some(({ face, normal }) => dot(normal, frame.z) > Math.SQRT1_2 && beside.includes(face));
}

function isEarlierCut(a: Process, b: Process): boolean {
  if (featureOf(b)?.type !== 'hole' && !sameSide(a, b)) return false;
  if (isTurned(b) && !a.cut.onAxis) return false;
  return LATER.indexOf(a.cut.shape) < LATER.indexOf(b.cut.shape);
}

/** Turning comes before what is off the axis, and before drilling from the same end. */
const isTurnedBefore = (a: Process, b: Process): boolean =>
  b.cut.onAxis ? a.cut.shape === 'turned' && b.cut.shape === 'hole' && sameSide(a, b) : isTurned(a);

/** The most important first, since the last link of a cycle is the one that is dropped. */
function precedences({ solid, stated }: PartInput, all: readonly Process[]): Precedence<Process>[] {
  const byFeature = groupBy(all, (process) => featureOf(process)?.id);
  const ofFeature = (id: string | null | undefined): Process[] => (id ? (byFeature.get(id) ?? []) : []);
  const makers = solid.faces.map((): Process[] => []);
  for (const process of all) for (const { index } of facesOf(process)) makers[index].push(process);
  const othersMaking = (faces: readonly number[], { cut }: Process): Process[] =>
    distinct(faces.flatMap((face) => makers[face])).filter((other) => other.cut.target !== cut.target);

  // What is made from the far side is no concern, and a lathe does not wait for a mill.
  const isInWay = (other: Process, process: Process): boolean =>
    (other.cut.onAxis || !isTurned(process)) && (sameSide(other, process) || facesTool(other, process));
  const parents = (process: Process): Process[] =>
    ofFeature(featureOf(process)?.parent).filter((other) => isInWay(other, process));
  const datums = (process: Process): Process[] => {
    const own = stated.filter(({ faces }) => facesOf(process).some(({ index }) => faces.includes(index)));
    return othersMaking(
      own.flatMap((each) => each.datums),
      process,
    );
  };
  // A hole waits for the face that it starts on, and a chamfer or fillet for those that its setup cuts beside it.
  const grounds = (process: Process): Process[] => {
    const feature = featureOf(process);
    if (!feature || !AFTER_THEIR_FACES.includes(feature.type)) return [];
    const { entrance = [], support = [] } = feature.context;
    return othersMaking([...entrance, ...support].map(faceIndex), process).filter(
      (other) =>
        !AFTER_THEIR_FACES.includes(featureOf(other)?.type ?? '') &&
        (isTurned(other) || !process.cut.onAxis) &&
        (feature.type === 'hole' ? isInWay(other, process) : sameSide(other, process)),
    );
  };
  const links = (reason: string, earlier: (process: Process) => readonly Process[]): Precedence<Process>[] =>
    all.flatMap((after) =>
      earlier(after)
        .filter((before) => before.cut.volume !== after.cut.volume)
        .map((before) => ({ before, after, reason })),
    );
  return [
    ...links('is an earlier cut of', (after) =>
      ofFeature(featureOf(after)?.id).filter((it) => isEarlierCut(it, after)),
    ),
    ...links('is the parent of', parents),
    ...links('is a datum of', datums),
    ...links('makes a face for', grounds),
    ...links(TURNED_FIRST, (after) => all.filter((before) => isTurnedBefore(before, after))),
  ];
}

const keyOf = ({ machine, direction, tool }: Resource): string => JSON.stringify([machine, direction, tool]);

/** The resources of each operation that suit all of these. */
const sharedResources = (pass: readonly Process[]): Resource[][] =>
  pass[0].resources.map((first, stage) =>
    first.filter((resource) =>
      pass.every(({ resources }) => resources[stage].some((other) => keyOf(other) === keyOf(resource))),
    ),
  );

type Earlier = ReadonlyMap<Process, readonly Precedence<Process>[]>;

/** Whether any of `from` must wait for any of `to`, given the passes so far. */
function waitsFor(from: Process[], to: Process[], earlier: Earlier, passOf: ReadonlyMap<Process, Process[]>): boolean {
  const reached = new Set([from]);
  for (const pass of reached) {
    for (const { before } of pass.flatMap((process) => earlier.get(process) ?? []))
      reached.add(passOf.get(before) as Process[]);
  }
  return reached.has(to);
}

/** Cuts are one pass if they share a scheme and a tool, and a volume, a feature, a pattern or all their circumstances. */
function passesOf(input: PartInput, all: readonly Process[], earlier: Earlier): Process[][] {
  const patterns = new Map(input.patterns.flatMap(({ id, members }) => members.map((member) => [member, id])));
  const familyOf = (process: Process): string | undefined =>
    patterns.get(featureOf(process)?.id ?? '') ?? featureOf(process)?.id;
  const passOf = new Map(all.map((process) => [process, [process]]));
  const kindOf = remembering((process: Process) => JSON.stringify([featureOf(process)?.type, process.resources]));
  const awaited = (process: Process): unknown[] =>
    distinct((earlier.get(process) ?? []).map(({ before }) => passOf.get(before)));
  const alike = (a: Process, b: Process): boolean => {
    if (kindOf(a) !== kindOf(b)) return false;
    const [first, second] = [awaited(a), awaited(b)];
    return first.length === second.length && first.every((pass) => second.includes(pass));
  };
  const related = (a: Process, b: Process): boolean =>
    a.scheme === b.scheme &&
    sameSide(a, b) &&
    (a.cut.volume === b.cut.volume || familyOf(a) === familyOf(b) || alike(a, b));
  const passes: Process[][] = [];
  for (const [process, alone] of passOf) {
    const pass = passes.find(
      (each) =>
        each.some((other) => related(other, process)) &&
        sharedResources([...each, process]).every(({ length }) => length > 0) &&
        !waitsFor(each, alone, earlier, passOf) &&
        !waitsFor(alone, each, earlier, passOf),
    );
    if (pass) pass.push(process);
    else passes.push(alone);
    passOf.set(process, pass ?? alone);
  }
  return passes;
}

/** Where the order costs nothing, a mill works from the top down, and a lathe from its longest cut to its shortest. */
const heightOrder = ({ cut }: Process): number => (TURNED.includes(cut.shape) ? cut.volume.floor : -cut.volume.floor);

/** Every process must have a scheme. */
export function sequence(shop: Shop, input: PartInput, processes: readonly Process[]): Sequence {
  const { kept, cycles } = withoutCycles(precedences(input, processes));
  const earlier = groupBy(kept, ({ after }) => after);
  const stages = passesOf(
    input,
    processes.toSorted(
      (a, b) => LATER.indexOf(a.cut.shape) - LATER.indexOf(b.cut.shape) || heightOrder(a) - heightOrder(b),
    ),
    earlier,
  ).flatMap((pass) => sharedResources(pass).map((options, stage) => ({ pass, stage, options })));
  const lastOf = new Map(stages.flatMap(({ pass }, i) => pass.map((process) => [process, i])));
  const elements = stages.map(({ pass, stage, options }, i): Element => {
    const before = pass
      .flatMap((process) => earlier.get(process) ?? [])
      .map((link) => lastOf.get(link.before) as number);
    return { options, after: stage > 0 ? [i - 1] : distinct(before) };
  });
  const { steps, cost, optimal } = findRoute(elements, shop.routeWeights);
  const positions = new Map(steps.map(({ element }, i) => [element, i]));
  return {
    steps: steps.map(({ element, resource }) => ({
      processes: stages[element].pass,
      stage: stages[element].stage,
      resource,
      after: elements[element].after.map((other) => positions.get(other) as number).sort((a, b) => a - b),
    })),
    cost,
    optimal,
    cycles: cycles.filter((cycle) => cycle.at(-1)?.reason !== TURNED_FIRST),
  };
}
