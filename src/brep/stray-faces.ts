// Damage to one number can move a surface away from the edges that bound it. Such a face measures as nonsense.
import { flatMap } from '../collections.js';
import { boxAround, diagonal } from '../geometry/box.js';
import { surfaceDistance } from '../geometry/project.js';
import { isAnalytic } from '../geometry/surface.js';
import { spanPoint } from './span.js';
import type { SolidSource, SourceFace } from './types.js';

/** mm, and as a share of the face's size. The gaps of the loosest real exports stay well below both. */
export const LEAST_STRAY = 0.5;
const STRAY_SHARE = 0.05;

/** Freeform surfaces would take too long to test. */
function strays({ surface, loops }: SourceFace, { edges }: SolidSource): boolean {
  if (!isAnalytic(surface)) return false;
  const points = flatMap(loops, (loop) => loop.map(({ edge }) => spanPoint(edges[edge], 0.5)));
  const gap = points.reduce((most, point) => Math.max(most, surfaceDistance(surface, point)), 0);
  return !(gap <= LEAST_STRAY || gap <= STRAY_SHARE * diagonal(boxAround(points)));
}

export function withoutStrayFaces(source: SolidSource, warn: (message: string) => void): SolidSource {
  const faces = source.faces.filter((face) => {
    if (!strays(face, source)) return true;
    warn(`face #${face.id} is left out: its edges lie off its surface; export the part again`);
    return false;
  });
  return faces.length === source.faces.length ? source : { ...source, faces, incomplete: true };
}
