import type { Fragment, Properties, Property } from './fragment.js';

/** Steps to the unit: coarser than the noise of arithmetic, and far finer than any CAD tolerance. */
const STEPS = 1e9;

/**
 * Rounds single numbers, in place: a rule's limit then treats a length of exactly 40 alike in every pose, and never sees
 * 39.99999999999999. Points and directions keep every digit.
 */
export function roundProperties(properties: Properties): Properties {
  for (const key in properties) {
    const value = properties[key];
    if (typeof value !== 'number' || Number.isInteger(value)) continue;
    (properties as Record<string, Property>)[key] = Math.round(value * STEPS) / STEPS + 0;
  }
  return properties;
}

export function roundFragment(fragment: Fragment): Fragment {
  for (const { properties } of fragment.nodes) roundProperties(properties);
  for (const { properties } of fragment.relationships) if (properties) roundProperties(properties);
  return fragment;
}
