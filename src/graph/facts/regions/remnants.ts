// Where two cuts meet they leave an outside edge, so faces joined by inside edges come from one cut.
// Such a group is a remnant: all that is left of a cut, or one of the pieces that other cuts parted.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { memoize } from '../../../geometry/memo.js';
import { parallel } from '../../../geometry/same-surface.js';
import { cross, dot, unit, type Vec3 } from '../../../geometry/vector.js';
import { type Border, bordersOf, neighboursOf } from '../boundary.js';
import { connectedGroups } from '../groups.js';
import { surfaceGroups } from '../split-faces.js';
import { axesOf, facesOnStock, slackOf, stockBox } from '../stock/stock.js';
import { cornerFillers, edgeBreaks, joinsCut } from './corners.js';
import { clipPolygon, holdsAll, shrink } from './half-space.js';
import { areaInside } from './material.js';
import { distinctLines, sweepsAlong, type Wall, wallOf } from './walls.js';

/** Faces that bound one convex volume. */
export interface Remnant {
  readonly walls: readonly Wall[];
  /** The fillets and chamfers in its corners. */
  readonly blends: readonly Face[];
  /** The lines along which one sweep would make it. */
  readonly directions: readonly Vec3[];
}

/** A group of more faces than this that is not convex is left to the outline tracer. */
const MOST_TO_DIVIDE = 32;
/** A face with this share of its area on a volume is all that volume's: the rest only covers the end of a chamfer. */
const MOSTLY = 0.9;

/** By `Face.index`; stock faces have none. */
export const wallsOf = memoize((solid: Solid): readonly (Wall | undefined)[] => {
  const onStock = facesOnStock(solid);
  const walls: (Wall | undefined)[] = solid.faces.map(() => undefined);
  for (const [surface, faces] of surfaceGroups(solid).entries()) {
    for (const face of faces) if (!onStock[face.index]) walls[face.index] = wallOf(solid, face, surface);
  }
  return walls;
});

function directionsOf(solid: Solid, walls: readonly Wall[]): Vec3[] {
  const curved = walls.find((wall) => wall.arc);
  const first = walls[0].axis;
  const second = walls.find((wall) => !parallel(wall.axis, first))?.axis;
  const third = second && walls.find((wall) => !parallel(wall.axis, first) && !parallel(wall.axis, second))?.axis;
  // Of three planes that differ, at least two are walls, and meet along the sweep.
  const meeting = second ? [cross(first, second), ...(third ? [cross(first, third), cross(second, third)] : [])] : [];
  const own = curved ? [curved.axis] : meeting.map(unit);
  return distinctLines([...axesOf(stockBox(solid)), ...own].filter((direction) => sweepsAlong(walls, direction)));
}

/** Each wall cut back to what lies in front of the others; undefined if that leaves nothing of one. */
function facingParts(solid: Solid, walls: readonly Wall[]): Wall[] | undefined {
  const slack = slackOf(solid);
  const parts: Wall[] = [];
  for (const wall of walls) {
    const others = flatMap(walls, (other) => (other.surface === wall.surface ? [] : other.bounds));
    if (holdsAll(others, wall.points, slack)) {
      parts.push(wall);
      continue;
    }
    // An arc's last tangent is the plane of the wall that it runs into.
    const across = others.filter(({ normal }) => dot(normal, wall.axis) < 0 || !parallel(normal, wall.axis));
    const level = holdsAll(
      others.filter((bound) => !across.includes(bound)),
      wall.points,
      slack,
    );
    const inner = across.map((bound) => shrink(bound, slack));
    const area = wall.arc || !level ? 0 : areaInside(solid, wall.face, wall.axis, inner);
    if (area <= slack * slack) return undefined;
    parts.push({
      ...wall,
      points: clipPolygon(wall.points, across),
      curves: [],
      shared: area < MOSTLY * wall.face.area,
    });
  }
  return parts;
}

function convexPrism(solid: Solid, walls: readonly Wall[]): Omit<Remnant, 'blends'> | undefined {
  const directions = directionsOf(solid, walls);
  const parts = directions.length > 0 ? facingParts(solid, walls) : undefined;
  return parts && { walls: parts, directions };
}

/** Cuts that share a face make one group. This finds a largest convex prism about each of its inside edges. */
function divide(solid: Solid, group: readonly Wall[], links: readonly Link[]): Wall[][] {
  const found: Wall[][] = [];
  const bySize = group.toSorted((a, b) => b.face.area - a.face.area);
  const linked = (set: readonly Wall[], wall: Wall): boolean =>
    links.some(([a, b]) => (a === wall && set.includes(b)) || (b === wall && set.includes(a)));
  for (const [i, first] of bySize.entries()) {
    for (const second of bySize.slice(i + 1)) {
      if (!linked([first], second) || found.some((set) => set.includes(first) && set.includes(second))) continue;
      const set = [first, second];
      if (!convexPrism(solid, set)) continue;
      const fits = (wall: Wall): boolean =>
        !set.includes(wall) && linked(set, wall) && !!convexPrism(solid, [...set, wall]);
      // A wall in line with one of the set, or across from it, is likelier from the same cut.
      const inLine = (wall: Wall): boolean => set.some(({ axis }) => parallel(axis, wall.axis));
      const pick = (): Wall | undefined => bySize.find((wall) => inLine(wall) && fits(wall)) ?? bySize.find(fits);
      for (let next = pick(); next; next = pick()) set.push(next);
      found.push(set);
    }
  }
  return found;
}

type Link = readonly [Wall, Wall];

/** Pairs of walls that meet at an inside edge, or across the blend that replaced one. An island's foot is no link. */
function insideLinks(solid: Solid, walls: ReadonlyMap<Face, Wall>): Link[] {
  const feet = new Set(
    flatMap(solid.faces, (face) => bordersOf(solid, face).filter(({ inner }) => inner)).map(({ edge }) => edge),
  );
  const links: Link[] = [];
  for (const face of solid.faces) {
    const beside = flatMap(bordersOf(solid, face), (border) =>
      joinsCut(solid, border) && !feet.has(border.edge) ? (walls.get(border.neighbour) ?? []) : [],
    );
    const hub = cornerFillers(solid).has(face) ? beside[0] : walls.get(face);
    for (const wall of beside) if (hub && hub !== wall) links.push([hub, wall]);
  }
  return links;
}

function prismsIn(solid: Solid, group: readonly Wall[], links: readonly Link[]): Omit<Remnant, 'blends'>[] {
  // A lone face with an inside edge belongs to something else: it is a hole's bottom, or a side of a boss.
  const attached = (border: Border): boolean => !border.inner && joinsCut(solid, border);
  if (group.length === 1 && bordersOf(solid, group[0].face).some(attached)) return [];
  const whole = convexPrism(solid, group);
  if (whole) return [whole];
  if (group.length > MOST_TO_DIVIDE) return [];
  const own = links.filter(([wall]) => group.includes(wall));
  return flatMap(divide(solid, group, own), (set) => convexPrism(solid, set) ?? []);
}

/** The fillers along the faces' edges, and those in the corners between them. */
function fillersAround(solid: Solid, faces: readonly Face[]): Face[] {
  const beside = (face: Face): Face[] =>
    neighboursOf(
      bordersOf(solid, face).filter((border) => joinsCut(solid, border) && cornerFillers(solid).has(border.neighbour)),
    );
  const near = flatMap(faces, beside);
  return [...new Set([...near, ...flatMap(near, beside)])];
}

export function remnantsOf(solid: Solid): Remnant[] {
  const eases = (face: Face): boolean => cornerFillers(solid).has(face) || edgeBreaks(solid).has(face);
  const walls = flatMap(wallsOf(solid), (wall) => (wall && !eases(wall.face) ? [wall] : []));
  const links = insideLinks(solid, new Map(walls.map((wall) => [wall.face, wall])));
  return flatMap(connectedGroups(walls, links), (group) => prismsIn(solid, group, links)).map((prism) => ({
    ...prism,
    blends: fillersAround(
      solid,
      prism.walls.map(({ face }) => face),
    ),
  }));
}
