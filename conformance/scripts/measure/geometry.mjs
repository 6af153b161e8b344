// Chromium's boxes, lengths and matrices for seeded random shapes and text.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {pick, chance, times, int} = seeded(11);
const n = () => int(-500, 2000) / 10;
const size = () => int(10, 900) / 10;
const length = (value) => chance(0.8) ? value() : pick([`${int(1, 60)}%`, `${int(1, 5)}em`, `${int(1, 40)}pt`]);
const maybe = (probability, name, value) => chance(probability) ? ` ${name}="${value}"` : "";
const attributes = (names, value) => names.map((name) => maybe(0.93, name, length(value))).join("");

function shapes() {
  let count = 0;
  const transform = () => maybe(0.5, "transform", times(int(1, 2), () => pick([`translate(${n()},${n()})`, `rotate(${n()})`,
    `scale(${size() / 40} -1.5)`, `skewX(${int(-40, 40)})`, `rotate(${n()} 10 20)`])).join(" "));
  const style = () => maybe(0.15, "style", pick(["display:none", "visibility:hidden", "font-size:9px", "transform:none",
    `transform:translate(${n()}px,10%) rotate(.1turn)`, "transform:scale(2);transform-origin:center top"]));
  const viewBox = () => maybe(0.7, "viewBox", `${n()} ${n()} ${size() + 50} ${size() + 50}`)
    + maybe(0.5, "preserveAspectRatio", pick(["none", "xMinYMax", "xMaxYMid slice"]));
  const points = () => times(int(0, 5), () => `${n()},${n()}`).join(" ");
  const leaves = {
    rect: () => attributes(["x", "y"], n) + attributes(["width", "height"], size) + maybe(0.3, "rx", size()) + maybe(0.2, "ry", size()),
    circle: () => attributes(["cx", "cy"], n) + attributes(["r"], size),
    ellipse: () => attributes(["cx", "cy"], n) + attributes(["rx", "ry"], size),
    line: () => attributes(["x1", "y1", "x2", "y2"], n),
    polyline: () => ` points="${points()}"`,
    polygon: () => ` points="${points()}"`,
    path: () => ` d="M${n()},${n()}${pick([`h${n()}`, `C${n()},${n()},${n()},${n()},${n()},${n()}`, `q${n()},${n()},${n()},${n()}z`])}"`,
    foreignObject: () => attributes(["x", "y"], n) + attributes(["width", "height"], size),
    use: () => ` ${pick(["href", "xlink:href"])}="#${pick(["dot", "icon", "pair"])}"` + attributes(["x", "y", "width", "height"], size)
  };
  const element = (depth) => {
    const tag = depth < 3 && chance(0.6) ? pick(["g", "g", depth === 1 ? "a" : "g", "svg"]) : pick(Object.keys(leaves));
    const own = tag === "svg" ? attributes(["x", "y", "width", "height"], size) + viewBox() : (leaves[tag]?.() ?? "") + transform() + style();
    return `<${tag} class="m" id="n${count++}"${own}>${leaves[tag] ? "" : times(int(0, 3), () => element(depth + 1)).join("")}</${tag}>`;
  };
  return `<svg class="m" id="root" width="640" height="400"${viewBox()}><defs><circle id="dot" r="1em" transform="translate(3,4)"/>`
    + `<symbol id="icon" viewBox="0 0 10 20"><rect width="8" height="50%"/></symbol><g id="pair"><use href="#dot"/><use href="#dot" x="50"/></g></defs>`
    + `${times(2, () => element(0)).join("")}</svg>`;
}

// Only characters that the Liberation fonts have: others would be measured in whatever else is installed.
const words = ["The", "quick", "brown", "fox", "AVATAR", "Toyota", "Wave", "office", "1,111.5", "−20%", "$11M", "Zürich", "São Tomé", "Łódź", "January",
  "(n = 42)", "P.", "jiffy", "Île-de-France", "“Yes”", "Москва", "Αθήνα", "km²", "25 °C", "Œuvre", "e\u0301"];
const phrase = () => times(int(1, 4), () => pick(words)).join(pick([" ", " ", "  ", "\n "]));
const font = (probability) => maybe(probability, "font-size", pick([10, 11, 12, 14, 16, 24, 13.5, 40]))
  + maybe(probability, "font-family", pick(["sans-serif", "Arial", "Unknown, Helvetica", "serif", "Times New Roman", "Courier New"]))
  + maybe(0.3, "font-weight", pick(["bold", 500, 600])) + maybe(0.2, "font-style", "italic")
  + maybe(0.1, "letter-spacing", pick([1, "0.1em"])) + maybe(0.05, "word-spacing", 4);

function text() {
  const baseline = maybe(0.4, pick(["dominant-baseline", "dominant-baseline", "alignment-baseline"]),
    pick(["middle", "central", "hanging", "text-before-edge", "text-after-edge", "mathematical", "ideographic"]));
  const span = (i) => `<tspan class="m" id="s${i}"${font(0.2)}${maybe(0.5, "x", n())}${maybe(0.5, "dy", "1.1em")}${maybe(0.2, "dx", "3 2")}`
    + `${maybe(0.1, "baseline-shift", pick(["super", "sub", "3"]))}>${phrase()}${pick(["", " "])}</tspan>`;
  const kind = pick(["plain", "plain", "plain", "spans", "spans", "path"]);
  const content = kind === "plain" ? pick(["", " "]) + phrase() + pick(["", " "])
    : kind === "spans" ? pick(["", phrase()]) + times(int(1, 3), span).join(pick(["", " "]))
    : `<textPath href="#curve" startOffset="${pick(["50%", 300])}">${phrase()}</textPath>`;
  const extras = kind !== "plain" ? "" : maybe(0.05, "textLength", 200) + maybe(0.5, "lengthAdjust", "spacingAndGlyphs") + maybe(0.05, "rotate", "10 30")
    + maybe(0.15, "style", pick(["white-space:pre", "text-transform:uppercase", "font:bold 12px/2 sans-serif"]));
  return `<svg width="640" height="400"><path id="curve" d="M0,300Q300,-200,600,300"/><text class="m" id="t"${font(1)}${baseline}${extras}`
    + `${kind === "path" ? "" : attributes(["x", "y"], n)}${maybe(0.4, "dy", "0.35em")}${maybe(0.6, "text-anchor", pick(["middle", "end"]))}>${content}</text></svg>`;
}

function measure(documents) {
  const scratch = document.documentElement.appendChild(document.createElementNS(d3.namespaces.svg, "svg"));
  // Chromium measures a round outline in chords, up to 3% short on a small one, but well on a large one.
  const enlarged = (node, scale) => {
    const copy = node.cloneNode();
    scratch.replaceChildren(copy);
    for (const name of ["x", "y", "width", "height", "cx", "cy", "r", "rx", "ry"]) {
      if (node.hasAttribute(name)) copy.setAttribute(name, node[name].baseVal.value * scale);
    }
    return copy;
  };
  document.body.style.margin = 0;
  return documents.map((html) => {
    document.body.innerHTML = html;
    const shown = Array.from(document.body.querySelectorAll(".m")).filter((node) => !node.parentNode.closest("[style='display:none']"));
    return {html, elements: shown.map((node) => {
      const {x, y, width, height} = node.getBBox();
      const result = {id: node.id, box: [x, y, x + width, y + height]};
      if (node.getComputedTextLength) return {...result, length: node.getComputedTextLength()};
      if (node.style.display === "none") return result;
      const {a, b, c, d, e, f} = node.getScreenCTM();
      result.matrix = [a, b, c, d, e, f];
      if (node.getTotalLength?.() > 0) {
        const scale = node.matches("circle, ellipse, [rx], [ry]") ? 8000 / node.getTotalLength() : 1;
        const copy = scale === 1 ? node : enlarged(node, scale);
        const point = copy.getPointAtLength(copy.getTotalLength() * 0.37);
        Object.assign(result, {length: copy.getTotalLength() / scale, point: [point.x / scale, point.y / scale]});
      }
      return result;
    })};
  });
}

await withPage(async (page) => {
  record("dom", "measured-shapes", await page.evaluate(measure, times(200, shapes)));
  record("dom", "measured-text", await page.evaluate(measure, times(500, text)));
});
