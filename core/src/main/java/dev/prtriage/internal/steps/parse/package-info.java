/** The first step: from comments to findings. */
@NullMarked
package dev.prtriage.internal.steps.parse;

import org.jspecify.annotations.NullMarked;
