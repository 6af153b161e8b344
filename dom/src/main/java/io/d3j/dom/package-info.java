/**
 * W3C documents: reading HTML and XML, writing them, and the events that travel through them. Any
 * W3C DOM goes in. Parsing fetches nothing, what is written is well-formed, and nothing recurses on
 * the depth of a tree. A document belongs to one thread at a time.
 */
@NullMarked
package io.d3j.dom;

import org.jspecify.annotations.NullMarked;
