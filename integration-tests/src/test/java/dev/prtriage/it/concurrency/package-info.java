/** Tests of one client that many threads use at once. */
@NullMarked
package dev.prtriage.it.concurrency;

import org.jspecify.annotations.NullMarked;
