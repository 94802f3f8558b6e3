import { listed } from '../collections.js';
import type { ConnectionGraph } from './connection-graph.js';
import { type Centrality, type Complexity, measureGraph } from './metrics/measure.js';
import type { Metrics } from './metrics/names.js';
import type { MetricOptions } from './options.js';

export interface AssemblyMetrics {
  readonly metrics: Metrics;
  readonly weighted: Metrics;
  /** How many separate pieces the connection graph has. */
  readonly components: number;
  readonly centrality: readonly ({ readonly name: string } & Centrality)[];
  readonly warnings?: readonly string[];
}

const NAMES_SHOWN = 3;

export function piecesWarnings(names: readonly string[], { components, centrality }: Complexity): string[] {
  if (components < 2) return [];
  const loose = names.filter((_, i) => centrality[i].degree === 0);
  const alone = loose.length > 0 ? ` (alone: ${listed(loose, NAMES_SHOWN)})` : '';
  const pieces = `The connection graph is in ${components} pieces${alone}.`;
  return [`${pieces} Pairs with no path count as 0, which lowers the path, flow and betweenness metrics.`];
}

export function assemblyMetrics(
  graph: ConnectionGraph & { readonly warnings?: readonly string[] },
  options: Partial<MetricOptions>,
): AssemblyMetrics {
  const complexity = measureGraph(graph, options);
  const { metrics, weighted, components, centrality } = complexity;
  return {
    metrics,
    weighted,
    components,
    centrality: centrality.map((values, i) => ({ name: graph.parts[i], ...values })),
    warnings: [...(graph.warnings ?? []), ...piecesWarnings(graph.parts, complexity)],
  };
}
