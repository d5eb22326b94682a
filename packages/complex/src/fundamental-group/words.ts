// Words in a free group: generator k is the letter k, and its inverse is −k.

export type Word = number[];

export const inverted = (word: Word): Word => word.map((letter) => -letter).reverse();

/** With no letter beside its inverse, not even round the end. */
export function cyclicallyReduced(word: Word): Word {
  const letters: Word = [];
  for (const letter of word) {
    if (letters.at(-1) === -letter) letters.pop();
    else letters.push(letter);
  }
  let cut = 0;
  while (2 * cut < letters.length && letters[cut] === -letters[letters.length - 1 - cut]) cut++;
  return letters.slice(cut, letters.length - cut);
}

export const rotated = (word: Word, start: number): Word => [
  ...word.slice(start),
  ...word.slice(0, start),
];

/** The same one of all rotations of a relator and of its inverse. It starts with its least generator. */
export function normalForm(word: Word): Word {
  const [a, b] = [word, inverted(word)].map(leastRotation);
  const at = a.findIndex((letter, i) => letter !== b[i]);
  return at >= 0 && rank(b[at]) < rank(a[at]) ? b : a;
}

/** The order 1, −1, 2, −2, .... */
const rank = (letter: number) => (letter > 0 ? 2 * letter : 1 - 2 * letter);

/** Two starts are compared. The loser is moved past all that they had in common. */
function leastRotation(word: Word): Word {
  const { length } = word;
  const starts = [0, 1];
  for (let k = 0; k < length && Math.max(...starts) < length; ) {
    const [a, b] = starts.map((start) => rank(word[(start + k) % length]));
    if (a === b) {
      k++;
      continue;
    }
    starts[a > b ? 0 : 1] += k + 1;
    if (starts[0] === starts[1]) starts[1]++;
    k = 0;
  }
  return rotated(word, Math.min(...starts));
}
