/** 12 to 19 digits that pass the Luhn check (ISO/IEC 7812), with single spaces or dashes between them. */
export function isCardNumber(text: string): boolean {
  if (!/^\d(?:[ -]?\d){11,18}$/.test(text)) return false;
  const digits = text.match(/\d/g)!.reverse().map(Number);
  const sum = digits.reduce((total, digit, at) => total + (at % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0)), 0);
  return sum > 0 && sum % 10 === 0;
}
