import { OWN_LABEL, schema } from '../graph/schema/index.js';
import { DRAFT_LABEL, HIDDEN_LABEL } from './drafts.js';
import { FORMAT_LABEL } from './format.js';

export interface Index {
  readonly label: string;
  readonly property: string;
  readonly unique: boolean;
}

/** Only labels that no user's data has get a constraint: a user's `Part` nodes may repeat an `id`. */
export function wantedIndexes(): Index[] {
  return [
    { label: OWN_LABEL, property: 'id', unique: true },
    { label: FORMAT_LABEL, property: 'id', unique: true },
    { label: DRAFT_LABEL, property: 'id', unique: true },
    { label: HIDDEN_LABEL, property: 'id', unique: false },
    { label: OWN_LABEL, property: 'modelId', unique: false },
    ...schema.indexes.map(([label, property]) => ({ label, property, unique: false })),
  ];
}
