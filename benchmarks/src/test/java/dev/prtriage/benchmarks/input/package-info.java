/** Generates pull requests with the shape and size of real ones. A seed always gives the same. */
@NullMarked
package dev.prtriage.benchmarks.input;

import org.jspecify.annotations.NullMarked;
