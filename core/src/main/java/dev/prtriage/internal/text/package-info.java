/** Small text tools that know nothing of pull requests. */
@NullMarked
package dev.prtriage.internal.text;

import org.jspecify.annotations.NullMarked;
