/** The wording that the policy, the views and the plan share. */
@NullMarked
package dev.prtriage.internal.reasons;

import org.jspecify.annotations.NullMarked;
