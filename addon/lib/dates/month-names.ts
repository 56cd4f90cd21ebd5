/** Each month in English, French, German, Spanish, Portuguese, Italian and Dutch, without accents. */
const MONTHS = [
  'january janvier januar janner enero janeiro gennaio januari',
  'february fevrier februar febrero fevereiro febbraio februari',
  'march mars marz mrz marzo marco maart mrt',
  'april avril abril aprile',
  'may mai mayo maio maggio mei',
  'june juin juni junio junho giugno',
  'july juillet juli julio julho luglio',
  'august aout agosto augustus',
  'september septembre septiembre setembro settembre',
  'october octobre oktober octubre outubro ottobre',
  'november novembre noviembre novembro',
  'december decembre dezember diciembre dezembro dicembre',
].map((names) => names.split(' '));

const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lunes martes miercoles jueves viernes sabado domingo',
  'segunda terca quarta quinta sexta feira',
  'lunedi martedi mercoledi giovedi venerdi sabato domenica',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
].flatMap((names) => names.split(' '));

/** The month, from 1, that a word names or abbreviates. Undefined if it fits none or several. */
export function monthNamed(word: string): number | undefined {
  if (word.length < 3) return undefined;
  const fits = (names: string[]): boolean =>
    names.some((name) => name.startsWith(word));
  const index = MONTHS.findIndex(fits);
  return index >= 0 && index === MONTHS.findLastIndex(fits)
    ? index + 1
    : undefined;
}

export function isWeekday(word: string): boolean {
  return word.length > 1 && WEEKDAYS.some((name) => name.startsWith(word));
}
