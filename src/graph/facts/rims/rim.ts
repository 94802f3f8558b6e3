import type { Face, Loop, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { clamp } from '../../../geometry/interval.js';
import { dot, toDegrees, type Vec3 } from '../../../geometry/vector.js';
import { type Border, bordersOf, lengthOf, loopBorders, planeNormal, turnsIn, turnsOut } from '../boundary.js';
import { blendsOf } from '../strips/blend.js';
import { cornersOf, crossing, farBorders, isLevel, type Wall, wallAt } from './walls.js';

/** The walls that rise from one loop of a planar face, or those that fall from it. */
export interface Rim {
  readonly face: Face;
  readonly loop: Loop;
  /** The face's outward normal. */
  readonly up: Vec3;
  readonly rises: boolean;
  /** The share of the loop's length that leads to walls. */
  readonly share: number;
  readonly walls: readonly Wall[];
  /** The blends and bevels between the face and the walls. */
  readonly transitions: readonly Face[];
  /** By wall: its borders at the other end. */
  readonly far: ReadonlyMap<Face, readonly Border[]>;
}

/** A face with more edges than this is the wall of too many rims to be searched from each: it is a floor or a top. */
const MOST_WALL_EDGES = 200;
/** Degrees from upright. Faces that lean further than this are slopes, and no walls. */
const MOST_LEAN = 50;
/** Degrees. A wall that leans less than this has no draft. */
const LEAST_DRAFT = 0.1;
/** The share of a loop, or of its walls, that counts as most of it. */
const MOSTLY = 0.6;
/** Radians. A wall that turns this far is a round end, and no corner. */
const ROUND_END = 0.9 * Math.PI;

/** In degrees from upright: positive where a wall leans away from the tool's path, and negative where it overhangs. */
export const draftsOf = (walls: readonly Wall[], up: Vec3): number[] =>
  walls.map(({ normal }) => toDegrees(Math.asin(clamp(dot(normal, up), -1, 1))));

/** The share of the walls, by length, that pass the test. */
export const wallShare = ({ walls }: Pick<Rim, 'walls'>, test: (wall: Wall) => boolean): number =>
  lengthOf(walls.filter(test).map((wall) => wall.border)) / lengthOf(walls.map((wall) => wall.border));

/** The share of the walls whose far end turns towards the void: onto a base, or under a ceiling, but not a second floor. */
export function footedShare(solid: Solid, rim: Rim): number {
  const ends = (wall: Face, border: Border): boolean => {
    if (!turnsIn(border)) return false;
    return !rim.rises || !crossing(solid, wall, border).borders.some(({ neighbour }) => isLevel(neighbour, rim.up));
  };
  return wallShare(rim, ({ face }) => rim.far.get(face)?.some((border) => ends(face, border)) ?? false);
}

/** Whether a wall only rounds the corner between two others. */
export function isCorner(solid: Solid, { far }: Rim, wall: Face): boolean {
  const blend = blendsOf(solid).get(wall);
  if (!blend || blend.turn > ROUND_END) return false;
  return blend.springs.filter(({ neighbour }) => far.has(neighbour)).length > 1;
}

/** How many things stand free on a face. */
export const islandCount = (solid: Solid, face: Face): number =>
  face.loops.filter((loop) => loop.inner && loopBorders(solid, face, loop).every(turnsIn)).length;

/** Flat, sharp walls without draft are swept regions, which have facts of their own unless they hold an island. */
function isPrism(walls: readonly Wall[], drafts: readonly number[], whole: boolean): boolean {
  if (walls.some(({ face }) => face.type !== 'plane')) return false;
  return whole ? drafts.every((draft) => Math.abs(draft) < LEAST_DRAFT) : drafts.some((draft) => draft < LEAST_DRAFT);
}

/**
 * Nearly every planar face has walls of some kind, so only these make a rim: those that stand inside a face, those that
 * fall from most of a top onto a base, and those that end in the open about a floor or an opening.
 */
function rimOf(solid: Solid, face: Face, loop: Loop, up: Vec3, rises: boolean): Rim | undefined {
  const all = loopBorders(solid, face, loop);
  const borders = all.filter(rises ? turnsIn : turnsOut);
  const share = lengthOf(borders) / lengthOf(all);
  if (borders.length === 0 || (share < MOSTLY && (loop.inner || !rises))) return undefined;
  const crossings = borders.map((border) => crossing(solid, face, border));
  const strips = [...new Set(flatMap(crossings, ({ transition }) => transition ?? []))];
  const corners = cornersOf(solid, strips, up);
  const transitions = [...strips, ...corners.patches];
  const walls = [...flatMap(crossings, (crossed) => crossed.borders.map(wallAt)), ...corners.walls];
  // A lone round wall is a stack's.
  if (walls.every(({ face: wall }) => wall === walls[0].face && ['cylinder', 'cone'].includes(wall.type)))
    return undefined;
  if (walls.some((wall) => wall.face.loops[0].uses.length > MOST_WALL_EDGES)) return undefined;

  const standing = rises && loop.inner;
  const sunken = rises !== loop.inner;
  const drafts = draftsOf(walls, up);
  if (!standing && drafts.some((draft) => Math.abs(draft) > MOST_LEAN)) return undefined;
  const plain = sunken && transitions.length === 0 && isPrism(walls, drafts, borders.length === all.length);
  if (plain && (loop.inner || islandCount(solid, face) === 0)) return undefined;
  // Most faces are tops whose walls fall to nothing, which shows before the walls' far ends are looked for.
  const mayBeFooted = ({ face: wall }: Wall): boolean => bordersOf(solid, wall).some(turnsIn);
  if (!standing && !sunken && wallShare({ walls }, mayBeFooted) <= MOSTLY) return undefined;
  const own = new Set([face, ...transitions, ...walls.map((wall) => wall.face)]);
  const far = new Map(walls.map((wall) => [wall.face, farBorders(solid, wall.face, own, up)]));
  const rim = { face, loop, up, rises, share, walls, transitions, far };
  const footed = footedShare(solid, rim);
  return standing || (sunken ? 1 - footed : footed) > MOSTLY ? rim : undefined;
}

export function rimsOf(solid: Solid, face: Face): Rim[] {
  const up = planeNormal(face);
  if (!up) return [];
  return flatMap(face.loops, (loop) => flatMap([true, false], (rises) => rimOf(solid, face, loop, up, rises) ?? []));
}
