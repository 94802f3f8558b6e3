export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

export const ORIGIN: Vec3 = [0, 0, 0];
export const TWO_PI = 2 * Math.PI;

export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * For numbers that come from a database, a message or `map`. V8 lays such lists out differently, and once the functions
 * here have met one, it converts every vector that they get to that slower layout.
 */
export const vectorOf = (list: readonly number[]): Vec3 => [list[0], list[1], list[2]];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const sub = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const negate = (a: Vec3): Vec3 => [-a[0], -a[1], -a[2]];
/** a + k·b */
export const addScaled = (a: Vec3, b: Vec3, k: number): Vec3 => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
export const lerp = (a: Vec3, b: Vec3, t: number): Vec3 => addScaled(a, sub(b, a), t);
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distanceSquared = (a: Vec3, b: Vec3): number =>
  (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
export const distance = (a: Vec3, b: Vec3): number => Math.sqrt(distanceSquared(a, b));

/** The unit vector along `a`; the zero vector stays zero. */
export function unit(a: Vec3): Vec3 {
  const length = norm(a);
  return length > 0 ? scale(a, 1 / length) : a;
}

/** The part of `a` at right angles to the unit vector `axis`. */
export const reject = (a: Vec3, axis: Vec3): Vec3 => addScaled(a, axis, -dot(a, axis));

/** In radians. Unlike the arc cosine, this stays accurate near 0 and π. */
export const angleBetween = (a: Vec3, b: Vec3): number => Math.atan2(norm(cross(a, b)), dot(a, b));

/** Some unit vector at right angles to the unit vector `a`. */
export const anyPerpendicular = (a: Vec3): Vec3 => unit(reject(Math.abs(a[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0], a));

/** From a point to the line through `origin` along the unit vector `axis`. */
export const distanceToLine = (point: Vec3, origin: Vec3, axis: Vec3): number => norm(reject(sub(point, origin), axis));
