// Joins remnants that could come from one cut: they face each other across air, and one sweep makes them all.

import type { Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { mean } from '../../../geometry/linear.js';
import { distance } from '../../../geometry/vector.js';
import { slackOf } from '../stock/stock.js';
import { holdsAll, shrink } from './half-space.js';
import { facesNear } from './material.js';
import type { Remnant } from './remnants.js';
import { isHollow, sweepOf } from './sweep.js';
import { distinctLines, sweepsAlong } from './walls.js';

/** Only this many of the remnants that face one are tried with it, nearest first. It bounds the work on large parts. */
const MOST_PARTNERS = 12;

function sees(a: Remnant, b: Remnant, slack: number): boolean {
  return a.walls.every((wall) =>
    b.walls.every(
      (other) =>
        other.face !== wall.face && (other.surface === wall.surface || holdsAll(wall.bounds, other.points, slack)),
    ),
  );
}

const faceEachOther = (a: Remnant, b: Remnant, slack: number): boolean => sees(a, b, slack) && sees(b, a, slack);

function join(solid: Solid, a: Remnant, b: Remnant): Remnant | undefined {
  if (!faceEachOther(a, b, slackOf(solid))) return undefined;
  const faces = { walls: [...a.walls, ...b.walls], blends: [...new Set([...a.blends, ...b.blends])] };
  const directions = distinctLines([...a.directions, ...b.directions]).filter(
    (direction) => sweepsAlong(faces.walls, direction) && isHollow(solid, sweepOf(faces, direction)),
  );
  return directions.length > 0 ? { ...faces, directions } : undefined;
}

/** For each remnant, those that face it: pieces of its own surfaces first, then the nearest. */
function partnersOf(solid: Solid, remnants: readonly Remnant[]): Remnant[][] {
  const slack = slackOf(solid);
  const byFace = solid.faces.map((): Remnant[] => []);
  for (const remnant of remnants) byFace[remnant.walls[0].face.index].push(remnant);
  const centres = new Map(remnants.map((remnant) => [remnant, mean(remnant.walls.map(({ face }) => face.centroid))]));
  return remnants.map((remnant) => {
    const front = flatMap(remnant.walls, (wall) => wall.bounds.map((bound) => shrink(bound, -slack)));
    const surfaces = remnant.walls.map((wall) => wall.surface);
    return flatMap(facesNear(solid, front), (face) => byFace[face.index])
      .filter((other) => faceEachOther(remnant, other, slack))
      .map((other) => ({
        other,
        foreign: other.walls.some((wall) => surfaces.includes(wall.surface)) ? 0 : 1,
        gap: distance(centres.get(remnant) ?? solid.centroid, centres.get(other) ?? solid.centroid),
      }))
      .sort((a, b) => a.foreign - b.foreign || a.gap - b.gap)
      .slice(0, MOST_PARTNERS)
      .map(({ other }) => other);
  });
}

const keyOf = ({ walls }: Remnant): string =>
  walls
    .map(({ face }) => face.index)
    .sort((a, b) => a - b)
    .join();

/** The remnants, and for each pair that can join, a largest union that holds it. */
export function rejoin(solid: Solid, remnants: readonly Remnant[]): Remnant[] {
  const tried = new Map<string, Remnant | undefined>();
  const joinOnce = (a: Remnant, b: Remnant): Remnant | undefined => {
    const key = keyOf({ ...a, walls: [...a.walls, ...b.walls] });
    if (!tried.has(key)) tried.set(key, join(solid, a, b));
    return tried.get(key);
  };
  const found = new Set(remnants);
  for (const [i, facing] of partnersOf(solid, remnants).entries()) {
    const partners = facing.filter((other) => joinOnce(remnants[i], other));
    const taken = new Set<Remnant>();
    for (const first of partners) {
      if (taken.has(first)) continue;
      let union = remnants[i];
      for (const next of [first, ...partners.filter((other) => other !== first)]) {
        const larger = joinOnce(union, next);
        if (larger) taken.add(next);
        union = larger ?? union;
      }
      found.add(union);
    }
  }
  return [...found];
}
