package io.d3j.array;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code flatGroup} or {@code flatRollup} by three keys.
 *
 * @param key1 the outer key
 * @param key2 the middle key
 * @param key3 the inner key
 * @param value the group, or what it was reduced to
 */
public record ThreeKeyEntry<
    K1 extends @Nullable Object,
    K2 extends @Nullable Object,
    K3 extends @Nullable Object,
    V extends @Nullable Object>(
    K1 key1, K2 key2, K3 key3, V value) {}
