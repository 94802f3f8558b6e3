// Parts that are recognised and then thrown away. Inserting takes longer than matching, so each rule is given only the
// parts in which it can match, and the store only what those rules name.
import type { Fragment, GraphNode, GraphRelationship, Scalar } from '../graph/fragment.js';
import { ownerOf } from '../graph/ids.js';
import { type Anchor, type Needs, needsOf } from '../rules/needs.js';
import type { Rule } from '../rules/types.js';
import type { Parameters, Row, Transaction } from '../store/store.js';
import type { RuleGraph } from './propose.js';

class HeldPart {
  private readonly nodes = new Map<string, GraphNode[]>();
  private readonly labelOf = new Map<string, string>();
  /** By label or type: what is not in the store yet. */
  private readonly waiting = new Map<string, Fragment>();

  addNode(node: GraphNode): void {
    const alike = this.nodes.get(node.label);
    if (alike) alike.push(node);
    else this.nodes.set(node.label, [node]);
    this.labelOf.set(node.id, node.label);
    this.waitingAs(node.label).nodes.push(node);
  }

  addRelationship(relationship: GraphRelationship): void {
    this.waitingAs(relationship.type).relationships.push(relationship);
  }

  has({ label, properties }: Anchor): boolean {
    const fits = (node: GraphNode): boolean =>
      properties.every((condition) => condition.includes(node.properties[condition[0]] as Scalar, 1));
    return this.nodes.get(label)?.some(fits) ?? false;
  }

  /** Moves what has one of these labels or types to `due`. A relationship takes the nodes at its ends along. */
  release(words: ReadonlySet<string>, due: Fragment): void {
    for (const kind of this.waiting.keys()) if (words.has(kind)) this.releaseKind(kind, due);
  }

  private releaseKind(kind: string | undefined, due: Fragment): void {
    const waiting = kind === undefined ? undefined : this.waiting.get(kind);
    if (kind === undefined || !waiting) return;
    this.waiting.delete(kind);
    for (const node of waiting.nodes) due.nodes.push(node);
    for (const relationship of waiting.relationships) {
      this.releaseKind(this.labelOf.get(relationship.from), due);
      this.releaseKind(this.labelOf.get(relationship.to), due);
      due.relationships.push(relationship);
    }
  }

  private waitingAs(kind: string): Fragment {
    let waiting = this.waiting.get(kind);
    if (!waiting) {
      waiting = { nodes: [], relationships: [] };
      this.waiting.set(kind, waiting);
    }
    return waiting;
  }
}

export class LazyGraph implements RuleGraph {
  private readonly parts: ReadonlyMap<string, HeldPart>;

  /** `needs` must have every rule that is to run. */
  constructor(
    private readonly transaction: Transaction,
    partIds: readonly string[],
    private readonly needs: ReadonlyMap<Rule, Needs>,
  ) {
    this.parts = new Map(partIds.map((id) => [id, new HeldPart()]));
  }

  read(cypher: string, parameters?: Parameters): Promise<Row[]> {
    return this.transaction.read(cypher, parameters);
  }

  /** What belongs to no part is dropped. */
  async insert({ nodes, relationships }: Fragment): Promise<void> {
    for (const node of nodes) this.parts.get(ownerOf(node.id))?.addNode(node);
    for (const each of relationships) {
      const owner = ownerOf(each.from);
      if (ownerOf(each.to) === owner) this.parts.get(owner)?.addRelationship(each);
    }
  }

  async narrow(rules: readonly Rule[], partIds: readonly string[]): Promise<(readonly string[])[]> {
    const due: Fragment = { nodes: [], relationships: [] };
    const scopes = rules.map((rule) => {
      const { anchors, words } = this.needs.get(rule) as Needs;
      return partIds.filter((id) => {
        const part = this.parts.get(id);
        if (!part || !anchors.every((anchor) => part.has(anchor))) return false;
        part.release(words, due);
        return true;
      });
    });
    await this.transaction.insert(due);
    return scopes;
  }
}

/** Undefined unless it is known of every rule what it needs. */
export function needsOfAll(rules: readonly Rule[]): Map<Rule, Needs> | undefined {
  const all = new Map<Rule, Needs>();
  for (const rule of rules) {
    const needs = needsOf(rule);
    if (!needs) return undefined;
    all.set(rule, needs);
  }
  return all;
}
