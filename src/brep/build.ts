// From the faces that a file gives to a measured solid.
import { flatMap } from '../collections.js';
import { InputError } from '../errors.js';
import { boxAround } from '../geometry/box.js';
import { clamp } from '../geometry/interval.js';
import { mean } from '../geometry/linear.js';
import { surfaceType } from '../geometry/surface.js';
import { ORIGIN, type Vec3 } from '../geometry/vector.js';
import { meetingOf } from './convexity.js';
import { faceBox } from './extent.js';
import { AREA, addIntegrals, FLUX, type Integrals, noIntegrals } from './integrals.js';
import { reverseFace, spanOf } from './loops.js';
import { areaCentroid, massOf } from './mass.js';
import { measureFace } from './measure.js';
import { type MergedEdge, type MergedFace, mergeTopology } from './merge.js';
import { orientLoops } from './orient.js';
import { measurePolygon } from './polygon.js';
import { recoverShapes } from './recover.js';
import { SEWING_GAP, sew } from './sew.js';
import { distanceToSpan, spanLength, spanPoint } from './span.js';
import { clearOfPoles } from './sphere-frame.js';
import { withoutStrayFaces } from './stray-faces.js';
import { ringsHole } from './trace.js';
import type { Edge, Face, Solid, SolidSource, SourceFace, Span } from './types.js';

/** mm. Files claim tolerances from 1e-15 to 0.1, and neither end describes their geometry. */
const TOLERANCES = [1e-5, 1e-2] as const;
/** Each round mends faces or shells that face the wrong way, or drops faces. Sound files need one. */
const MOST_ROUNDS = 4;
/** Relative. A sphere's loops of equal length are both rims, and neither rings a hole in the other. */
const EQUAL_LENGTH = 1e-3;
/** A shell with more unshared edges than this is open without further search. */
const MOST_LOOSE_EDGES = 500;

type Warn = (message: string) => void;

interface MeasuredFace extends Pick<Face, 'surface' | 'sense' | 'loops' | 'shell' | 'box'> {
  readonly members: readonly number[];
  readonly integrals: Integrals;
  /** The area in mm² that is within the file's tolerance. */
  readonly sliver: number;
}

interface Draft {
  readonly source: SolidSource;
  readonly faces: readonly MeasuredFace[];
  readonly edges: readonly MergedEdge[];
  readonly lengths: readonly number[];
  readonly reference: Vec3;
}

const innerLast = (loops: MergedFace['loops'], isInner: (loop: number) => boolean): Face['loops'] =>
  loops.length === 1
    ? [{ uses: loops[0], inner: false }]
    : loops.map((uses, i) => ({ uses, inner: isInner(i) })).sort((a, b) => Number(a.inner) - Number(b.inner));

const isStraight = (spans: readonly Span[]): boolean => spans.every(({ curve }) => curve.kind === 'line');

function measure({ members, loops }: MergedFace, draft: Omit<Draft, 'faces'>): MeasuredFace {
  const { surface: given, sense, shell } = draft.source.faces[members[0]];
  const spans = loops.map((uses) => uses.map((use) => spanOf(draft.edges, use)));
  const lengths = loops.map((uses) => uses.reduce((sum, use) => sum + draft.lengths[use.edge], 0));
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  const sliver = longest * Math.max(draft.source.tolerance, SEWING_GAP);
  if (given.kind === 'plane' && loops.length > 0 && spans.every(isStraight)) {
    const { integrals, holes, box } = measurePolygon(given, sense, spans, draft.reference);
    return { members, surface: given, sense, shell, loops: innerLast(loops, (i) => holes[i]), integrals, sliver, box };
  }
  const surface = given.kind === 'sphere' ? clearOfPoles(given, spans.flat()) : given;
  const { integrals, traces } = measureFace(surface, sense, spans, draft.reference, sliver);
  // Which loop of a sphere looks like a hole depends only on where the poles are.
  const sorted = innerLast(loops, (i) =>
    surface.kind === 'sphere' ? lengths[i] < longest * (1 - EQUAL_LENGTH) : ringsHole(traces[i], sense),
  );
  const box = integrals.every(Number.isFinite)
    ? faceBox(draft, { surface, sense, loops: sorted }, traces)
    : boxAround([]);
  return { members, surface, sense, shell, loops: sorted, integrals, sliver, box };
}

function draftOf(source: SolidSource): Draft {
  const { faces, edges } = mergeTopology(source);
  // Measuring from a point of the solid keeps the digits that a far origin would take.
  const reference = edges.length ? mean(edges.map((edge) => spanPoint(edge, 0))) : ORIGIN;
  const outline = { source, edges, lengths: edges.map(spanLength), reference };
  return { ...outline, faces: faces.map((face) => measure(face, outline)) };
}

/** Whether some edge has a face on one side only. Edges that merely are split differently on their two sides have both. */
function hasRim({ edges, source }: Draft): boolean {
  const loose = edges.filter((edge) => edge.right === null);
  const gap = Math.max(source.tolerance, SEWING_GAP);
  const covered = (edge: MergedEdge): boolean =>
    loose.some((other) => other !== edge && distanceToSpan(other, spanPoint(edge, 0.5)) <= gap);
  return loose.length > MOST_LOOSE_EDGES || !loose.every((edge) => spanLength(edge) <= 2 * gap || covered(edge));
}

/** The source with whatever the measurements contradict put right; undefined if they contradict nothing. */
function mended(draft: Draft, warn: Warn): SolidSource | undefined {
  const { source } = draft;
  const membersOf = (test: (face: MeasuredFace) => boolean): Set<number> =>
    new Set(flatMap(draft.faces.filter(test), (face) => face.members));
  const changing = (members: Set<number>, change: (face: SourceFace) => SourceFace): SolidSource => ({
    ...source,
    faces: source.faces.map((face, i) => (members.has(i) ? change(face) : face)),
  });

  // A sliver narrower than the sewing gap has had its two sides sewn together, and nothing is missing without it.
  const vanished = membersOf(({ surface, loops }) => surface.kind === 'plane' && !loops.length);
  const kept = source.faces.filter((face, i) => !(vanished.has(i) && face.loops.length));
  if (kept.length < source.faces.length) return { ...source, faces: kept };

  const broken = membersOf(({ integrals }) => !integrals.every(Number.isFinite));
  for (const i of broken)
    warn(`face #${source.faces[i].id} is left out: its loops bound nothing; export the part again`);
  if (broken.size) return { ...source, faces: source.faces.filter((_, i) => !broken.has(i)), incomplete: true };

  const backwards = membersOf(({ integrals, sliver }) => integrals[AREA] < -sliver);
  if (backwards.size) return changing(backwards, (face) => ({ ...face, sense: !face.sense }));

  const flux = new Map<number, number>();
  for (const { shell, integrals } of draft.faces) flux.set(shell, (flux.get(shell) ?? 0) + integrals[FLUX]);
  const insideOut = membersOf(({ shell }) => (shell ? -1 : 1) * (flux.get(shell) ?? 0) < 0);
  return insideOut.size && !hasRim(draft) ? changing(insideOut, reverseFace) : undefined;
}

function finish(draft: Draft): Solid {
  const { source, reference } = draft;
  const edges = draft.edges.map(
    (edge, index): Edge => ({
      index,
      ...edge,
      start: spanPoint(edge, 0),
      end: spanPoint(edge, 1),
      middle: spanPoint(edge, 0.5),
      length: draft.lengths[index],
      ...meetingOf(edge, draft.faces[edge.left], edge.right === null ? undefined : draft.faces[edge.right]),
    }),
  );
  const sums = noIntegrals();
  const faces = draft.faces.map(({ members, surface, sense, loops, shell, box, integrals, sliver }, index): Face => {
    addIntegrals(sums, integrals);
    const centroid = integrals[AREA] > sliver * Number.EPSILON ? areaCentroid(integrals, reference) : box.min;
    const stepIds = members.map((i) => source.faces[i].id);
    const area = Math.abs(integrals[AREA]);
    return { index, stepIds, type: surfaceType(surface), surface, sense, loops, area, centroid, box, shell };
  });
  const open = hasRim(draft);
  const { id: stepId, tolerance, incomplete, approximate } = source;
  const box = boxAround(flatMap(faces, (face) => [face.box.min, face.box.max]));
  const area = faces.reduce((sum, face) => sum + face.area, 0);
  return {
    stepId,
    faces,
    edges,
    area,
    ...massOf(sums, reference, open),
    box,
    tolerance,
    open,
    incomplete,
    approximate,
  };
}

function buildWithin(given: SolidSource, tolerance: number, warn: Warn): Solid {
  let source = orientLoops(recoverShapes(sew({ ...withoutStrayFaces(given, warn), tolerance })));
  for (let round = 1; source.faces.length; round++) {
    const draft = draftOf(source);
    const better = mended(draft, warn);
    if (!better || (round >= MOST_ROUNDS && better.faces.length === source.faces.length)) return finish(draft);
    source = better;
  }
  throw new InputError(`solid #${given.id} has no face that can be read`);
}

/** Recovers analytic shapes, merges split faces, classifies the edges and measures it all. */
export function buildSolid(given: SolidSource, warn: Warn): Solid {
  const solid = buildWithin(given, clamp(given.tolerance, ...TOLERANCES), warn);
  const loosest = TOLERANCES[1];
  if (!solid.open || solid.incomplete || solid.tolerance >= loosest) return solid;
  // A file's gaps may be wider than it claims. If sewing them loses a face, they were no gaps but a small part's edges.
  try {
    const sewn = buildWithin(given, loosest, () => {});
    return !sewn.open && sewn.volume > 0 && sewn.faces.length === solid.faces.length ? sewn : solid;
  } catch (error) {
    if (error instanceof InputError) return solid;
    throw error;
  }
}
