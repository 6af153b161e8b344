// The trees that Chromium parses from pages and fragments, and the HTML that it writes for them.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {int, pick, chance, times} = seeded(13);
const text = () => pick(["a", " ", "a &amp; b", "&lt;&gt;", "&nbsp;é😀", "&copy &notit;", "1 < 2", "a\r\nb", "&#x80;", "<!--c-->", "\"'"]);
const attributes = (names) => times(int(0, 2), () => ` ${pick(names)}${pick(["", "=a", '="a &amp; <b>"', "='\"'", '="&nbsp;"'])}`).join("");

function svg(depth) {
  if (depth === 0 || chance(0.25)) return text();
  const name = pick(["g", "text", "linearGradient", "lineargradient", "CLIPPATH", "foreignObject", "title", "style", "a"]);
  const start = name + attributes(["viewBox", "viewbox", "X", "xlink:href", "xml:space", "class", "xmlns:xlink"]);
  const child = name === "foreignObject" ? html : name === "title" || name === "style" ? text : svg;
  return chance(0.2) ? `<${start} />` : `<${start}>${times(int(0, 3), () => child(depth - 1)).join("")}</${name}>`;
}

function html(depth) {
  if (depth === 0 || chance(0.25)) return text();
  const start = (name) => `<${name}${attributes(["id", "CLASS", "viewBox", "@click", "xlink:href", "hidden"])}>`;
  const children = (make) => times(int(0, 3), () => make(depth - 1)).join("");
  const name = pick(["div", "DIV", "span", "section", "my-tag", "o:p"]);
  return pick([
    () => `${start(name)}${children(html)}</${name}>`,
    () => `${start(name)}${children(html)}</${name}>`,
    () => `<svg>${children(svg)}</svg>`,
    () => start(pick(["br", "img", "input", "hr"])),
    () => `<ul><li>${children(html)}<li>b</ul>`,
    () => `<table><tr><td>${children(html)}<td>b</table>`,
    () => pick(["<script>a < b && c</script>", "<style>a > b {}</style>", "<textarea>\n<b>&amp;</textarea>", "<pre>\na</pre>"])
  ])();
}

// Left out: body content in a noscript in the head, which jsoup keeps there and Chromium moves.
const pages = [
  "", "a", "<!doctype html><title>a &amp; <b></title><p>a<p>b", "<!--a--><html lang=en><head> </head> <body>b</body></html>",
  "<b>a<i>b</b>c</i>", "<table>a<tr>b</table>", "<svg><circle/><p>a", "<math><mi>x</mi><MO definitionurl=a>+</MO></math>",
  "<svg><style>a > b {}</style><script>a &lt; b</script><![CDATA[<a>]]></svg>", "<select><option>a<option>b</select>", "<?xml version='1.0'?><p>a",
  "<p a=1 A=2 a=3>", " <!--a--> <!DOCTYPE html> <html> <!--b--> <head></head><body>a</body> <!--c--> </html> <!--d--> ", "<svg><script href=a /><g/></svg>",
  "<svg><script><![CDATA[a<b]]></script></svg>", "<p>a</p></body>b</html>c", "<body><noscript><p>a</p></noscript>", "<div/>a<span/>b", "<table><input type=hidden><b>a</b></table>", "<svg viewBox=1 viewbox=2>", "<!DOCTYPE html>\n<html>\n<head>\n</head>\n<body>\n</body>\n</html>\n",
  ...times(300, () => `<!DOCTYPE html><body>${times(3, () => html(3)).join("")}`)
];
const fragments = [
  ["tr", "<td>a<td>b"], ["table", "<tr><td>a"], ["tbody", "<tr><td>a"], ["div", "<td>a</td>"], ["select", "<option>a<option>b"], ["textarea", "<b>&amp;"],
  ["style", "a > b &amp;"], ["script", "a<b"], ["title", "<b>"], ["html", "<p>a"], ["svg:text", "<tspan dy=1>a</tspan>b"], ["svg:text", "<b>a</b>"],
  ["svg:foreignObject", "<div>a<br></div>"], ["svg:title", "<b>a</b>"], ["svg:style", "a > b &amp;"], ["svg:a", "<rect/><rect/>"], ["svg:g", "<image href=a /><title>a</title>"],
  ...times(100, () => ["div", html(3)]),
  ...times(100, () => [pick(["svg:svg", "svg:g"]), svg(3) + svg(2)])
];

const recorded = await withPage((page) => page.evaluate(({pages, fragments}) => {
  const short = (uri) => (uri ? uri.split("/").filter(Boolean).pop() + " " : "");
  const outline = (parent) => {
    parent.normalize();
    return [...parent.childNodes].map((node) => (node.nodeType === Node.ELEMENT_NODE
      ? [short(node.namespaceURI) + node.localName, [...node.attributes].map((a) => `${short(a.namespaceURI)}${a.name}=${a.value}`), outline(node)]
      : `${node.nodeType} ${node.nodeValue ?? node.name}`));
  };
  return {
    pages: pages.map((markup) => {
      const parsed = new DOMParser().parseFromString(markup, "text/html");
      return {markup, tree: outline(parsed), html: parsed.documentElement.outerHTML};
    }),
    fragments: fragments.map(([context, markup]) => {
      const parent = d3.create(context).html(markup);
      return {context, markup, tree: outline(parent.node()), html: parent.html()};
    })
  };
}, {pages, fragments}));
record("dom", "pages", recorded.pages);
record("dom", "fragments", recorded.fragments);
