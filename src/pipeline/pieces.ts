// Gathers the graph of a model, and cuts a large one into pieces that can be committed one by one.
import { type Fragment, type GraphNode, type GraphRelationship, joinFragments } from '../graph/fragment.js';
import { modelOf } from '../graph/ids.js';
import { type Packed, pack } from './packing.js';

/** Nodes and relationships in a piece: those of some 50 small parts. */
export const PIECE_SIZE = 20_000;
/** A model with more nodes and relationships is cut into pieces. One of this size takes Neo4j some 150 MB to commit. */
const MOST_WHOLE = 100_000;
/** These stay out of the pieces: a model exists once its Model node does, and its shapes are linked when it is published. */
const KEPT_LABELS = ['Model', 'Shape'];

export interface CutGraph {
  /** All but `fragment` of a large model, nodes first; else none. No piece refers to a node outside the pieces. */
  readonly pieces: readonly Packed<Fragment>[];
  readonly fragment: Fragment;
}

const sizeOf = ({ nodes, relationships }: Fragment): number => nodes.length + relationships.length;

/**
 * Packs items in pieces of one label or type each. The embedded store gives every node room for all the properties
 * of those stored near it, so a model takes half the memory there when its nodes arrive sorted.
 */
class Shelves<Item> {
  private readonly shelves = new Map<string, { loose: Item[]; packed: Packed<Fragment>[] }>();

  constructor(private readonly wrap: (items: Item[]) => Fragment) {}

  add(kind: string, item: Item): void {
    const shelf = this.shelves.get(kind) ?? { loose: [], packed: [] };
    this.shelves.set(kind, shelf);
    if (shelf.loose.length === PIECE_SIZE) shelf.packed.push(pack(this.wrap(shelf.loose.splice(0))));
    shelf.loose.push(item);
  }

  pieces(): Packed<Fragment>[] {
    return [...this.shelves.values()].flatMap(({ loose, packed }) => [...packed, pack(this.wrap(loose))]);
  }
}

export class GraphCutter {
  private whole: Fragment[] = [];
  private size = 0;
  private readonly kept: Fragment = { nodes: [], relationships: [] };
  private readonly keptIds = new Set<string>();
  private readonly nodes = new Shelves<GraphNode>((nodes) => ({ nodes, relationships: [] }));
  private readonly relationships = new Shelves<GraphRelationship>((relationships) => ({ nodes: [], relationships }));

  /** A Model or Shape node must come no later than its relationships. */
  add(fragment: Fragment): void {
    this.whole.push(fragment);
    this.size += sizeOf(fragment);
    if (this.size > MOST_WHOLE) for (const each of this.whole.splice(0)) this.sort(each);
  }

  finish(): CutGraph {
    if (this.size <= MOST_WHOLE) return { pieces: [], fragment: joinFragments(this.whole) };
    return { pieces: [...this.nodes.pieces(), ...this.relationships.pieces()], fragment: this.kept };
  }

  private sort({ nodes, relationships }: Fragment): void {
    for (const node of nodes) {
      if (KEPT_LABELS.includes(node.label)) {
        this.kept.nodes.push(node);
        this.keptIds.add(node.id);
      } else this.nodes.add(node.label, node);
    }
    for (const each of relationships) {
      const { type, from, to } = each;
      if (this.keptIds.has(from) || this.keptIds.has(to) || modelOf(from) !== modelOf(to)) {
        this.kept.relationships.push(each);
      } else this.relationships.add(type, each);
    }
  }
}
