/**
 * Fixing findings in a local checkout, and vetting a pull request before its code runs. Most
 * callers need only {@link dev.prtriage.fix.FixOptions}; implement {@link dev.prtriage.fix.Fixer}
 * to make edits your own way.
 */
@NullMarked
@ValueStyle
package dev.prtriage.fix;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
