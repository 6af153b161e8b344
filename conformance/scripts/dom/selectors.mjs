// Which elements Chromium selects, in seeded random trees, and which selectors it refuses.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {int, pick, chance, times} = seeded(11);
const XHTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";

const attributes = () => [
  chance(0.6) && `class="${pick(["a", "b", "a b", "B", " b\tc ", "a:b", ""])}"`,
  chance(0.15) && `id="${pick(["x", "y", "X", "1"])}"`,
  chance(0.4) && `data-k="${pick(["en", "en-GB", "EN", "a b", "", "men"])}"`,
  chance(0.1) && `lang="${pick(["en", "en-GB", "fr", ""])}"`,
  chance(0.1) && `type="${pick(["Text", "text"])}"`
].filter(Boolean).map((text) => " " + text).join("");

function element(depth, inSvg) {
  const name = inSvg ? pick(["g", "g", "rect", "linearGradient"]) : pick(["div", "div", "span", "section", "svg"]);
  const extra = name === "svg" ? ` xmlns="${SVG}" viewBox="0 0 1 1"` : "";
  const child = () => (chance(0.2) ? pick(["t", " ", "<!--c-->"]) : element(depth - 1, inSvg || name === "svg"));
  return `<${name}${extra}${attributes()}>${times(depth > 0 ? int(0, 4) : 0, child).join("")}</${name}>`;
}

const formula = () => pick(["1", "2", "odd", "EVEN", "2n+1", "-n+2", "n", "3n - 1", "+n+2", "0n+2", "-2n+5", "2N-3", " 2n ", "0"]);
const list = (depth, make = complex) => times(chance(0.75) ? 1 : 2, () => make(depth)).join(pick([",", ", "]));
const combinator = () => pick([" ", " ", " > ", ">", " + ", "~"]);

function simple(depth) {
  if (depth > 0 && chance(0.35)) {
    return pick([
      () => `:${pick(["not", "is", "where"])}(${list(depth - 1)})`,
      () => `:has(${list(depth - 1, (d) => pick(["", "> ", "+ ", "~ "]) + complex(d))})`,
      () => `:nth-${pick(["", "last-"])}child(${formula()} of ${list(depth - 1)})`
    ])();
  }
  return pick([
    () => pick([".a", ".a", ".b", ".b", ".B", ".c", ".a\\:b", ".\\61", "#x", "#X", "#\\31 "]),
    () => `[${pick(["data-k", "data-k", "DATA-K", "type", "lang"])}${pick(["=", "~=", "|=", "^=", "$=", "*="])}${pick(["en", "'en'", '""', '"a b"', "a", "text"])}${pick(["", "", " i"])}]`,
    () => pick(["[data-k]", "[viewBox]", "[viewbox]", "[*|class]", "[|id]", ":lang(en)", ":empty", ":root"]),
    () => `:${pick(["first", "last", "only"])}-${pick(["child", "of-type"])}`,
    () => `:nth-${pick(["", "last-"])}${pick(["child", "of-type"])}(${formula()})`
  ])();
}

function compound(depth) {
  const type = chance(0.55) ? pick(["div", "div", "span", "g", "rect", "*", "*", "DIV", "linearGradient", "lineargradient", "*|g"]) : "";
  return type + times(type ? int(0, 1) : 1, () => simple(depth)).join("");
}

const complex = (depth) => times(pick([1, 1, 2, 2, 3]), () => compound(depth)).reduce((a, b) => a + combinator() + b);

function damaged(selector) {
  const at = int(0, selector.length);
  return selector.slice(0, at) + pick(["", "", " ", ",", ">", "(", ")", "[", "]", ".", "#", ":", "\\", "'", "1", "-", "/**/", "|", "*"]) + selector.slice(at + int(0, 1));
}

const FORM = `<form><a href="">a</a><a>b</a><svg><a xlink:href="u"></a><a href="u"></a></svg><input type=CHECKBOX checked><input checked><input disabled>
<fieldset disabled><legend><input></legend><legend><button></button></legend><select><optgroup disabled><option selected>a</option></optgroup><option>b</option></select></fieldset><p disabled></p></form>`;
const FORM_SELECTORS = [":link", ":any-link", ":checked", "input:disabled, button:disabled, select:disabled, fieldset:disabled", "input:enabled, p:enabled", "optgroup > :disabled",
  ":hover", ":visited", "a::before", "a:after", "[*|href]", "[href]", "", " ", "g >", "> a", "a,,p", ":is()", ":is(a, %)", ":not()", ":has(:has(a))", "svg|a", "|a", "#1", ".1", "a::before b",
  ":nth-child(2 n)", ":nth-child(+ 2)", ":nth-child(2n + -1)", ":nth-child(1.5)", "[a=1]", "[href", "a:not(p", ":bogus", "a/**/[href]", "form/**/a"];

const trees = times(36, (i) => {
  const xml = i % 3 === 2;
  const body = times(3, () => element(3, false)).join("");
  const scoped = () => pick([":scope > ", ":scope ", ":not(:scope) > "]) + complex(1);
  return {
    xml,
    markup: xml ? `<div xmlns="${XHTML}">${body}</div>` : `<!DOCTYPE html>${body}`,
    selectors: [...times(100, () => list(2)), ...times(10, scoped), ...times(40, () => damaged(list(1)))]
  };
});
trees.push({xml: false, markup: `<!DOCTYPE html>${FORM}`, selectors: FORM_SELECTORS});

record("dom", "selectors", await withPage((page) => page.evaluate((trees) => trees.map(({xml, markup, selectors}) => {
  const parsed = new DOMParser().parseFromString(markup, xml ? "application/xml" : "text/html");
  const elements = [...parsed.querySelectorAll("*")];
  const root = parsed.body ?? parsed.documentElement;
  const select = (selector) => {
    try {
      return [...root.querySelectorAll(selector)].map((found) => elements.indexOf(found));
    } catch {
      return null;
    }
  };
  return {xml, markup, root: elements.indexOf(root), queries: selectors.map((selector) => [selector, select(selector)])};
}), trees)));
