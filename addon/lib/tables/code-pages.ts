// A file in a legacy code page does not name it, so it is told by which one gives real words.

/** For each Latin code page, the letters beyond ASCII of each language that is written in it. */
const ALPHABETS: Record<string, string[]> = {
  'windows-1252': [
    'àâçéèêëîïôœùûüÿ',
    'áéíñóúüàèòçïªº',
    'áâãàçéêíóôõúªº',
    'àèéìòù',
    'äöüßéåšž',
    'æøåéóòô',
    'áðéíóúýþæöø',
  ],
  'windows-1250': [
    'ąćęłńóśźż',
    'áčďéěíňóřšťúůýžäĺľôŕ',
    'áéíóöőúüű',
    'čćđšž',
    'ăâîşţ',
    'äöüß',
  ],
  'iso-8859-2': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäĺľôŕ', 'čćđšž'],
  'windows-1254': ['çğıİöşüâîû'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
  macintosh: ['àâçéèêëîïôœùûü', 'áéíñóúüãõ', 'äöüßåæø'],
};
const CYRILLIC = /[оеаинтсрвл]/g;
const JAPANESE = /[ぁ-ヶ市町村県区都道府田山川名]/g;
/** For the code pages of other scripts, some of their commonest characters. */
const COMMON_CHARACTERS: Record<string, RegExp> = {
  'windows-1251': CYRILLIC,
  shift_jis: JAPANESE,
  gb18030: /[的一中国市省县区州山东南西北名称人口经纬度]/g,
  'euc-kr': /[이의시도군구동리서울경기명지역인위부산대]/g,
  big5: /[的一中國市縣區鄉鎮台臺山東南西北名稱人口]/g,
  'windows-1253': /[αοιετσνηάίς]/g,
  'windows-1256': /[اليمنرةو]/g,
  'windows-1255': /[יוהלארתמ]/g,
  'windows-874': /[านรอกเงม]/g,
  'koi8-r': CYRILLIC,
  ibm866: CYRILLIC,
  'euc-jp': JAPANESE,
};
export const WESTERN = 'windows-1252';
const WINDOWS_1252_FROM_0X80 =
  '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 64_000;
const MOST_WORDS = 300;
/** Shorter words are often units, such as `m³`. */
const SHORTEST_WORD = 4;

/** How a sample of a file reads in one Latin code page. */
export interface Trial {
  encoding: string;
  /** The sample's words that are not ASCII. */
  words: string[];
  /** How many of them no language spells. */
  misfits: number;
}

/** Some Node versions decode Windows-1252 as Latin-1. */
export function mended(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252_FROM_0X80.charAt(character.charCodeAt(0) - 0x80),
  );
}

/** Tries each Latin code page, Windows-1252 first. */
export function latinTrials(bytes: Uint8Array): Trial[] {
  // Bytes that most of these code pages use for quotes, dashes and spaces end a word.
  const spellings = Array.from(sampleOf(bytes), (byte) =>
    String.fromCharCode(byte),
  )
    .join('')
    .split(/[^A-Za-z\x80-\xff]|[\x85\x91-\x94\xa0]/)
    .filter((word) => word.length >= SHORTEST_WORD && /[\x80-\xff]/.test(word));
  const sample = Uint8Array.from(
    [...new Set(spellings)].slice(0, MOST_WORDS).join(' '),
    (character) => character.charCodeAt(0),
  );
  return Object.entries(ALPHABETS).map(([encoding, alphabets]) => {
    const text = new TextDecoder(encoding).decode(sample);
    const words = (encoding === WESTERN ? mended(text) : text).split(' ');
    const misfits = words.filter((word) => !isSpelt(word, alphabets)).length;
    return { encoding, words, misfits };
  });
}

/** The code pages of other scripts, the likeliest for these bytes first. */
export function otherScripts(bytes: Uint8Array): string[] {
  const sample = sampleOf(bytes);
  return Object.entries(COMMON_CHARACTERS)
    .map(([encoding, common]) => {
      const text = new TextDecoder(encoding).decode(sample, { stream: true });
      const count = (pattern: RegExp): number =>
        text.match(pattern)?.length ?? 0;
      const share = (count(common) - count(/\ufffd/g)) / count(/[^\s -~]/g);
      return { encoding, share };
    })
    .filter(({ share }) => share >= 0)
    .sort((a, b) => b.share - a.share)
    .map(({ encoding }) => encoding);
}

function sampleOf(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(bytes.lastIndexOf(0x0a, first), first - 100, 0);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

function isSpelt(word: string, alphabets: string[]): boolean {
  if (/\p{Ll}(?![A-Z])\p{Lu}|^[^a-z]\p{Lu}\p{Ll}/u.test(word)) return false;
  const letters = [...word.replace(/[A-Za-z–—]/g, '')];
  return alphabets.some((alphabet) =>
    letters.every(
      (letter) =>
        alphabet.includes(letter) || alphabet.includes(letter.toLowerCase()),
    ),
  );
}
