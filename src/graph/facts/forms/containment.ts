// Which body holds a void. Each body is closed by capping its rings, and tested by the winding number about a point.
import type { Solid } from '../../../brep/types.js';
import { addScaled, cross, dot, norm, ORIGIN, sub, type Vec3 } from '../../../geometry/vector.js';
import { edgePoints, meshFace } from '../../../mesh/face-mesh.js';
import { defaultTolerance } from '../../../mesh/mesh.js';
import type { Body, Ring } from './bodies.js';

type Triangle = readonly Vec3[];

/** The signed solid angle of a triangle, after Van Oosterom and Strackee, as a share of the whole sphere. */
function shareOfSky(triangle: Triangle, from: Vec3): number {
  const [a, b, c] = triangle.map((corner) => sub(corner, from));
  const [A, B, C] = [a, b, c].map(norm);
  return Math.atan2(dot(a, cross(b, c)), A * B * C + dot(a, b) * C + dot(b, c) * A + dot(c, a) * B) / (2 * Math.PI);
}

/** A fan that closes the guest. Reversed, it closes the host. */
function cap(solid: Solid, { uses }: Ring): Triangle[] {
  const points = uses.flatMap(({ edge, forward }) => {
    const along = edgePoints(solid, solid.edges[edge], defaultTolerance(solid));
    return (forward ? along : along.toReversed()).slice(1);
  });
  return points.slice(2).map((point, i) => [points[0], points[i + 1], point]);
}

function closedSkin(solid: Solid, body: Body, bodies: readonly Body[]): Triangle[] {
  const meshes = body.faces.map((face) => meshFace(solid, face, defaultTolerance(solid)));
  const hosted = bodies.flatMap(({ rings }) => rings).filter(({ host }) => body.faces.includes(host));
  return [
    ...meshes.flatMap(({ points, triangles }) => triangles.map((triangle) => triangle.map((i) => points[i]))),
    ...body.rings.flatMap((ring) => cap(solid, ring)),
    ...hosted.flatMap((ring) => cap(solid, ring).map((triangle) => triangle.toReversed())),
  ];
}

const areaOf = ({ faces }: Body): number => faces.reduce((sum, face) => sum + face.area, 0);

function centroidOf(body: Body): Vec3 {
  const total = areaOf(body);
  return body.faces.reduce((sum, { centroid, area }) => addScaled(sum, centroid, area / total), ORIGIN);
}

/** Each void with the smallest filled body around it. */
export function voidContainers(solid: Solid, bodies: readonly Body[]): [Body, Body][] {
  const voids = bodies.filter(({ faces, rings }) => faces[0].shell > 0 && rings.length === 0);
  if (voids.length === 0) return [];
  const outer = bodies.filter(({ faces }) => faces[0].shell === 0).sort((a, b) => areaOf(a) - areaOf(b));
  const skins = outer.map((body) => (outer.length > 1 ? closedSkin(solid, body, bodies) : undefined));
  return voids.flatMap((cavity): [Body, Body][] => {
    const point = centroidOf(cavity);
    const index = skins.findIndex(
      (skin) => !skin || skin.reduce((sum, triangle) => sum + shareOfSky(triangle, point), 0) > 0.5,
    );
    return index < 0 ? [] : [[cavity, outer[index]]];
  });
}
