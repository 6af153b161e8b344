// The reference charts, drawn by real D3 on real data. Each is the specification of one Java port.
import * as d3 from "d3";
import {JSDOM} from "jsdom";
import {feature, mesh} from "topojson-client";
import {dataset as read, record} from "../../lib/record.mjs";

const {window} = new JSDOM("");
const json = (name) => JSON.parse(read(name));
const weather = d3.csvParse(read("seattle-weather.csv"), d3.autoType);
const penguins = json("penguins.json").filter((d) => d["Body Mass (g)"] !== null);
const flare = () =>
  d3.stratify().parentId((d) => d.parent)(json("flare.json")).sum((d) => d.size ?? 0).sort((a, b) => b.value - a.value);
const branch = (node) => node.ancestors().at(-2).data.name;

const W = 928;
const H = 500;
const frame = (width = W, height = H, viewBox = [0, 0, width, height]) =>
  d3.select(window.document.createElementNS(d3.namespaces.svg, "svg"))
    .attr("width", width).attr("height", height).attr("viewBox", viewBox)
    .attr("font-family", "sans-serif").attr("font-size", 10);
const centred = (size) => frame(size, size, [-size / 2, -size / 2, size, size]);
const axes = (svg, bottom, left) => {
  svg.append("g").attr("transform", `translate(0,${H - 30})`).call(bottom);
  svg.append("g").attr("transform", "translate(50,0)").call(left);
  return svg;
};
const X = [50, W - 20];
const Y = [H - 30, 20];

const charts = {
  bars() {
    const days = d3.rollups(weather, (v) => v.length / weather.length, (d) => d.weather).sort((a, b) => b[1] - a[1]);
    const x = d3.scaleBand(days.map((d) => d[0]), X).padding(0.1);
    const y = d3.scaleLinear([0, d3.max(days, (d) => d[1])], Y).nice();
    const svg = frame();
    svg.append("g").attr("fill", "steelblue").selectAll("rect").data(days).join("rect")
      .attr("x", (d) => x(d[0])).attr("y", (d) => y(d[1])).attr("width", x.bandwidth()).attr("height", (d) => y(0) - y(d[1]))
      .append("title").text((d) => `${d[0]}: ${d3.format(".1%")(d[1])}`);
    return axes(svg, d3.axisBottom(x).tickSizeOuter(0), d3.axisLeft(y).ticks(10, "%"));
  },
  lines() {
    const parse = d3.utcParse("%b %d %Y");
    const rows = d3.csvParse(read("stocks.csv"), (d) => ({symbol: d.symbol, date: parse(d.date), price: +d.price}));
    const x = d3.scaleUtc(d3.extent(rows, (d) => d.date), X);
    const y = d3.scaleLog(d3.extent(rows, (d) => d.price), Y).nice();
    const color = d3.scaleOrdinal(d3.schemeTableau10);
    const line = d3.line((d) => x(d.date), (d) => y(d.price)).curve(d3.curveMonotoneX);
    const svg = frame();
    svg.append("g").attr("fill", "none").attr("stroke-width", 1.5)
      .selectAll("path").data(d3.group(rows, (d) => d.symbol)).join("path")
      .attr("stroke", (d) => color(d[0])).attr("d", (d) => line(d[1]));
    return axes(svg, d3.axisBottom(x), d3.axisLeft(y).ticks(10, "$~f"));
  },
  streamgraph() {
    const rows = json("unemployment-across-industries.json").map((d) => ({...d, date: new Date(d.date)}));
    const series = d3.stack().keys(d3.union(rows.map((d) => d.series))).value((d, key) => d[1].get(key).count)
      .order(d3.stackOrderInsideOut).offset(d3.stackOffsetWiggle)(d3.index(rows, (d) => d.date, (d) => d.series));
    const x = d3.scaleUtc(d3.extent(rows, (d) => d.date), X);
    const y = d3.scaleLinear(d3.extent(series.flat(2)), Y);
    const color = d3.scaleOrdinal(series.map((d) => d.key), d3.quantize(d3.interpolateSpectral, series.length));
    const area = d3.area((d) => x(d.data[0]), (d) => y(d[0]), (d) => y(d[1])).curve(d3.curveBasis);
    const svg = frame();
    svg.append("g").selectAll("path").data(series).join("path").attr("fill", (d) => color(d.key)).attr("d", area);
    return axes(svg, d3.axisBottom(x), d3.axisLeft(y).ticks(5, "s"));
  },
  scatter() {
    const x = d3.scaleLinear(d3.extent(penguins, (d) => d["Flipper Length (mm)"]), X).nice();
    const y = d3.scaleLinear(d3.extent(penguins, (d) => d["Body Mass (g)"]), Y).nice();
    const color = d3.scaleOrdinal(d3.schemeCategory10);
    const shape = d3.scaleOrdinal(d3.symbolsFill);
    const svg = frame();
    svg.append("g").selectAll("path").data(penguins).join("path")
      .attr("transform", (d) => `translate(${x(d["Flipper Length (mm)"])},${y(d["Body Mass (g)"])})`)
      .attr("fill", (d) => d3.color(color(d.Species)).copy({opacity: 0.7}))
      .attr("d", d3.symbol((d) => shape(d.Species), 48));
    return axes(svg, d3.axisBottom(x), d3.axisLeft(y));
  },
  histogram() {
    const bins = d3.bin().value((d) => d.temp_max).thresholds(40)(weather);
    const x = d3.scaleLinear([bins[0].x0, bins.at(-1).x1], X);
    const y = d3.scaleLinear([0, d3.max(bins, (d) => d.length)], Y);
    const color = d3.scaleLinear(x.domain(), ["steelblue", "tomato"]).interpolate(d3.interpolateHcl);
    const svg = frame();
    svg.append("g").selectAll("rect").data(bins).join("rect").style("fill", (d) => color(d.x0))
      .attr("x", (d) => x(d.x0) + 1).attr("width", (d) => x(d.x1) - x(d.x0) - 1)
      .attr("y", (d) => y(d.length)).attr("height", (d) => y(0) - y(d.length));
    return axes(svg, d3.axisBottom(x), d3.axisLeft(y));
  },
  donut() {
    const arcs = d3.pie().value((d) => d[1]).padAngle(0.01)(d3.rollups(weather, (v) => v.length, (d) => d.weather));
    const arc = d3.arc().innerRadius(140).outerRadius(240).cornerRadius(6);
    const svg = centred(H);
    const slice = svg.selectAll("g").data(arcs).join("g");
    slice.append("path").attr("fill", (d, i) => d3.schemeSet2[i]).attr("d", arc);
    slice.append("text").attr("text-anchor", "middle").attr("transform", (d) => `translate(${arc.centroid(d)})`).text((d) => d.data[0]);
    return svg;
  },
  calendar() {
    const color = d3.scaleSequential(d3.extent(weather, (d) => d.temp_max), d3.interpolateViridis);
    const svg = frame(W, 520);
    const year = svg.selectAll("g").data(d3.groups(weather, (d) => d.date.getUTCFullYear())).join("g")
      .attr("transform", (d, i) => `translate(50,${10 + i * 128})`);
    year.append("text").attr("x", -40).attr("y", 10).text((d) => d[0]);
    year.selectAll("rect").data((d) => d[1]).join("rect").attr("width", 15).attr("height", 15)
      .attr("x", (d) => d3.utcSunday.count(d3.utcYear(d.date), d.date) * 16).attr("y", (d) => d.date.getUTCDay() * 16)
      .attr("fill", (d) => color(d.temp_max)).append("title").text((d) => d3.utcFormat("%a %-d %B %Y")(d.date));
    return svg;
  },
  treemap() {
    const root = d3.treemap().size([W, H]).padding(1).round(true)(flare());
    const color = d3.scaleOrdinal(d3.schemeTableau10);
    const svg = frame();
    const leaf = svg.selectAll("g").data(root.leaves()).join("g").attr("transform", (d) => `translate(${d.x0},${d.y0})`);
    leaf.append("rect").attr("id", (d) => `leaf-${d.id}`).attr("fill", (d) => color(branch(d))).attr("fill-opacity", 0.6)
      .attr("width", (d) => d.x1 - d.x0).attr("height", (d) => d.y1 - d.y0);
    leaf.append("clipPath").attr("id", (d) => `clip-${d.id}`).append("use").attr("xlink:href", (d) => `#leaf-${d.id}`);
    leaf.append("text").attr("clip-path", (d) => `url(#clip-${d.id})`).attr("x", 3).attr("y", "1.1em").text((d) => d.data.name);
    return svg;
  },
  sunburst() {
    const root = d3.partition().size([2 * Math.PI, 340])(flare());
    const color = d3.scaleOrdinal(d3.quantize(d3.interpolateRainbow, root.children.length + 1));
    const arc = d3.arc().startAngle((d) => d.x0).endAngle((d) => d.x1).padAngle(0.003).innerRadius((d) => d.y0).outerRadius((d) => d.y1 - 1);
    const svg = centred(700);
    svg.selectAll("path").data(root.descendants().slice(1)).join("path").attr("fill", (d) => color(branch(d))).attr("d", arc);
    return svg;
  },
  pack() {
    const root = d3.pack().size([700, 700]).padding(3)(flare());
    const color = d3.scaleSequential([-1, root.height + 1], d3.interpolateBlues);
    const svg = frame(700, 700);
    svg.selectAll("circle").data(root.descendants()).join("circle")
      .attr("cx", (d) => d.x).attr("cy", (d) => d.y).attr("r", (d) => d.r).attr("fill", (d) => color(d.depth));
    return svg;
  },
  radialTree() {
    const root = d3.tree().size([2 * Math.PI, 360]).separation((a, b) => (a.parent === b.parent ? 1 : 2) / a.depth)(flare());
    const svg = centred(W);
    svg.append("g").attr("fill", "none").attr("stroke", "#999").selectAll("path").data(root.links()).join("path")
      .attr("d", d3.linkRadial().angle((d) => d.x).radius((d) => d.y));
    svg.append("g").selectAll("text").data(root.leaves()).join("text").attr("dy", "0.31em")
      .attr("transform", (d) => `rotate(${(d.x * 180) / Math.PI - 90}) translate(${d.y + 4},0)`).text((d) => d.data.name);
    return svg;
  },
  network() {
    const {nodes, links} = json("miserables.json");
    d3.forceSimulation(nodes).stop().force("link", d3.forceLink(links)).force("charge", d3.forceManyBody())
      .force("collide", d3.forceCollide(6)).force("center", d3.forceCenter()).tick(300);
    const color = d3.scaleOrdinal(d3.schemeCategory10);
    const svg = centred(700);
    svg.append("g").attr("stroke", "#999").selectAll("line").data(links).join("line").attr("stroke-width", (d) => Math.sqrt(d.value))
      .attr("x1", (d) => d.source.x).attr("y1", (d) => d.source.y).attr("x2", (d) => d.target.x).attr("y2", (d) => d.target.y);
    svg.append("g").selectAll("circle").data(nodes).join("circle")
      .attr("cx", (d) => d.x).attr("cy", (d) => d.y).attr("r", 5).attr("fill", (d) => color(d.group));
    return svg;
  },
  chord() {
    const {nodes, links} = json("miserables.json");
    const n = d3.max(nodes, (d) => d.group) + 1;
    const matrix = d3.range(n).map(() => new Array(n).fill(0));
    for (const link of links) matrix[nodes[link.source].group][nodes[link.target].group] += link.value;
    const chords = d3.chord().padAngle(0.03).sortSubgroups(d3.descending)(matrix);
    const svg = centred(600);
    svg.append("g").selectAll("path").data(chords.groups).join("path")
      .attr("fill", (d) => d3.schemePaired[d.index]).attr("d", d3.arc().innerRadius(270).outerRadius(290));
    svg.append("g").attr("fill-opacity", 0.7).selectAll("path").data(chords).join("path")
      .attr("fill", (d) => d3.schemePaired[d.source.index]).attr("d", d3.ribbon().radius(268));
    return svg;
  },
  choropleth() {
    const us = json("counties-10m.json");
    const rates = new Map(d3.tsvParse(read("unemployment.tsv"), (d) => [+d.id, +d.rate]));
    const color = d3.scaleQuantile(rates.values(), d3.schemeBlues[7]).unknown("#ccc");
    const path = d3.geoPath(d3.geoAlbersUsa()).digits(1);
    const svg = frame(960, 500);
    svg.append("g").selectAll("path").data(feature(us, us.objects.counties).features).join("path")
      .attr("fill", (d) => color(rates.get(+d.id))).attr("d", path);
    svg.append("path").datum(mesh(us, us.objects.states, (a, b) => a !== b)).attr("fill", "none").attr("stroke", "white").attr("d", path);
    return svg;
  },
  globe() {
    const world = json("countries-110m.json");
    const path = d3.geoPath(d3.geoOrthographic().rotate([-150, 25]).fitExtent([[5, 5], [595, 595]], {type: "Sphere"}));
    const svg = frame(600, 600);
    svg.append("path").attr("fill", "aliceblue").attr("stroke", "black").attr("d", path({type: "Sphere"}));
    svg.append("path").attr("fill", "none").attr("stroke", "#ccc").attr("d", path(d3.geoGraticule10()));
    svg.append("g").attr("fill", "tan").attr("stroke", "white")
      .selectAll("path").data(feature(world, world.objects.countries).features).join("path").attr("d", path);
    svg.append("path").attr("fill", "none").attr("stroke", "red").attr("d", path(d3.geoCircle().center([151.2, -33.9]).radius(30)()));
    return svg;
  },
  voronoi() {
    const projection = d3.geoAlbersUsa();
    const sites = d3.csvParse(read("airports.csv")).filter((d) => d.state === "CO").map((d) => projection([+d.longitude, +d.latitude]));
    const x = d3.scaleLinear(d3.extent(sites, (d) => d[0]), X);
    const y = d3.scaleLinear(d3.extent(sites, (d) => d[1]), [20, H - 20]);
    const delaunay = d3.Delaunay.from(sites, (d) => x(d[0]), (d) => y(d[1]));
    const voronoi = delaunay.voronoi([0, 0, W, H]);
    const svg = frame();
    svg.append("g").attr("stroke", "white").selectAll("path").data(sites).join("path")
      .attr("fill", (d, i) => d3.interpolateTurbo(i / sites.length)).attr("d", (d, i) => voronoi.renderCell(i));
    svg.append("path").attr("d", delaunay.renderPoints(null, 2));
    return svg;
  },
  contours() {
    const {width, height, values} = json("volcano.json");
    const color = d3.scaleSequential(d3.extent(values), d3.interpolateMagma);
    const svg = frame(width * 10, height * 10);
    svg.selectAll("path").data(d3.contours().size([width, height]).thresholds(20)(values)).join("path")
      .attr("fill", (d) => color(d.value)).attr("d", d3.geoPath(d3.geoIdentity().scale(10)));
    return svg;
  }
};

record("gallery", "charts", Object.entries(charts).map(([name, draw]) => ({name, svg: new window.XMLSerializer().serializeToString(draw().node())})));
