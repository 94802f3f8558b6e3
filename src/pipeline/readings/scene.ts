import { chooseDuplicates } from '../../assembly/graph/findings.js';
import { givenLimits, isDuplicateRule, limitsFor } from '../../assembly/limits.js';
import { flatMetrics } from '../../complexity/metrics/names.js';
import type { MetricOptions } from '../../complexity/options.js';
import type { PlanningOptions } from '../../planning/types.js';
import { loadRules } from '../../rules/load.js';
import type { Reader } from '../../store/store.js';
import { metricsOf, readScene } from '../../viewer/scene/read-scene.js';
import type { Duplicates, Scene } from '../../viewer/scene/types.js';
import { modelsById } from '../stored-models.js';
import type { AnalysisOptions } from '../types.js';
import type { Reading } from './reading.js';

export interface SceneOptions extends AnalysisOptions, PlanningOptions {
  /** Whether to plan how each part is made, which can take seconds a part. The default is to plan a lone part. */
  readonly routes?: boolean;
}

async function duplicatesUnder(
  reader: Reader,
  { id, duplicates }: Scene,
  options: AnalysisOptions,
): Promise<Duplicates | null> {
  if (!duplicates || (Object.keys(givenLimits(options)).length === 0 && !options.set)) return duplicates;
  const rules = loadRules(options);
  const limits = limitsFor(rules.find(isDuplicateRule), options, duplicates.limits);
  return { ...duplicates, limits, pairs: await chooseDuplicates(reader, [id], rules, options) };
}

/** A stored model shows what it holds, but for the limits and metric options that are given. */
async function sceneUnder(reader: Reader, id: string, options: AnalysisOptions): Promise<Scene> {
  const stored = await readScene(reader, id);
  const scene = { ...stored, duplicates: await duplicatesUnder(reader, stored, options) };
  if (!(options.weight ?? options.relations ?? options.conventions)) return scene;
  const kept = (await modelsById(reader, [id])).get(id)?.settings as Partial<MetricOptions>;
  const { weight = kept.weight, relations = kept.relations, conventions = kept.conventions } = options;
  const { reading } = await import('./metrics.js');
  const [measured] = await reading.read(reader, [id], { ...options, weight, relations, conventions });
  return { ...scene, metrics: metricsOf(flatMetrics(measured)) };
}

async function withRoutes(reader: Reader, scene: Scene, options: SceneOptions): Promise<Scene> {
  const shown = new Set(scene.occurrences.flatMap(({ part, hidden }) => (part === null || hidden ? [] : part)));
  if (!(options.routes ?? shown.size === 1)) return scene;
  const { readRoutes } = await import('../../viewer/scene/routes.js');
  const partIds = [...shown].map((part) => scene.parts[part].id);
  return { ...scene, routes: await readRoutes(reader, scene.id, partIds, options) };
}

export const reading: Reading<Scene, SceneOptions> = {
  stages: ['features', 'contacts', 'duplicates', 'metrics'],
  geometry: true,
  async read(reader, ids, options) {
    const scenes: Scene[] = [];
    for (const id of ids) scenes.push(await withRoutes(reader, await sceneUnder(reader, id, options), options));
    return scenes;
  },
};
