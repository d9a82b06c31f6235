/** Operations on a pull request, and dry runs. */
@NullMarked
package dev.prtriage.it.pulls;

import org.jspecify.annotations.NullMarked;
