/** Sets up a fake forge's checks and branch rules. */
@NullMarked
package dev.prtriage.fake.merge;

import org.jspecify.annotations.NullMarked;
