// The topological phase of Podgorelec and Žalik, "Feature Extraction and Classification from Boundary Representation":
// cut the boundary along every inner loop, and take the pieces that still hang together.

import type { Edge, EdgeUse, Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { connectedGroups } from '../groups.js';

/** An inner loop of a face. */
export interface Ring {
  readonly host: Face;
  readonly uses: readonly EdgeUse[];
  readonly edges: readonly Edge[];
  /** The faces across it. */
  readonly guests: readonly Face[];
}

export interface Body {
  readonly faces: readonly Face[];
  /** The rings by which it hangs from other bodies. */
  readonly rings: readonly Ring[];
}

export function ringsOf(solid: Solid): Ring[] {
  return flatMap(solid.faces, (host) =>
    host.loops
      .filter((loop) => loop.inner)
      .map(({ uses }) => {
        const edges = uses.map((use) => solid.edges[use.edge]);
        const across = new Set(edges.map(({ left, right }) => (left === host.index ? right : left)));
        return {
          host,
          uses,
          edges,
          guests: flatMap([...across], (index) => (index === null ? [] : [solid.faces[index]])),
        };
      }),
  );
}

export function bodiesOf(solid: Solid, rings: readonly Ring[]): Body[] {
  const cut = new Set(flatMap(rings, (ring) => ring.edges));
  const links = flatMap(solid.edges, (edge) =>
    edge.right === null || cut.has(edge) ? [] : [[solid.faces[edge.left], solid.faces[edge.right]] as const],
  );
  const bodies = connectedGroups(solid.faces, links).map((faces) => ({ faces, rings: [] as Ring[] }));
  const bodyOf = new Map(flatMap(bodies, (body) => body.faces.map((face) => [face, body] as const)));
  for (const ring of rings) {
    // A ring whose two sides are joined elsewhere parts nothing.
    const body = bodyOf.get(ring.guests[0]);
    if (body !== bodyOf.get(ring.host)) body?.rings.push(ring);
  }
  return bodies;
}
