import { UsageError } from '../errors.js';
import { readNumber } from './header.js';
import type { ParameterValue, Rule, RuleOptions, RuleParameter } from './types.js';

/** The command line gives text, which takes the type of the default. */
function convert(key: string, given: ParameterValue, { value, unit }: RuleParameter): ParameterValue {
  const text = String(given).trim();
  if (typeof value === 'string') return String(given);
  if (typeof value === 'boolean') {
    if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    throw new UsageError(`${key} is true or false, not "${given}".`);
  }
  const number = readNumber(text);
  if (number === undefined)
    throw new UsageError(`${key} is a number${unit ? ` (${unit})` : ''}, such as ${value}, not "${given}".`);
  return number;
}

/** The rules with these values in place of their defaults. `rule.name` wins over a plain `name`. */
export function applySettings(rules: readonly Rule[], settings: Readonly<Record<string, ParameterValue>>): Rule[] {
  const keysOf = (rule: Rule, { name }: RuleParameter): string[] => [`${rule.name}.${name}`, name];
  const known = new Set(rules.flatMap((rule) => rule.parameters.flatMap((parameter) => keysOf(rule, parameter))));
  const unknown = Object.keys(settings).find((key) => !known.has(key));
  if (unknown !== undefined) {
    throw new UsageError(`No rule has the parameter "${unknown}". "partgraph rules list" shows them all.`);
  }
  return rules.map((rule) => ({
    ...rule,
    parameters: rule.parameters.map((parameter) => {
      const key = keysOf(rule, parameter).find((name) => Object.hasOwn(settings, name));
      return key ? { ...parameter, value: convert(key, settings[key], parameter) } : parameter;
    }),
  }));
}

/** Whether the options ask for anything but the built-in rules as they are. */
export const choosesRules = ({ rules = [], builtinRules = true, set = {} }: RuleOptions): boolean =>
  rules.length > 0 || !builtinRules || Object.keys(set).length > 0;
