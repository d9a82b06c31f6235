/** A forge on loopback that answers after a fixed delay, and counts what a run costs. */
@NullMarked
package dev.prtriage.benchmarks.forge;

import org.jspecify.annotations.NullMarked;
