/** Measures a run's round trips, start-up, own work and memory. {@link Benchmarks} runs it all. */
@NullMarked
package dev.prtriage.benchmarks;

import org.jspecify.annotations.NullMarked;
