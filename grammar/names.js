/** Names, as Python 3.15 has them. */

// Python 3.15 follows Unicode 17, and the generator's tables stop at Unicode 16. These are the code
// points that Unicode 17 adds to XID_Start, and those that it adds to XID_Continue besides.
const NEW_LETTERS = characterRanges(
  '88F C5C CDC A7CE-A7CF A7D2 A7D4 A7F1 10940-10959 10EC5-10EC7 11DB0-11DDB 16EA0-16EB8 ' +
    '16EBB-16ED3 16FF2-16FF6 187F8-187FF 18D09-18D1E 18D80-18DF2 1E6C0-1E6DE 1E6E0-1E6E2 ' +
    '1E6E4-1E6E5 1E6E7-1E6ED 1E6F0-1E6F4 1E6FE-1E6FF 2B73A-2B73F 2CEA2-2CEAD 323B0-33479',
);
const NEW_MARKS_AND_DIGITS = characterRanges(
  '1ACF-1ADD 1AE0-1AEB 10EFA-10EFB 11B60-11B67 11DE0-11DE9 1E6E3 1E6E6 1E6EE-1E6EF 1E6F5',
);

/**
 * Turns hexadecimal code points and ranges into the inside of a character class.
 *
 * @param {string} ranges
 */
function characterRanges(ranges) {
  return ranges.replace(/(\w+) ?/g, '\\u{$1}');
}

const ASCII_NAME = '[a-zA-Z_][a-zA-Z0-9_]*';
const START = `\\p{XID_Start}${NEW_LETTERS}`;
const CONTINUE = `\\p{XID_Continue}${NEW_LETTERS}${NEW_MARKS_AND_DIGITS}`;

/** @param {string} characters */
const outsideAscii = (characters) => `[[${characters}]--\\x00-\\x7F]`;

/** @type {Rules} */
export const names = {
  // Written as one class, a name would make the generated lexer search 800 ranges for each letter.
  // Written this way, it searches only from the first letter outside ASCII. U+FFFF is no character;
  // it is here to keep the generator from merging the two halves again.
  identifier: () =>
    new RustRegex(
      `(${ASCII_NAME}|(${ASCII_NAME}${outsideAscii(CONTINUE)}|${outsideAscii(START)})[${CONTINUE}\\uFFFF]*)`,
    ),

  keyword_identifier: ($, inherited) => choice(inherited, alias('lazy', $.identifier)),
};
