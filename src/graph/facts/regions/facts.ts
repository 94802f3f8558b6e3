// Region nodes. docs/recognition.md describes their properties.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { parallel } from '../../../geometry/same-surface.js';
import { addScaled, dot, negate, sub, unit } from '../../../geometry/vector.js';
import type { Properties } from '../../fragment.js';
import { faceId } from '../../ids.js';
import { type Border, bordersOf, lengthOf, neighboursOf, planeNormal } from '../boundary.js';
import type { FactProvider } from '../provider.js';
import { alongAxis, slantOf } from '../stock/frames.js';
import { slackOf, stockBox } from '../stock/stock.js';
import { joinsCut } from './corners.js';
import { backOf, inStandardOrder, measureProfile } from './measure.js';
import { type Region, regionsOf } from './regions.js';

interface Ends {
  /** Whether a floor, or other faces that the walls mostly meet at inside edges, closes the low end, and the high. */
  readonly capped: readonly boolean[];
  readonly open: readonly boolean[];
  /** The faces that the walls come out on, at the ends and along the open side. */
  readonly entrances: readonly Face[];
  readonly rims: readonly Face[];
}

function endsOf(solid: Solid, region: Region, walls: readonly Face[]): Ends {
  const { up, low, high, profile, floors, blends, clearance } = region;
  const slack = slackOf(solid);
  const lengthwise = ({ edge }: Border): boolean =>
    edge.curve.kind === 'line' && parallel(unit(sub(edge.end, edge.start)), up);
  const outward = (faces: readonly Face[]): Border[] =>
    flatMap(faces, (face) => bordersOf(solid, face)).filter(
      ({ neighbour, inner }) => !inner && !walls.includes(neighbour),
    );
  const across = outward(walls).filter((border) => !lengthwise(border));
  const [atLow, atHigh] = [low, high].map((level) =>
    across.filter(({ edge }) =>
      [edge.start, edge.middle, edge.end].some((point) => Math.abs(dot(point, up) - level) <= slack),
    ),
  );
  const capped = [atLow, atHigh].map((borders, end) => {
    const facing = end === 0 ? 1 : -1;
    return (
      lengthOf(borders.filter((border) => joinsCut(solid, border))) > lengthOf(borders) / 2 ||
      floors.some((floor) => facing * dot(planeNormal(floor) ?? up, up) > 0)
    );
  });
  const last = profile.segments.length - 1;
  const outer = profile.closed ? [] : [...profile.segments[0].faces, ...profile.segments[last].faces];
  return {
    capped,
    open: capped.map((closed, end) => !closed && (clearance?.open[end] ?? true)),
    entrances: neighboursOf(flatMap([atLow, atHigh], (borders, end) => (capped[end] ? [] : borders))),
    rims: neighboursOf(outward(outer).filter((border) => lengthwise(border) && !blends.includes(border.neighbour))),
  };
}

const areaOf = (faces: readonly Face[]): number => faces.reduce((sum, face) => sum + face.area, 0);

function cornerRadiusOf({ blends, up }: Region): number | undefined {
  const radii = flatMap(blends, ({ surface }) =>
    surface.kind === 'cylinder' && parallel(surface.frame.z, up) ? [surface.radius] : [],
  );
  return radii.length > 0 ? Math.min(...radii) : undefined;
}

function propertiesOf(partId: string, solid: Solid, region: Region): Properties {
  const { up, low, high, clearance } = region;
  const ids = (faces: readonly Face[]): string[] => faces.map((face) => faceId(partId, face.index));
  const ordered = inStandardOrder(region.profile);
  const walls = flatMap(ordered.segments, (segment) => segment.faces);
  const { middle, measures } = measureProfile(region.profile, ordered, up, slackOf(solid));
  const { capped, open, entrances, rims } = endsOf(solid, region, [...walls, ...region.covers]);
  const { frame } = stockBox(solid);
  const fromBelow = capped[0] !== capped[1] ? capped[1] : open[0] && !open[1];
  const slants = ordered.segments.map(({ front }) => (front ? slantOf(frame, front.normal) : 0));
  const perimeter = measures.lengths.reduce((sum, length) => sum + length, 0);
  const own = {
    walls: ids([...walls, ...region.covers]),
    covers: ids(region.covers),
    back: ids(backOf(ordered)),
    floors: ids(region.floors),
    blends: ids(region.blends),
    shared: ids(region.shared),
    entrances: ids(entrances),
    rims: ids(rims),
    direction: fromBelow ? up : negate(up),
    reverse: fromBelow ? negate(up) : up,
    center: addScaled(middle, up, (low + high) / 2),
    depth: high - low,
    floorArea: areaOf(region.floors),
    cornerRadius: cornerRadiusOf(region),
    blind: capped[0] || capped[1],
    through: open[0] && open[1],
    openEnds: Number(open[0]) + Number(open[1]),
    convex: clearance !== undefined,
    empty: clearance?.empty,
    clear: clearance?.clear,
    aligned: alongAxis(frame, up),
    slants,
    squareWalls: slants.filter((slant, i) => slant === 0 && ordered.segments[i].front).length,
    stockSides: region.stockSides,
    centerInset: region.centerInset,
    endInsets: region.endInsets,
    cornerToCorner: region.cornerToCorner,
    coverage: Math.min(1, areaOf(walls) / (perimeter * (high - low))),
  };
  return Object.assign(own, measures);
}

export const regionFacts: FactProvider = (partId, solid) => {
  const nodes = regionsOf(solid).map((region, i) => ({
    label: 'Region',
    id: `${partId}/region${i}`,
    properties: propertiesOf(partId, solid, region),
  }));
  return { nodes, relationships: nodes.map(({ id }) => ({ type: 'HAS_REGION', from: partId, to: id })) };
};
