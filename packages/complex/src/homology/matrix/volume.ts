// A proved bound on a determinant, which tells how many primes it takes to compute.

/** The logarithm of a vector's length, or 0 for the vector 0. */
export const lengthInBits = (vector: Float64Array) => Math.log2(lengthOf(vector) || 1);

/**
 * An upper bound on the logarithm of the volume that some vectors span. Hadamard's bound, the product
 * of their lengths, is often ten times as long. Adding any multiples of earlier vectors to each keeps
 * the volume, so Gram and Schmidt's process may choose them in floats: its errors can make the
 * bound worse, but not false. The vectors may have been rounded to floats.
 */
export function volumeInBits(vectors: readonly Float64Array[], step: () => void): number {
  const lengths = vectors.map(lengthOf);
  // A sum of n products is off by at most about n · 2^−53 times the sum of their sizes.
  const rounding = (vectors.length + 2) * 2 ** -52;
  const earlier: { vector: Float64Array; square: number; multiples: Float64Array }[] = [];
  let bits = 0;
  for (const [i, original] of vectors.entries()) {
    const [vector, multiples] = [original.slice(), new Float64Array(i + 1)];
    multiples[i] = 1;
    for (const other of earlier) {
      const share = dot(vector, other.vector) / other.square;
      addMultiple(vector, -share, other.vector);
      addMultiple(multiples, -share, other.multiples);
    }
    const square = dot(vector, vector);
    if (square > 0) earlier.push({ vector, square, multiples });

    // The combination is computed afresh, as one sum whose error is known.
    const sum = new Float64Array(original.length);
    let error = 0;
    for (const [k, multiple] of multiples.entries()) {
      addMultiple(sum, multiple, vectors[k]);
      error += rounding * Math.abs(multiple) * lengths[k];
    }
    const shortened = lengthOf(sum) + error;
    bits += Math.log2((shortened < lengths[i] ? shortened : lengths[i]) || 1);
    step();
  }
  return Math.max(bits, 0);
}

const lengthOf = (vector: Float64Array) => Math.sqrt(dot(vector, vector));

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The source may be the shorter. */
function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < source.length; i++) target[i] += factor * source[i];
}
