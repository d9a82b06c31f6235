/**
 * How findings are checked and decided: options for the checks, a team's rules, a validator, and
 * the policy that proposes an action.
 */
@NullMarked
@ValueStyle
package dev.prtriage.policy;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
