/** Issues and labels on the fake forge. */
@NullMarked
package dev.prtriage.fake.backlog;

import org.jspecify.annotations.NullMarked;
