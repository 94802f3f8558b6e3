// The volumes that a swept cut may have taken from a solid. Several may hold one face: rules and the resolver choose.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { anyPerpendicular, distance, dot, negate, reject, type Vec3 } from '../../../geometry/vector.js';
import { bordersOf, extentAlong, planeNormal } from '../boundary.js';
import { alongAxis, RIGHT_ANGLE } from '../stock/frames.js';
import { cornersOf, slackOf, stockBox, stockOf } from '../stock/stock.js';
import { coversAmong, makeProfile } from './covers.js';
import { boundsOfRing, type HalfSpace, heightIn, hullAbout, segmentEnters, shrink } from './half-space.js';
import { type Profile, profileOf } from './profile.js';
import { rejoin } from './rejoin.js';
import { type Remnant, remnantsOf } from './remnants.js';
import { type Clearance, clearanceOf, frontOf, type Sweep, sweepOf } from './sweep.js';
import { floorsUnder, type Traced, traceProfiles } from './trace.js';
import type { Wall } from './walls.js';

export interface Region {
  /** Along the sweep. The profile runs anticlockwise about it. */
  readonly up: Vec3;
  readonly profile: Profile;
  readonly floors: readonly Face[];
  readonly blends: readonly Face[];
  /** The walls over its open side, where it runs on under material. They are no part of the profile. */
  readonly covers: readonly Face[];
  /** Its faces that run on past it. */
  readonly shared: readonly Face[];
  /** The extent of its faces along `up`. */
  readonly low: number;
  readonly high: number;
  /** These are measured for convex regions only. */
  readonly clearance?: Clearance;
  /** How many sides of the stock's outline lie in front of all the walls. */
  readonly stockSides?: number;
  /** How far inside that outline the nearest centre of an arc lies, and the two ends of an open profile, the nearer first. */
  readonly centerInset?: number;
  readonly endInsets?: readonly number[];
  /** Both those ends lie on corners of the outline. */
  readonly cornerToCorner?: boolean;
}

interface Reading {
  readonly sweep: Sweep;
  readonly clearance: Clearance;
}

/** Smaller is better: the reading that needs the fewest lost faces, square to the stock, without a floor, and shallow. */
function costsOf(solid: Solid, { sweep, clearance: { open, clear } }: Reading): number[] {
  const floors = sweep.floors.length > 0 ? 1 : 0;
  const ends = Number(open[0]) + Number(open[1]);
  // The slots round a splined shaft are alike, though only some are square to the stock.
  const { shape, frame } = stockOf(solid);
  const radial =
    shape === 'bar' && floors > 0 && sweep.sides.length > 2 && Math.abs(dot(sweep.up, frame.z)) <= RIGHT_ANGLE;
  const aligned = radial || alongAxis(stockBox(solid).frame, sweep.up);
  return [Number(!aligned), Number(ends === 0), 2 - ends - floors + Number(!clear), floors, sweep.high - sweep.low];
}

function bestReading(solid: Solid, remnant: Remnant, covers: readonly Wall[]): Reading {
  const slack = slackOf(solid);
  const readings = remnant.directions.map((direction) => {
    const sweep = sweepOf(remnant, direction);
    const reading = { sweep, clearance: clearanceOf(solid, sweep) };
    return { reading, costs: [Number(covers.includes(sweep.floors[0])), ...costsOf(solid, reading)] };
  });
  return readings.reduce((best, each) => {
    const first = each.costs.findIndex((cost, i) => Math.abs(cost - best.costs[i]) > slack);
    return first >= 0 && each.costs[first] < best.costs[first] ? each : best;
  }).reading;
}

function sidesMet(outline: readonly Vec3[], front: readonly HalfSpace[], slack: number): number {
  const inner = front.map((bound) => shrink(bound, slack));
  return outline.filter((corner, i) => segmentEnters(corner, outline[(i + 1) % outline.length], inner)).length;
}

/** One plane that is square to the stock, or skew to all of it, shows no direction of sweep. */
function showsSweep(solid: Solid, { walls, directions }: Remnant): boolean {
  const [first] = walls;
  const onePlane = !first.arc && walls.every((wall) => wall.surface === first.surface);
  return directions.length > 0 && !(onePlane && alongAxis(stockBox(solid).frame, first.axis));
}

/** The sweep without its covers, if enough is left to make a profile. */
function uncovered(sweep: Sweep, covers: readonly Wall[]): Sweep {
  const sides = sweep.sides.filter((wall) => !covers.includes(wall));
  return makeProfile(sides) ? { ...sweep, sides } : sweep;
}

function convexRegion(solid: Solid, remnant: Remnant): Region {
  const slack = slackOf(solid);
  const covers = coversAmong(solid, remnant.walls);
  const { sweep: whole, clearance } = bestReading(solid, remnant, covers);
  const sweep = uncovered(whole, covers);
  const { up, low, high, blends } = sweep;
  const corners = cornersOf(stockBox(solid)).map((corner) => reject(corner, up));
  const outline = hullAbout(corners, up, anyPerpendicular(up), slack);
  const bounds = boundsOfRing(outline, up);
  const profile = profileOf(sweep, bounds, slack);
  const inset = (point: Vec3): number => Math.min(...bounds.map((bound) => heightIn(bound, point)));
  const centres = flatMap(profile.segments, ({ centre }) => (centre ? [inset(centre)] : []));
  const ends = [profile.segments[0].start, profile.segments[profile.segments.length - 1].end];
  return {
    up,
    profile,
    floors: sweep.floors.map(({ face }) => face),
    blends,
    covers: flatMap(whole.sides, (wall) => (sweep.sides.includes(wall) ? [] : [wall.face])),
    shared: flatMap(remnant.walls, ({ face, shared }) => (shared ? [face] : [])),
    low,
    high,
    clearance,
    stockSides: sidesMet(outline, frontOf(sweep, slack), slack),
    centerInset: centres.length > 0 ? Math.min(...centres) : undefined,
    endInsets: profile.closed ? undefined : ends.map(inset).sort((a, b) => a - b),
    cornerToCorner: !profile.closed && ends.every((end) => outline.some((corner) => distance(corner, end) <= slack)),
  };
}

/** None if the walls stand on floors at several levels: the profile is then no one sweep's. */
function tracedRegion(solid: Solid, traced: Traced): Region[] {
  const { up, profile } = traced;
  const floors = floorsUnder(solid, traced);
  const [low, high] = extentAlong(
    flatMap(profile.segments, ({ faces }) => bordersOf(solid, faces[0])),
    up,
  );
  const footing = (floor: Face): number => (dot(planeNormal(floor) ?? negate(up), up) > 0 ? low : high);
  const level = floors.every(
    (floor) =>
      footing(floor) === footing(floors[0]) && Math.abs(dot(floor.centroid, up) - footing(floor)) <= slackOf(solid),
  );
  return level ? [{ up, profile, floors, blends: [], covers: [], shared: [], low, high }] : [];
}

/** One or two flat walls bound nothing if one is a sliver, or if they seem to close on each other. */
const hasSize = ({ profile: { segments } }: Region, slack: number): boolean =>
  segments.length > 2 || segments.every(({ front, start, end }) => !front || distance(start, end) > slack);

export function regionsOf(solid: Solid): Region[] {
  if (solid.open) return [];
  const convex = rejoin(solid, remnantsOf(solid)).filter((remnant) => showsSweep(solid, remnant));
  return [
    ...convex.map((remnant) => convexRegion(solid, remnant)),
    ...flatMap(traceProfiles(solid), (traced) => tracedRegion(solid, traced)),
  ].filter((region) => hasSize(region, slackOf(solid)));
}
