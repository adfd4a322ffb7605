/**
 * The loader, which brings definitions and prices to the input topics. {@code source} reads files, folders and feeds,
 * {@code plan} decides what to send, and this package reads and writes the topics.
 */
@NullMarked
package io.regimewatch.loader.internal;

import org.jspecify.annotations.NullMarked;
