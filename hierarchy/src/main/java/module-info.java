/** Hierarchies and their layouts: tree, cluster, partition, treemap and pack. */
module io.d3j.hierarchy {
  requires transitive io.d3j.array;
  requires io.d3j.data;
  requires io.d3j.format;
  requires transitive io.d3j.path;
  requires transitive org.jspecify;

  exports io.d3j.hierarchy;
}
