package io.d3j.selection;

import org.jspecify.annotations.Nullable;

/**
 * A name split from its prefix.
 *
 * @param space the URI that the prefix stands for, or null if the name has none of D3's prefixes
 * @param local the name without the prefix
 */
public record Namespace(@Nullable String space, String local) {}
