// Nodes and relationships as plain data, on their way into a store.

import { flatMap } from '../collections.js';

export type Scalar = string | number | boolean;
/** A property that is null or undefined is left out. */
export type Property = Scalar | readonly string[] | readonly number[] | null | undefined;
export type Properties = Readonly<Record<string, Property>>;

export interface GraphNode {
  readonly label: string;
  readonly id: string;
  readonly properties: Properties;
  /** The properties that hold integers, if the schema is not to decide. */
  readonly integers?: readonly string[];
}

export interface GraphRelationship {
  readonly type: string;
  /** Node ids: of nodes in the same fragment, or of stored ones. */
  readonly from: string;
  readonly to: string;
  readonly properties?: Properties;
  readonly integers?: readonly string[];
}

export interface Fragment {
  readonly nodes: GraphNode[];
  readonly relationships: GraphRelationship[];
}

export function joinFragments(fragments: readonly Fragment[]): Fragment {
  return {
    nodes: flatMap(fragments, (fragment) => fragment.nodes),
    relationships: flatMap(fragments, (fragment) => fragment.relationships),
  };
}
