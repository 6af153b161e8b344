// Prints one bar chart and exits, loading no more than it needs: D3's side of the cold start.
import {parseHTML} from "linkedom";
import {barChart} from "./lib/bar-chart.mjs";

console.log(barChart(parseHTML("<html><body></body></html>").document)());
