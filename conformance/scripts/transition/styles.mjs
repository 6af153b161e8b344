// Where a style's transition starts from in Chromium, and the values that its tween gives.
import {withPage} from "../../lib/chromium.mjs";
import {record} from "../../lib/record.mjs";

const cases = [
  ["<g><rect/></g>", "opacity", 0],
  ["<g><rect opacity='0.5'/></g>", "opacity", 1],
  ["<g opacity='0.5'><rect/></g>", "opacity", 0],
  ["<g><rect/></g>", "fill", "orange"],
  ["<g fill='steelblue'><rect/></g>", "fill", "white"],
  ["<g style='fill: #f80'><rect/></g>", "fill", "rgba(0, 0, 255, 0.5)"],
  ["<g fill='red'><rect fill='green'/></g>", "fill", "blue"],
  ["<g><rect/></g>", "stroke", "red"],
  ["<g stroke-width='3'><rect/></g>", "stroke-width", "7px"],
  ["<g><rect/></g>", "fill-opacity", 0.25],
  ["<g font-size='10'><rect/></g>", "font-size", "20px"],
  ["<g fill='blue'><rect style='fill: red'/></g>", "fill", null],
  ["<g><rect style='opacity: 0.2'/></g>", "opacity", null],
  ["<style>rect { fill: teal }</style><rect/>", "fill", "white"],
  ["<g><rect/></g>", "transform", "translate(40px, 8px)"],
  ["<g><rect style='transform: scale(2)'/></g>", "transform", "scale(4)"]
];

record("transition", "styles", await withPage((page) => page.evaluate((cases) => cases.map(([markup, name, target]) => {
  const rect = d3.select("body").html("").append("svg").html(markup).select("rect");
  const tween = rect.transition().style(name, target).styleTween(name).call(rect.node());
  rect.interrupt();
  return {markup, name, target, values: [0, 0.25, 0.5].map((t) => String(tween(t)))};
}), cases)));
