/**
 * Reading and writing that other d3j modules share: decoded text, JSON tokens and whole-file
 * writes. Not for users; it may change in any release.
 */
@NullMarked
package io.d3j.data.internal;

import org.jspecify.annotations.NullMarked;
