// Rims: the walls around a planar floor, top or opening. Pockets, bosses and ribs are made of them.

import type { Face, Solid } from '../../brep/types.js';
import { flatMap } from '../../collections.js';
import { dot, sub } from '../../geometry/vector.js';
import type { Fragment, Properties } from '../fragment.js';
import { faceId } from '../ids.js';
import { type Border, neighboursOf, turnsIn } from './boundary.js';
import type { Facts } from './provider.js';
import { arrivals, rimProperties } from './rims/measures.js';
import { isCorner, type Rim, rimsOf } from './rims/rim.js';
import { crossing, isLevel, wallAt } from './rims/walls.js';

/** Cosine of 75°. A face whose normal is nearer than this to a rim's own looks the same way. */
const UPWARDS = 0.26;

/** The face beyond a wall looks the same way as the rim's own, or carries the wall on in a curve, as a dome does. */
function looksUpwards(border: Border, { up }: Rim): boolean {
  const { edge, neighbour } = border;
  const domed = edge.blend === 'convex' && dot(sub(neighbour.centroid, edge.middle), up) > 0;
  return domed || dot(wallAt(border).normal, up) > UPWARDS;
}

/** Whether a wall also rises from a second floor, as where one end of a pocket is deeper. */
function hasOtherFloor(solid: Solid, { face, up, far }: Rim, wall: Face): boolean {
  const feet = flatMap((far.get(wall) ?? []).filter(turnsIn), (border) => crossing(solid, wall, border).borders);
  return neighboursOf(feet).some((floor) => floor !== face && isLevel(floor, up));
}

/** `partitions` are the walls that both rise from a floor and fall from a top, as those of a rib across a pocket do. */
function addRim(partId: string, solid: Solid, rim: Rim, partitions: ReadonlySet<Face>, graph: Fragment): void {
  const id = `${partId}/rim${graph.nodes.length}`;
  const link = (type: string, face: Face, properties?: Properties): void => {
    graph.relationships.push({ type, from: id, to: faceId(partId, face.index), properties });
  };
  graph.nodes.push({ label: 'Rim', id, properties: rimProperties(solid, rim) });
  graph.relationships.push({ type: 'HAS_RIM', from: partId, to: id });
  link('RIM_OF', rim.face);
  for (const wall of rim.far.keys()) {
    const shared = partitions.has(wall) || (rim.rises && hasOtherFloor(solid, rim, wall));
    link('WALLED_BY', wall, { corner: isCorner(solid, rim, wall), shared });
  }
  for (const strip of rim.transitions) link('EASED_BY', strip);
  const reached = arrivals(solid, rim);
  const upwards = new Set(neighboursOf(reached.filter((border) => looksUpwards(border, rim))));
  for (const face of neighboursOf(reached)) link('LEADS_TO', face, { upwards: upwards.has(face) });
}

export function rimFacts(partId: string, solid: Solid): Facts {
  const rims = flatMap(solid.faces, (face) => rimsOf(solid, face));
  const wallsWhere = (rises: boolean): Face[] =>
    flatMap(rims, (rim) => (rim.rises === rises && !rim.loop.inner ? [...rim.far.keys()] : []));
  const belowTops = new Set(wallsWhere(false));
  const partitions = new Set(wallsWhere(true).filter((wall) => belowTops.has(wall)));
  const graph: Fragment = { nodes: [], relationships: [] };
  for (const rim of rims) addRim(partId, solid, rim, partitions, graph);
  return graph;
}
