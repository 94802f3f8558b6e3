import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import type { GraphRelationship } from '../../fragment.js';
import { faceId } from '../../ids.js';
import type { Facts } from '../provider.js';
import { type Body, bodiesOf, type Ring, ringsOf } from './bodies.js';
import { voidContainers } from './containment.js';

/** A smooth edge counts by the way in which it blends. */
const lengthOf = ({ edges }: Ring, kind: 'convex' | 'concave'): number =>
  edges.reduce((sum, edge) => sum + (edge.convexity === kind || edge.blend === kind ? edge.length : 0), 0);

/** Bodies, the rings that attach them, and which faces surround which. */
export function formFacts(partId: string, solid: Solid): Facts {
  const rings = ringsOf(solid);
  const bodies = bodiesOf(solid, rings);
  const idOf = (face: Face): string => faceId(partId, face.index);
  const bodyIds = new Map(
    flatMap(bodies, (body, i) => body.faces.map((face) => [face, `${partId}/body${i}`] as const)),
  );
  const bodyId = (face: Face): string => bodyIds.get(face) as string;

  const attachments = (body: Body): GraphRelationship[] =>
    body.rings.map((ring) => ({
      type: 'ATTACHED_TO',
      from: bodyId(body.faces[0]),
      to: bodyId(ring.host),
      properties: {
        face: idOf(ring.host),
        convexLength: lengthOf(ring, 'convex'),
        concaveLength: lengthOf(ring, 'concave'),
      },
    }));
  const nodes = bodies.map(({ faces }) => ({
    label: 'Body',
    id: bodyId(faces[0]),
    properties: { faces: faces.map(idOf), shell: faces[0].shell },
  }));
  return {
    nodes,
    relationships: [
      ...nodes.map(({ id }) => ({ type: 'HAS_BODY', from: partId, to: id })),
      ...flatMap(bodies, attachments),
      ...voidContainers(solid, bodies)
        .map((pair) => pair.map(({ faces }) => bodyId(faces[0])))
        .map(([from, to]) => ({ type: 'INSIDE', from, to })),
      ...flatMap(rings, ({ host, guests }) =>
        guests.map((guest) => ({ type: 'SURROUNDS', from: idOf(host), to: idOf(guest) })),
      ),
    ],
  };
}
