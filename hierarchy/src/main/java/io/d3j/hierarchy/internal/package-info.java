/** What the force module shares with this one. Not for users: it may change at any time. */
@NullMarked
package io.d3j.hierarchy.internal;

import org.jspecify.annotations.NullMarked;
