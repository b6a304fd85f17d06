export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const [DAY, MONTH, YEAR] = ['(?:dd?|дд|tt|jj)', '(?:m{1,4}|mon|мм)', '(?:yyyy|yy|гггг|гг|jjjj|aaaa)'];

function pattern(...fields: string[]): RegExp {
  return new RegExp(`(?<!\\p{L})${fields.join('[-/., ]{0,2}')}(?![^\\P{L}thч])`, 'iu');
}

const ORDERS: readonly [DateOrder, RegExp][] = [
  ['ymd', pattern(YEAR, MONTH, DAY)],
  ['dmy', pattern(DAY, MONTH, YEAR)],
  ['mdy', pattern(MONTH, DAY, YEAR)],
];
const CLOCK_FORMAT = /(?<![^\P{L}dyt])(hh?:mm?|hhmm|чч:?мм|mm:ss)/iu;

/** The order that a text such as "Date (MM/DD/YY)" states. */
export function statedOrder(text: string): DateOrder | undefined {
  return ORDERS.find(([, format]) => format.test(text))?.[0];
}

export function statesClock(text: string): boolean {
  return CLOCK_FORMAT.test(text);
}

export function isDateFormat(text: string): boolean {
  return statesClock(text) || statedOrder(text) !== undefined;
}
