// Node ids. Each starts with its model's, so the same file gets the same ids on every run and in every store.

export const partId = (model: string, index: number): string => `${model}/p${index}`;
export const occurrenceId = (model: string, index: number): string => `${model}/o${index}`;
export const faceId = (part: string, index: number): string => `${part}/f${index}`;
export const edgeId = (part: string, index: number): string => `${part}/e${index}`;

/** The id of the model that a node belongs to. */
export function modelOf(id: string): string {
  const end = id.indexOf('/');
  return end < 0 ? id : id.slice(0, end);
}

/** The id of the part or occurrence that a node is, or belongs to. */
export function ownerOf(id: string): string {
  const end = id.indexOf('/', id.indexOf('/') + 1);
  return end < 0 ? id : id.slice(0, end);
}

/** The `index` of the face with this id. */
export const faceIndex = (id: string): number => Number(id.slice(id.lastIndexOf('/f') + 2));

/** The id of the part that a face belongs to. */
export const partOf = (face: string): string => face.slice(0, face.lastIndexOf('/'));
