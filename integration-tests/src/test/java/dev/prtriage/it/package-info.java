/** Tests of the whole library. */
@NullMarked
package dev.prtriage.it;

import org.jspecify.annotations.NullMarked;
