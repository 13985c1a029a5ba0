// What Safari has, and the shell of its engine lacks. The library needs clearTimeout; the comparison needs the others.

const { setTimeout: startTimer } = globalThis;
const pendingTimers = new Set();
let lastTimer = 0;

/** The Encoding Standard's table of UTF-8, over a string with a character for each byte. */
const TAIL = "[\\x80-\\xbf]";
const START_OF_THREE = `(?:\\xe0[\\xa0-\\xbf]|\\xed[\\x80-\\x9f]|[\\xe1-\\xec\\xee\\xef]${TAIL})`;
const START_OF_FOUR = `(?:\\xf0[\\x90-\\xbf]|\\xf4[\\x80-\\x8f]|[\\xf1-\\xf3]${TAIL})`;
const WHOLE = `[\\xc2-\\xdf]${TAIL}|${START_OF_THREE}${TAIL}|${START_OF_FOUR}${TAIL}{2}`;
const SEQUENCE = new RegExp(`(${WHOLE})|${START_OF_THREE}|${START_OF_FOUR}${TAIL}?|[\\x80-\\xff]`, "g");

Object.assign(globalThis, {
  setTimeout(callback, millis) {
    const timer = ++lastTimer;
    pendingTimers.add(timer);
    startTimer(() => pendingTimers.delete(timer) && callback(), millis);
    return timer;
  },
  clearTimeout: (timer) => pendingTimers.delete(timer),
  TextEncoder: class {
    encode(text) {
      return Uint8Array.from(unescape(encodeURIComponent(text.toWellFormed())), (byte) => byte.charCodeAt(0));
    }
  },
  TextDecoder: class {
    decode(bytes) {
      const text = String.fromCharCode(...bytes);
      return text.replace(SEQUENCE, (_, whole) => (whole ? decodeURIComponent(escape(whole)) : "\ufffd"));
    }
  },
});
