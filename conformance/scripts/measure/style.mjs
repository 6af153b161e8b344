// Chromium's computed style for every element of seeded random documents.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {pick, chance, times, int} = seeded(7);
const colors = ["red", "SteelBlue", "#abc", "#12345678", "#f000", "rgb(10%, 20%, 30%)", "rgba(1,2,3,.3)", "rgba(9, 8, 7, 0)",
  "rgb(1 2 3 / 12.3%)", "hsl(200, 50%, 41%)", "hsl(1.5rad 80% 61% / .5)", "transparent", "currentColor", "bogus", "inherit",
  "var(--a)", "var(--missing, var(--b, teal))", "var(--missing)", "initial"];
const values = {
  "color": colors,
  "fill": [...colors, "none", "url(#g)", "url('#g') red"],
  "stroke": [...colors, "none"],
  "stop-color": colors,
  "opacity": ["0.5", ".25", "40%", "2", "x", "inherit", "0.123456789"],
  "fill-opacity": ["0.5", "-1", "unset"],
  "stroke-width": ["2", "1.5px", "0.25em", "3pt", "5%", "-1", "1mm", "var(--w)"],
  "stroke-dasharray": ["none", "2,3", "1 2 0.5em", "4px, 10%"],
  "stroke-linecap": ["round", "SQUARE", "pointy"],
  "font-size": ["12", "10px", "1.5em", "80%", "9pt", "large", "smaller", "1.25rem", "inherit", "-2px"],
  "font-weight": ["bold", "300", "bolder", "lighter", "normal"],
  "font-style": ["italic", "normal"],
  "font-family": ["sans-serif", "'Helvetica Neue',Arial , sans-serif", "Times New Roman", '"Arial"'],
  "text-anchor": ["middle", "end", "left"],
  "letter-spacing": ["1px", "0.1em", "normal"],
  "visibility": ["hidden", "visible"],
  "clip-path": ["url(#c)", "none"]
};
const styleOnly = {
  "font": ["10px sans-serif", "italic bold 1.2em/1.5 Georgia, serif", "600 9pt 'Open Sans'", "12px", "inherit"],
  "background-color": colors,
  "--a": ["orange", "var(--b)", "#010203"],
  "--b": ["purple", "var(--a)", "rgb(4, 5, 6)"],
  "--w": ["4px", "0.5em"]
};
const all = {...values, ...styleOnly};
const declarations = () => times(int(1, 4), () => {
  const name = pick(Object.keys(all));
  return `${name}: ${pick(all[name])}${chance(0.15) ? " !important" : ""}`;
}).join("; ");
const selectors = ["g", "rect", ".a", ".b", "g.a > *", "#n2", "g .b, #n3", "*", "rect:nth-child(2)", ":not(.a)", "svg > g"];
const rule = () => `${pick(selectors)} { ${declarations()} }`;
const statement = () => pick([rule, rule, rule, () => `/* } */ @media screen { ${rule()} }`, () => `@media print { ${rule()} }`,
  () => "@keyframes k { from { fill: pink } }"])();

function documentText() {
  let count = 0;
  const element = (depth) => {
    const tag = depth < 3 && chance(0.8) ? "g" : pick(["rect", "text"]);
    const names = new Set(times(int(0, 3), () => pick(Object.keys(values))));
    const attributes = [...names].map((name) => ` ${name}="${pick(values[name]).replaceAll('"', "&quot;")}"`).join("");
    const style = chance(0.5) ? ` style="${declarations().replaceAll('"', "&quot;")}"` : "";
    const head = `<${tag} id="n${count++}" class="${pick(["a", "b", "a b", ""])}"${attributes}${style}>`;
    return `${head}${tag === "g" ? times(int(1, 2), () => element(depth + 1)).join("") : ""}</${tag}>`;
  };
  return `<svg><style>${times(int(0, 6), statement).join("\n")}</style>${element(0)}</svg>`;
}

const names = [...Object.keys(values), "background-color"];
record("dom", "computed-style", await withPage((page) => page.evaluate(([documents, names]) => documents.map((html) => {
  document.body.innerHTML = html;
  const read = (node) => Object.fromEntries(names.map((name) => [name, getComputedStyle(node).getPropertyValue(name)]));
  return {html, styles: Array.from(document.querySelectorAll("[id]"), read)};
}), [times(200, documentText), names])));
