// The sums from which areas, volumes, centroids and moments follow.
import type { Interval } from '../geometry/interval.js';
import { breaksBetween, resample } from '../geometry/interval.js';
import type { Axis } from '../geometry/poles.js';
import { gauss, type Rule } from '../geometry/quadrature.js';
import { evaluateSurface } from '../geometry/surface.js';
import type { Surface } from '../geometry/types.js';
import { cross, norm, type Vec3 } from '../geometry/vector.js';

/**
 * Integrals over a face, with x measured from a reference point and n the normal.
 * By the divergence theorem, a closed shell's ∫ f·(x·n) dA is (3 + k)·∫ f dV for f of degree k in x.
 */
export type Integrals = Float64Array;
/** ∫ dA */
export const AREA = 0;
/** ∫ x dA: three numbers. */
export const AREA_MOMENT = 1;
/** ∫ x·n dA */
export const FLUX = 4;
/** ∫ x (x·n) dA: three numbers. */
export const FIRST_FLUX = 5;
/** ∫ (xx, yy, zz, xy, xz, yz) (x·n) dA */
export const SECOND_FLUX = 8;

export const noIntegrals = (): Integrals => new Float64Array(14);

export function addIntegrals(sums: Integrals, more: Integrals, factor = 1): void {
  for (let i = 0; i < sums.length; i++) sums[i] += factor * more[i];
}

/** Along a straight direction the integrands are polynomials of degree 3, or 4 on a cone. */
const LINEAR_RULE = gauss(2);
const CONE_RULE = gauss(3);
const CURVED_RULE = gauss(5);
/** Bounds the cost of a spline with very many knots, whose pieces are then smooth enough to take together. */
const MOST_PIECES = 24;

function ruleFor({ kind }: Surface): Rule {
  if (kind === 'plane' || kind === 'cylinder') return LINEAR_RULE;
  return kind === 'cone' ? CONE_RULE : CURVED_RULE;
}

/** Adds a point's share of the area and of ∫ x·n dA. Its coordinates are measured from the reference point. */
export function addPoint(sums: Integrals, x: number, y: number, z: number, area: number, flux: number): void {
  sums[AREA] += area;
  sums[AREA_MOMENT] += area * x;
  sums[AREA_MOMENT + 1] += area * y;
  sums[AREA_MOMENT + 2] += area * z;
  sums[FLUX] += flux;
  sums[FIRST_FLUX] += flux * x;
  sums[FIRST_FLUX + 1] += flux * y;
  sums[FIRST_FLUX + 2] += flux * z;
  sums[SECOND_FLUX] += flux * x * x;
  sums[SECOND_FLUX + 1] += flux * y * y;
  sums[SECOND_FLUX + 2] += flux * z * z;
  sums[SECOND_FLUX + 3] += flux * x * y;
  sums[SECOND_FLUX + 4] += flux * x * z;
  sums[SECOND_FLUX + 5] += flux * y * z;
}

function addSample(sums: Integrals, surface: Surface, reference: Vec3, u: number, v: number, weight: number): void {
  const { point, du, dv } = evaluateSurface(surface, u, v);
  const normal = cross(du, dv);
  const x = point[0] - reference[0];
  const y = point[1] - reference[1];
  const z = point[2] - reference[2];
  addPoint(sums, x, y, z, weight * norm(normal), weight * (x * normal[0] + y * normal[1] + z * normal[2]));
}

/** Adds `weight` times the integrals along a parameter line: at `at` on the other axis, from the base to `to`. */
export type StripAdder = (sums: Integrals, at: number, to: number, weight: number) => void;

/** For strips that run along `axis`, whose interval is `interval`, from `base`. The natural normal is used. */
export function stripAdder(
  surface: Surface,
  reference: Vec3,
  axis: Axis,
  interval: Interval,
  base: number,
): StripAdder {
  const { nodes, weights } = ruleFor(surface);
  const least = surface.kind === 'spline' ? 2 : 1;
  return (sums, at, to, weight) => {
    if (weight === 0 || to === base) return;
    const breaks = resample(breaksBetween(interval, base, to), least, MOST_PIECES);
    for (let i = 1; i < breaks.length; i++) {
      const width = breaks[i] - breaks[i - 1];
      for (let k = 0; k < nodes.length; k++) {
        const t = breaks[i - 1] + nodes[k] * width;
        addSample(sums, surface, reference, axis ? at : t, axis ? t : at, weight * width * weights[k]);
      }
    }
  };
}
