/**
 * What the words of one language or one system's exports mean. A key is one or more terms, the language-neutral words
 * that phrases are made of; "" is for words that say nothing. A value lists the wordings, with commas between them
 * and no semicolon. Case, accents and spacing do not count, and a compound is split into the wordings that it is
 * made of. A wording of four letters or more may take an s or an n, so most plurals need no entry.
 */
export type Words = Record<string, string>;
