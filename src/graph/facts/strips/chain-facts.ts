import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import type { Fragment, Properties } from '../../fragment.js';
import { faceId } from '../../ids.js';
import { type Border, neighboursOf } from '../boundary.js';
import { connectedGroups } from '../groups.js';

/** A kind of narrow face that stands in for an edge. */
export interface StripKind<Strip> {
  readonly label: 'Blend' | 'Bevel';
  readonly strips: ReadonlyMap<Face, Strip>;
  /** The edges along which a strip meets its supports. */
  sides(strip: Strip): readonly Border[];
  /** The strips that a face is chained to. A face that is no strip but joins some is a corner. */
  joins(face: Face): readonly Face[];
  properties(strips: readonly Strip[]): Properties;
}

/** A node for each chain of strips, linked to its faces and to their supports. */
export function chainFacts<Strip>(partId: string, solid: Solid, kind: StripKind<Strip>): Fragment {
  const links = flatMap(solid.faces, (face) => kind.joins(face).map((other): [Face, Face] => [face, other]));
  const members = [...new Set([...kind.strips.keys(), ...links.flat()])];
  const graph: Fragment = { nodes: [], relationships: [] };
  for (const [i, faces] of connectedGroups(members, links).entries()) {
    const id = `${partId}/${kind.label.toLowerCase()}${i}`;
    const strips = flatMap(faces, (face) => kind.strips.get(face) ?? []);
    graph.nodes.push({ label: kind.label, id, properties: kind.properties(strips) });
    graph.relationships.push({ type: `HAS_${kind.label.toUpperCase()}`, from: partId, to: id });
    for (const face of faces) {
      const properties = { corner: !kind.strips.has(face) };
      graph.relationships.push({ type: 'CHAINS', from: id, to: faceId(partId, face.index), properties });
    }
    for (const support of neighboursOf(flatMap(strips, kind.sides))) {
      graph.relationships.push({ type: 'RESTS_ON', from: id, to: faceId(partId, support.index) });
    }
  }
  return graph;
}
