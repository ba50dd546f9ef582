import { isAllVisible } from '../visible.js';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** Four decimal numbers. A leading zero is refused, since some systems read it as octal. */
export const isIPv4 = (text: string): boolean => IPV4.test(text);

/** The text forms of RFC 4291, without a zone. */
export function isIPv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIPv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const complete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

const LONGEST_URL = 65_536;
// The IDNA step of the URL parser is quadratic in the length of a label.
const LONGEST_AUTHORITY = 1024;
const WEB_SCHEME = /^(?:https?|wss?|ftp)$/;
// The parser has turned an international name into ASCII by then.
const TOP_LEVEL_DOMAIN = /\.(?:[a-z]{2,}|xn--[\w-]+)\.?$/i;
// Persian and Indic words are spelt with joiners, and emoji with them and a selector.
const JOINER = /(?<=[^\0-~])(?:\u200c|\u200d|\ufe0f)/g;

/** What the WHATWG parser reads without having to mend it: no backslash, lone surrogate or invisible character. */
export function isUrl(text: string, protocols: readonly string[], requireTld = false): boolean {
  if (text.length > LONGEST_URL || /[\\\p{Cs}]/u.test(text) || !isAllVisible(text.replace(JOINER, ''))) return false;
  const [, name = '', authority] = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*)|.)/i.exec(text) ?? [];
  const scheme = name.toLowerCase();
  if (!protocols.includes(scheme) || (authority?.length ?? 0) > LONGEST_AUTHORITY) return false;
  if (WEB_SCHEME.test(scheme) && !authority) return false;
  try {
    // Not `URL.canParse`, which on Node 20 starts to refuse Latin-1 hosts once it is optimised.
    const { hostname } = new URL(text);
    if (requireTld && hostname && !TOP_LEVEL_DOMAIN.test(hostname)) return false;
    return !WEB_SCHEME.test(scheme) || /^(?:\[.*\]|(?:[\w-]+(?:\.|$))+)$/.test(hostname);
  } catch {
    return false;
  }
}
