import { extname, join } from 'node:path';
import { type Command, Option } from 'commander';
import {
  edgeRows,
  type FileGraph,
  GRAPH_KINDS,
  type GraphKind,
  joinGraphs,
} from '../../complexity/export/plain-graph.js';
import { edgeTableLines, nodeTableLines } from '../../complexity/export/tensor-tables.js';
import { gexfLines, graphmlLines } from '../../complexity/export/xml-formats.js';
import { UsageError } from '../../errors.js';
import { exportGraph } from '../../pipeline/jobs.js';
import { hasDatabase } from '../../pipeline/location.js';
import { checkOutput, inChunks, makeFolder, writeOutput } from '../../pipeline/output-file.js';
import { checkGraphOptions } from '../../pipeline/settings.js';
import type { InputOptions, Outcome } from '../../pipeline/types.js';
import { csvTable } from '../../tables/write-csv.js';
import { addContactOptions } from '../assembly-options.js';
import { dumpDatabase } from '../dump-database.js';
import { addMetricOptions } from '../metric-options.js';
import { addDatabaseOptions, addFileOptions } from '../options.js';
import { printCsv, printResults, successes } from '../output.js';
import { showProgress } from '../progress.js';
import { formatTable } from '../table.js';
import { note } from '../terminal.js';

interface Writer {
  /** How an earlier export starts, which may be replaced. */
  readonly opening: RegExp;
  text(graphs: readonly FileGraph[], kind: GraphKind): Iterable<string>;
}

function* withBreaks(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}

const WRITERS = {
  table: { opening: /^source +target/, text: (graphs) => [formatTable(edgeRows(joinGraphs(graphs)))] },
  csv: {
    opening: /^source,target(,.*,source_file,|\n$)/,
    text: (graphs) => [csvTable(edgeRows(joinGraphs(graphs))) || 'source,target\n'],
  },
  graphml: { opening: /<graphml/, text: (graphs) => withBreaks(graphmlLines(joinGraphs(graphs))) },
  gexf: { opening: /<gexf/, text: (graphs) => withBreaks(gexfLines(joinGraphs(graphs))) },
  json: { opening: /^\{"options":/, text: (graphs) => withBreaks([JSON.stringify(joinGraphs(graphs))]) },
  jsonl: {
    opening: /^\{"file":.*"options":/,
    text: (graphs) => withBreaks(graphs.map((graph) => JSON.stringify(graph))),
  },
} satisfies Record<string, Writer>;

const TENSOR_TABLES: Readonly<Record<string, Writer>> = {
  'nodes.csv': { opening: /^node,graph,/, text: (graphs, kind) => nodeTableLines(kind, graphs) },
  'edges.csv': { opening: /^source,target,graph,/, text: (graphs, kind) => edgeTableLines(kind, graphs) },
};

type ExportFormat = keyof typeof WRITERS | 'pyg';

interface Options extends InputOptions {
  readonly graph?: GraphKind;
  readonly format?: ExportFormat;
  readonly output?: string;
}

function formatOf({ format, output }: Options): ExportFormat {
  if (format || output === undefined) return format ?? 'table';
  const extension = extname(output).slice(1).toLowerCase();
  if (Object.hasOwn(WRITERS, extension)) return extension as ExportFormat;
  throw new UsageError(`${output}: the name does not show a format; add --format.`);
}

function filesFor(format: ExportFormat, output: string): [path: string, Writer][] {
  if (format !== 'pyg') return [[output, WRITERS[format]]];
  makeFolder(output);
  return Object.entries(TENSOR_TABLES).map(([name, writer]) => [join(output, name), writer]);
}

/** A model that was given twice is written once, since node keys are unique. */
async function gather(outcomes: AsyncIterable<Outcome<FileGraph>>): Promise<FileGraph[]> {
  const graphs = new Map<string, FileGraph>();
  for await (const graph of successes(outcomes)) graphs.set(graph.nodes[0]?.key ?? graph.file, graph);
  return [...graphs.values()];
}

/** Whoever asks for GraphML has left out --graph, and must not get a dump under that name. */
function checkIsDump(inputs: readonly string[], options: Options): void {
  const { format, output = '' } = options;
  if (inputs.length > 0 && !hasDatabase(options)) {
    throw new UsageError(`There is no database to dump. For a file's graph, give --graph ${GRAPH_KINDS.join(' or ')}.`);
  }
  const wanted = format ?? Object.keys(WRITERS).find((name) => extname(output).toLowerCase() === `.${name}`);
  if (wanted === undefined || wanted === 'jsonl') return;
  throw new UsageError(`A dump of the database is jsonl. For ${wanted}, give --graph ${GRAPH_KINDS.join(' or ')}.`);
}

async function run(inputs: string[], options: Options): Promise<void> {
  const { graph: kind, output } = options;
  checkGraphOptions(options);
  if (!kind) {
    checkIsDump(inputs, options);
    return dumpDatabase(inputs, options);
  }
  if (inputs.length === 0) throw new UsageError('Name the files or stored models whose graph is wanted.');
  const format = formatOf(options);
  const outcomes = exportGraph(inputs, { ...options, graph: kind, onProgress: showProgress() });
  if (output === undefined) {
    if (format === 'pyg') throw new UsageError('pyg is two tables; name a folder for them with --output.');
    if (format === 'jsonl') return printResults(outcomes, { rows: () => [] }, format);
    const graphs = await gather(outcomes);
    if (graphs.length > 0) for (const chunk of inChunks(WRITERS[format].text(graphs))) await printCsv(chunk);
    return;
  }
  const files = filesFor(format, output);
  for (const [path, { opening }] of files) checkOutput(path, opening);
  const graphs = await gather(outcomes);
  if (graphs.length === 0) return;
  for (const [path, { text }] of files) await writeOutput(path, text(graphs, kind));
  note(`Wrote ${files.map(([path]) => path).join(' and ')}.`);
}

export function define(command: Command): void {
  command
    .argument('[inputs...]', 'stored models (default: all) or, with --graph, also files and folders')
    .addOption(
      new Option(
        '--graph <kind>',
        'in place of a dump: parts and their contacts, or faces and their adjacency',
      ).choices(GRAPH_KINDS),
    )
    .addOption(
      new Option('--format <format>', "output format (default: the output's extension, else table)").choices([
        ...Object.keys(WRITERS),
        'pyg',
      ]),
    )
    .option('--output <path>', 'the file to write or, for pyg, the folder (default: stdout)');
  addFileOptions(addDatabaseOptions(addContactOptions(addMetricOptions(command, ['weight', 'relations'])))).action(run);
}
