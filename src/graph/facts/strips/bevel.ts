// Bevels: faces of straight section and even width that cut across the corner between two others, their supports.

import { outwardNormal } from '../../../brep/face.js';
import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { curvePoint } from '../../../geometry/curve.js';
import { memoize } from '../../../geometry/memo.js';
import { curveParameter } from '../../../geometry/project.js';
import { sameSurface } from '../../../geometry/same-surface.js';
import { cross, distance, dot, sub, toRadians, unit, type Vec3 } from '../../../geometry/vector.js';
import { aligned, type Border, bordersOf, extentAlong, heading, lengthOf } from '../boundary.js';
import { slackOf } from '../stock/stock.js';
import { curvature, inwards } from './blend.js';

export interface BevelSide {
  readonly borders: readonly Border[];
  /** Degrees between the bevel and the support: 45 on an even chamfer of a square edge. */
  readonly turn: number;
  /** From the edge to where the corner would be, along the support. */
  readonly setback: number;
  /** How far the support runs on from the edge. */
  readonly reach: number;
}

export interface Bevel {
  readonly face: Face;
  readonly width: number;
  readonly concave: boolean;
  /** The one with the shorter setback first. */
  readonly sides: readonly [BevelSide, BevelSide];
}

/** Degrees. A square edge is no side of a bevel, whose supports would never meet. */
const STEEPEST = 88;
/** The share by which the width may vary along a bevel on a curved edge. */
const UNEVEN = 0.05;
/** Cosine of the angle within which one side lies straight across from the other. */
const STRAIGHT_ACROSS = 0.995;
/** Pairs of edges are compared, so a face with more oblique edges than this is passed over: it is no strip. */
const MOST_EDGES = 40;

const turnOf = ({ edge }: Border): number => Math.abs(edge.angle - 180);

function isOblique(border: Border): boolean {
  const { convexity } = border.edge;
  return (convexity === 'convex' || convexity === 'concave') && turnOf(border) < STEEPEST;
}

/** The distance from the middle of one edge straight across the face to the curve of another, if it lies there. */
function widthFrom(face: Face, from: Border, to: Border): number | undefined {
  const { middle } = from.edge;
  const nearest = curvePoint(to.edge.curve, curveParameter(to.edge.curve, middle));
  return dot(unit(sub(nearest, middle)), inwards(face, from)) > STRAIGHT_ACROSS ? distance(nearest, middle) : undefined;
}

function widthBetween(face: Face, a: Border, b: Border, slack: number): number | undefined {
  if (a.edge.convexity !== b.edge.convexity) return undefined;
  // A flat on a shaft has one surface on both sides, and so no corner to cut across.
  if (sameSurface(a.neighbour.surface, b.neighbour.surface, slack, a.edge.middle)) return undefined;
  const there = widthFrom(face, a, b);
  const back = there && widthFrom(face, b, a);
  if (!there || !back) return undefined;
  const straight = a.edge.curve.kind === 'line' && b.edge.curve.kind === 'line';
  if (straight && !aligned(heading(a), heading(b))) return undefined;
  return Math.abs(there - back) <= Math.max(slack, UNEVEN * there) ? (there + back) / 2 : undefined;
}

function reachOf(solid: Solid, border: Border): number {
  const { neighbour, edge } = border;
  const borders = bordersOf(solid, neighbour);
  // Measuring a face with many edges from each of them would take quadratic time, and such a face is broad.
  if (borders.length > MOST_EDGES) return Math.sqrt(neighbour.area);
  const away: Vec3 = cross(heading(border), outwardNormal(neighbour, edge.middle));
  const extent = extentAlong(borders, away)[1] - dot(edge.middle, away);
  // A narrow ring extends far in every direction, so twice its mean width sets a second limit.
  return neighbour.type === 'plane' ? extent : Math.min(extent, (4 * neighbour.area) / lengthOf(borders));
}

function sideOf(solid: Solid, borders: readonly Border[], opposite: Border, width: number): BevelSide {
  const turn = turnOf(borders[0]);
  const setback = (width * Math.sin(toRadians(turnOf(opposite)))) / Math.sin(toRadians(turn + turnOf(opposite)));
  return { borders, turn, setback, reach: Math.max(...borders.map((border) => reachOf(solid, border))) };
}

/** The face as a bevel between its two nearest sides. */
function bevelOf(solid: Solid, face: Face): Bevel | undefined {
  const oblique = bordersOf(solid, face).filter(isOblique);
  if (oblique.length < 2 || oblique.length > MOST_EDGES) return undefined;
  const slack = slackOf(solid);
  const pairs = flatMap(oblique, (a, i) =>
    flatMap(oblique.slice(0, i), (b) => {
      const width = widthBetween(face, a, b, slack);
      return width === undefined ? [] : [{ a, b, width }];
    }),
  );
  if (pairs.length === 0) return undefined;
  const { a, b, width } = pairs.reduce((best, pair) => (pair.width < best.width ? pair : best));
  if (Math.abs(curvature(face, a.edge.middle, inwards(face, a))) * width > UNEVEN) return undefined;
  const facing = (side: Border): Border[] =>
    pairs
      .filter((pair) => (pair.a === side || pair.b === side) && pair.width <= width * (1 + UNEVEN))
      .map((pair) => (pair.a === side ? pair.b : pair.a));
  const [one, other] = [sideOf(solid, facing(b), b, width), sideOf(solid, facing(a), a, width)];
  const sides: Bevel['sides'] = one.setback <= other.setback ? [one, other] : [other, one];
  return { face, width, concave: a.edge.convexity === 'concave', sides };
}

/** Every face of the solid that is a bevel. */
export const bevelsOf = memoize((solid: Solid): ReadonlyMap<Face, Bevel> => {
  const bevels = new Map<Face, Bevel>();
  for (const face of solid.faces) {
    const bevel = face.type === 'sphere' || face.type === 'torus' ? undefined : bevelOf(solid, face);
    if (bevel) bevels.set(face, bevel);
  }
  return bevels;
});

export const bevelBorders = ({ sides }: Bevel): Border[] => [...sides[0].borders, ...sides[1].borders];
