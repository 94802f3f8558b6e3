// Profiles that are not convex, such as an L or a T, traced from wall to wall across edges that run along the sweep.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { parallel } from '../../../geometry/same-surface.js';
import { dot, negate, reject, toDegrees, type Vec3 } from '../../../geometry/vector.js';
import { type Border, bordersOf, planeNormal } from '../boundary.js';
import { groupByDirection, RIGHT_ANGLE } from '../stock/frames.js';
import { slackOf } from '../stock/stock.js';
import { isInside } from './corners.js';
import { type HalfSpace, heightIn } from './half-space.js';
import { polygonsOf } from './material.js';
import type { Profile, Segment } from './profile.js';
import { wallsOf } from './remnants.js';
import { arcThrough } from './walls.js';

export interface Traced {
  readonly up: Vec3;
  readonly profile: Profile;
}

/** A face, and the edge by which the profile leaves it. */
interface Step {
  readonly face: Face;
  readonly exit: Border;
}

/** The most walls in an open profile. It bounds the walk from each face. */
const LONGEST_OPEN = 32;
/** Degrees. Edges within this of tangent are smooth, and the turns of a profile add up to within this. */
const ANGLE_SLACK = 2;

function isSweptAlong({ surface }: Face, up: Vec3): boolean {
  if (surface.kind === 'plane') return Math.abs(dot(surface.frame.z, up)) <= RIGHT_ANGLE;
  if (surface.kind === 'cylinder') return parallel(surface.frame.z, up);
  return surface.kind === 'extrusion' && parallel(surface.direction, up);
}

/** Seen from the air, a face lies left of its loop, so an anticlockwise profile leaves it by an edge that runs down. */
function stepsAlong(solid: Solid, edges: Solid['edges'], up: Vec3): Map<Face, Step> {
  const steps = new Map<Face, Step>();
  for (const edge of edges) {
    if (edge.right === null) continue;
    const forward = dot(edge.end, up) < dot(edge.start, up);
    const [face, neighbour] = (forward ? [edge.left, edge.right] : [edge.right, edge.left]).map((i) => solid.faces[i]);
    const longest = edge.length > (steps.get(face)?.exit.edge.length ?? 0);
    if (longest && isSweptAlong(face, up) && isSweptAlong(neighbour, up)) {
      steps.set(face, { face, exit: { edge, forward, neighbour, inner: false } });
    }
  }
  return steps;
}

function segmentOf(solid: Solid, before: Step, { face, exit }: Step, up: Vec3): Segment {
  const [start, end] = [before.exit, exit].map(({ edge }) => reject(edge.start, up));
  const plain = { faces: [face], start, end, heading: 0, turn: 0, radius: 0 };
  const { surface, sense } = face;
  const normal = planeNormal(face);
  if (normal) return { ...plain, front: { normal, offset: dot(normal, face.centroid) } };
  if (surface.kind !== 'cylinder') return plain;
  const { from, to } = arcThrough(surface.frame, surface.radius, polygonsOf(face, solid)[0].points);
  if (sense) return { ...plain, radius: -surface.radius, turn: from - to };
  return { ...plain, radius: surface.radius, turn: to - from, centre: reject(surface.frame.origin, up) };
}

/** Whether the steps after the first bound a convex volume, of air or of material. There is then nothing to trace. */
function isPlain(solid: Solid, path: readonly Step[], closed: boolean): boolean {
  const walls = wallsOf(solid);
  const steps = path.slice(1);
  const angles = (closed ? steps : steps.slice(0, -1)).map(({ exit }) => exit.edge.angle);
  if (steps.every(({ face }) => face.type === 'plane') && angles.every((angle) => angle < 180)) return true;
  return steps.every(({ face }) => walls[face.index]) && angles.every((angle) => angle > 180 - ANGLE_SLACK);
}

/** The profile of every step but the first, which only leads into it. */
function profileAlong(solid: Solid, path: readonly Step[], up: Vec3, closed: boolean): Profile {
  const steps = path.slice(1);
  const angles = steps.map(({ exit }) => 360 - exit.edge.angle);
  return {
    segments: steps.map((step, i) => segmentOf(solid, path[i], step, up)),
    angles: closed ? angles : angles.slice(0, -1),
    closed,
  };
}

/** Degrees to the left. */
const turningOf = ({ segments, angles }: Profile): number =>
  segments.reduce((sum, { turn }) => sum + toDegrees(turn), 0) + angles.reduce((sum, angle) => sum + 180 - angle, 0);

function rings(solid: Solid, steps: ReadonlyMap<Face, Step>, up: Vec3): Profile[] {
  const seen = new Set<Step>();
  const found: Profile[] = [];
  for (const first of steps.values()) {
    const path: Step[] = [];
    let step: Step | undefined = first;
    for (; step && !seen.has(step); step = steps.get(step.exit.neighbour)) {
      seen.add(step);
      path.push(step);
    }
    const ring = step && path.includes(step) ? [...path.slice(path.indexOf(step)), step] : undefined;
    if (ring && !isPlain(solid, ring, true)) found.push(profileAlong(solid, ring, up, true));
  }
  // A ring about air encloses a positive area; one about material, a negative one.
  return found.filter((ring) => turningOf(ring) > 0);
}

/** A chamfer or a round on a slot's rim. */
function easesRim(face: Face, inner: Border, mouth: HalfSpace): boolean {
  const normal = planeNormal(face);
  return normal ? inner.edge.convexity === 'convex' && dot(normal, mouth.normal) > RIGHT_ANGLE : face.sense;
}

/** The walls below a plane, from one of its faces to another. */
function trough(solid: Solid, first: Step, steps: ReadonlyMap<Face, Step>, up: Vec3): Profile | undefined {
  const normal = planeNormal(first.face);
  if (!normal) return undefined;
  const mouth = { normal, offset: dot(normal, first.face.centroid) };
  const slack = slackOf(solid);
  const path = [first];
  for (
    let step = steps.get(first.exit.neighbour);
    step && path.length <= LONGEST_OPEN;
    step = steps.get(step.exit.neighbour)
  ) {
    if (path.includes(step)) return undefined;
    path.push(step);
    const height = heightIn(mouth, step.exit.edge.start);
    if (height < -slack) continue;
    const level =
      height <= slack && dot(planeNormal(step.exit.neighbour) ?? negate(normal), normal) > 1 - RIGHT_ANGLE ** 2;
    if (!level || path.length < 4) return undefined;
    if (easesRim(step.face, path[path.length - 2].exit, mouth)) path.pop();
    if (easesRim(path[1].face, path[1].exit, mouth)) path.shift();
    if (isPlain(solid, path, false)) return undefined;
    const profile = profileAlong(solid, path, up, false);
    return turningOf(profile) > 0 ? profile : undefined;
  }
  return undefined;
}

/** The planes square to the sweep that the walls stand on. */
export function floorsUnder(solid: Solid, { profile, up }: Traced): Face[] {
  const borders = flatMap(profile.segments, ({ faces }) => bordersOf(solid, faces[0]));
  const floors = borders.filter(({ edge, neighbour }) => {
    const normal = planeNormal(neighbour);
    return isInside(edge) && normal !== undefined && parallel(normal, up);
  });
  return [...new Set(floors.map(({ neighbour }) => neighbour))];
}

export function traceProfiles(solid: Solid): Traced[] {
  const straight = flatMap(solid.edges, (edge) =>
    edge.curve.kind === 'line' ? [{ edge, axis: edge.curve.direction }] : [],
  );
  return flatMap(groupByDirection(straight), (group) => {
    if (group.length < 2) return [];
    const up = group[0].axis;
    const steps = stepsAlong(
      solid,
      group.map(({ edge }) => edge),
      up,
    );
    const troughs = flatMap([...steps.values()], (step) => trough(solid, step, steps, up) ?? []);
    return [...rings(solid, steps, up), ...troughs].map((profile) => ({ up, profile }));
  });
}
