// JavaScript's own conversions, on which d3-format and all of D3's markup rest.
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.21);
const anyBits = () => new Float64Array(Uint32Array.from(random.times(2, () => random.next() * 2 ** 32)).buffer)[0];
const values = [
  0, -0, NaN, Infinity, -Infinity, 2e23, 1e21, 1e-6, 1e-7, 0.5, -0.5, 2.5, 1.005, 0.49999999999999994, Number.MAX_VALUE, 1e-292,
  ...random.times(30, (i) => (i + 1) * Number.MIN_VALUE),
  ...random.times(300, (i) => 2 ** (i * 7 - 1074)),
  ...random.times(1000, anyBits),
  ...random.times(1000, () => +`${random.between(-1, 1)}e${random.int(-4, 22)}`),
  ...random.times(1000, () => +`${random.int(-99999, 99999)}e${random.int(-8, 4)}`)
];
record("format", "numbers", values.map((value) => {
  const digits = random.pick([0, 1, 2, 3, 3, 6, 7, 15, random.int(0, 20)]);
  return {
    value, digits, text: `${value}`, rounded: `${Math.round(value * 10 ** digits) / 10 ** digits}`,
    fixed: value.toFixed(digits), precision: value.toPrecision(digits + 1), exponential: value.toExponential(digits), shortest: value.toExponential()
  };
}));

const pieces = ["", " ", "\n", "\u00a0", "\ufeff", "\u0085", "-", "+", ".", "0", "0", "1", "25", "9007199254740993", "e", "E", "e-", "0x", "0b", "0o", "f", "d", "_", "Infinity", "NaN", "٣"];
const texts = ["1e400", "-1e-400", "1e99999999999", `0x${"f".repeat(300)}`, `0.${"0".repeat(400)}1e401`,
  ...random.times(3000, () => random.times(random.int(1, 4), () => random.pick(pieces)).join(""))];
record("format", "parsing", [...new Set(texts)].map((text) => ({text, value: +text})));
