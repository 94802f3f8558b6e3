import type { Convexity } from '../brep/types.js';
import type { SurfaceType } from '../geometry/types.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Fragment, GraphNode, GraphRelationship, Properties } from '../graph/fragment.js';
import { partOf } from '../graph/ids.js';
import type { Reader } from '../store/store.js';
import { compareIds } from './order.js';
import type { FaceSummary, PartSummary } from './types.js';

export const EACH_PART = 'MATCH (part:Part) WHERE part.id IN $parts MATCH (part)';

const PARTS = `${EACH_PART} RETURN part.id AS id, part.name AS name, part.centroid AS centroid`;
const FACES = `${EACH_PART}-[:HAS_FACE]->(face)
RETURN face.id AS id, face.stepIds AS stepIds, face.surface AS surface, face.area AS area,
  face.centroid AS centroid, face.onStock AS onStock`;
const LINKS = `${EACH_PART}-[:HAS_FACE]->(face)-[link:ADJACENT|SURROUNDS]->(other)
RETURN face.id AS a, other.id AS b, type(link) AS type, link.convexity AS convexity, link.length AS length`;

interface OpenFace extends FaceSummary {
  readonly neighbours: FaceSummary['neighbours'][number][];
  readonly hosts: string[];
}

function linkFaces(relationships: readonly GraphRelationship[], faces: ReadonlyMap<string, OpenFace>): void {
  for (const { type, from, to, properties } of relationships) {
    if (type === 'SURROUNDS') faces.get(to)?.hosts.push(from);
    if (type !== 'ADJACENT') continue;
    const { convexity, length } = properties as { convexity: Convexity; length: number };
    faces.get(from)?.neighbours.push({ face: to, convexity, length });
    faces.get(to)?.neighbours.push({ face: from, convexity, length });
  }
  for (const { neighbours, hosts } of faces.values()) {
    neighbours.sort((a, b) => compareIds(a.face, b.face) || compareIds(a.convexity, b.convexity));
    hosts.sort(compareIds);
  }
}

/** The parts with these ids, in that order. The fragment must give each part before its faces, and those in order. */
export function partsIn({ nodes, relationships }: Fragment, ids: readonly string[]): PartSummary[] {
  const parts = new Map<string, PartSummary & { faces: Map<string, FaceSummary> }>();
  const faces = new Map<string, OpenFace>();
  for (const { label, id, properties } of nodes) {
    const centroid = properties.centroid as Vec3;
    if (label === 'Part') parts.set(id, { id, name: properties.name as string, centroid, faces: new Map() });
    if (label !== 'Face') continue;
    const face: OpenFace = {
      id,
      stepIds: properties.stepIds as number[],
      surface: properties.surface as SurfaceType,
      area: properties.area as number,
      centroid,
      onStock: properties.onStock === true,
      neighbours: [],
      hosts: [],
    };
    faces.set(id, face);
    parts.get(partOf(id))?.faces.set(id, face);
  }
  linkFaces(relationships, faces);
  return ids.flatMap((id) => parts.get(id) ?? []);
}

/** The stored parts with these ids, in that order. */
export async function readParts(reader: Reader, ids: readonly string[]): Promise<PartSummary[]> {
  const read = async (cypher: string): Promise<Properties[]> =>
    (await reader.read(cypher, { parts: ids })) as Properties[];
  const nodesOf = async (label: string, cypher: string): Promise<GraphNode[]> =>
    (await read(cypher)).map((properties) => ({ label, id: properties.id as string, properties }));
  const parts = await nodesOf('Part', PARTS);
  const faces = (await nodesOf('Face', FACES)).sort((a, b) => compareIds(a.id, b.id));
  const relationships = (await read(LINKS)).map((properties) => ({
    type: properties.type as string,
    from: properties.a as string,
    to: properties.b as string,
    properties,
  }));
  return partsIn({ nodes: [...parts, ...faces], relationships }, ids);
}
