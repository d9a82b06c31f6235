/** The first step: from comments to findings. */
@NullMarked
package dev.prtriage.internal.parse;

import org.jspecify.annotations.NullMarked;
