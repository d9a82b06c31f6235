/** What an adapter implements to bring in a forge. Start at {@link dev.prtriage.forge.Forge}. */
@NullMarked
@ValueStyle
package dev.prtriage.forge;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
