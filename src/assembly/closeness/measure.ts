// How closely one face follows another, from points spread evenly over the smaller of them.
import { sum, sumOf } from '../../collections.js';
import { pointGapSquared } from '../../geometry/box-tree.js';
import { directionToWorld, pointToWorld } from '../../geometry/frame.js';
import { angleBetween, dot, sub, toDegrees, toRadians, type Vec3 } from '../../geometry/vector.js';
import { ROUNDING, rounded } from '../rounding.js';
import { type Approach, approachFrom, descend, meetingPoint } from '../space/approach.js';
import { type Couple, equalInArea, nearestAcross, swap } from '../space/couple.js';
import type { Spot } from '../space/foot.js';
import type { Closeness, DuplicateLimits } from '../types.js';

/** Most couples are refused on this many samples. */
const FIRST_SAMPLES = 32;
/** Degrees by which the mean angle over those may differ from the mean over all. */
const FIRST_ANGLE_SLACK = 8;
/** Samples by the length of the face's diagonal in mm. Distances vary little over a small face, so fewer serve. */
const SAMPLE_COUNTS = [
  { upTo: 5, count: 128 },
  { upTo: 25, count: 256 },
  { upTo: Infinity, count: 512 },
];
/** Percent. Faces with less than this across from each other lie side by side. The first samples can tell that. */
const LEAST_FACING = 10;
/** Degrees. Faces at this angle or less cannot look at each other, so they are not asked to. */
const RIGHT_ANGLE = 90;
const GAP_ROUNDS = 20;
/** mm. Distances that vary by less are constant, and their spread is one number. */
const CONSTANT = 1e-3;
/** Lines from face to face along which other parts are looked for. */
const SIGHT_LINES = 8;

export type SearchLimits = Pick<DuplicateLimits, 'distance' | 'angle' | 'orientation'> & { readonly tolerance: number };

export interface Measured extends Closeness {
  /** From one face straight across to the other, in the coordinates of `a`. */
  readonly sightLines: readonly (readonly [Vec3, Vec3])[];
}

interface Reading extends Approach {
  readonly angle: number;
  readonly facing: boolean;
}

function read(couple: Couple, { point, normal }: Spot, tolerance: number): Reading {
  const across = nearestAcross(couple, point);
  const facing = across.square && across.height >= -tolerance && dot(sub(across.point, point), normal) >= -tolerance;
  return { point, across, angle: toDegrees(angleBetween(normal, across.normal)), facing };
}

const meanOf = (readings: readonly Reading[], value: (reading: Reading) => number): number =>
  sumOf(readings, value) / readings.length;

const meanAngle = (readings: readonly Reading[]): number => meanOf(readings, ({ angle }) => angle);

/** The mean normal of `a` bounds its mean angle to a plane, and to the normals of a cylinder, without any search. */
function turnedAway({ a, b, toB }: Couple, { angle, orientation }: SearchLimits): boolean {
  const { surface, sense } = b.face;
  if (surface.kind !== 'plane' && surface.kind !== 'cylinder') return false;
  const slack = toRadians(angle + (a.face.type === 'plane' ? ROUNDING : FIRST_ANGLE_SLACK));
  const along = dot(directionToWorld(toB, a.meanNormal), surface.frame.z);
  // Sines and cosines change no faster than their angles.
  if (surface.kind === 'cylinder') return Math.abs(along) > Math.sin(toRadians(orientation)) + slack;
  return orientation % 180 === 0 && Math.abs((sense ? along : -along) - Math.cos(toRadians(orientation))) > slack;
}

/** Needs no search of the boundary, which is what most of a full reading costs. */
function looksAt({ b, toB }: Couple, { point, normal }: Spot, tolerance: number): boolean {
  const foot = b.foot(pointToWorld(toB, point));
  if (foot.height < -tolerance || dot(directionToWorld(toB, normal), foot.normal) > 0) return false;
  return pointGapSquared(b.face.box, foot.point) <= tolerance ** 2 && b.holds(foot);
}

const closest = <T extends Approach>(approaches: readonly T[]): T =>
  approaches.reduce((best, next) => (next.across.distance < best.across.distance ? next : best));

/** The least distance between the faces. It may lie on the boundary of either, or inside both. */
function leastGap(couple: Couple, readings: readonly Reading[]): number {
  const { a, b, toA } = couple;
  const best = closest(readings);
  const parallel = a.face.type === 'plane' && b.face.type === 'plane' && rounded(best.angle) % 180 === 0;
  if (parallel && best.across.square) return best.across.distance;
  const corners = [a.corners, b.corners.map((corner) => pointToWorld(toA, corner))]
    .filter((points) => points.length > 0)
    .map((points) => closest(points.map((point) => approachFrom(couple, point))));
  const starts = [best, approachFrom(couple, meetingPoint(couple)), ...corners];
  return closest(starts.map((start) => descend(couple, start, GAP_ROUNDS))).across.distance;
}

function spreadOf(readings: readonly Reading[], meanGap: number): number[] {
  const deviations = Float64Array.from(readings, ({ across }) => Math.abs(across.distance - meanGap)).sort();
  if (deviations[deviations.length - 1] < CONSTANT) return [0];
  return Array.from({ length: 100 }, (_, i) => rounded(deviations[Math.ceil(((i + 1) * deviations.length) / 100) - 1]));
}

/** From the points of `a`. Null if the faces are too far apart, at the wrong angle, or do not face each other. */
function measureFrom(couple: Couple, limits: SearchLimits): Measured | null {
  const { a } = couple;
  const { tolerance, orientation } = limits;
  const mustFace = orientation > RIGHT_ANGLE;
  if (turnedAway(couple, limits)) return null;
  const first = a.samples(FIRST_SAMPLES);
  if (first.length === 0 || (mustFace && !first.some((spot) => looksAt(couple, spot, tolerance)))) return null;
  const readings = first.map((spot) => read(couple, spot, tolerance));
  if (Math.abs(meanAngle(readings) - orientation) > limits.angle + FIRST_ANGLE_SLACK) return null;
  const least = leastGap(couple, readings);
  if (rounded(least) > limits.distance) return null;

  const count = SAMPLE_COUNTS.find(({ upTo }) => a.size <= upTo)?.count ?? FIRST_SAMPLES;
  for (const spot of a.samples(count).slice(first.length)) readings.push(read(couple, spot, tolerance));
  const facing = readings.filter((reading) => reading.facing);
  const meanGap = meanOf(readings, ({ across }) => across.distance);
  const measured: Measured = {
    gap: rounded(Math.min(least, closest(readings).across.distance)),
    meanGap: rounded(meanGap),
    angle: rounded(meanAngle(readings)),
    facing: Math.round((100 * facing.length) / readings.length),
    area: a.face.area,
    spread: spreadOf(readings, meanGap),
    sightLines: facing.slice(0, SIGHT_LINES).map(({ point, across }) => [point, across.point]),
  };
  const wanted = rounded(Math.abs(measured.angle - orientation)) <= limits.angle;
  return wanted && (!mustFace || measured.facing >= LEAST_FACING) ? measured : null;
}

function measureFromOther(couple: Couple, limits: SearchLimits): Measured | null {
  const measured = measureFrom(swap(couple), limits);
  const moved = (point: Vec3): Vec3 => pointToWorld(couple.toA, point);
  return measured && { ...measured, sightLines: measured.sightLines.map(([from, to]) => [moved(from), moved(to)]) };
}

const meanSpread = ({ spread }: Closeness): number => sum(spread) / spread.length;

/** Of two equal faces either is the smaller, so both are measured, and the one that follows more closely counts. */
export function measureCloseness(couple: Couple, limits: SearchLimits): Measured | null {
  if (!equalInArea(couple)) {
    return couple.a.face.area < couple.b.face.area ? measureFrom(couple, limits) : measureFromOther(couple, limits);
  }
  const [one, other] = [measureFrom(couple, limits), measureFromOther(couple, limits)];
  if (!one || !other) return one ?? other;
  const order = meanSpread(one) - meanSpread(other) || one.meanGap - other.meanGap || other.facing - one.facing;
  return order <= 0 ? one : other;
}
