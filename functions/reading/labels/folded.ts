/**
 * Lower case, without accents, and with the French n°, d' and l' written out. "ae" counts as "a", since that is how
 * "ä" is typed without the key for it.
 */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/\bn°/g, "no ")
    .replace(/\b([dl])['’]/g, "$1e ")
    .replace(/([aou])e/g, "$1");
}
