/** The command line and the MCP server. They call only the library's public API, and offer none. */
@NullMarked
package dev.prtriage.cli;

import org.jspecify.annotations.NullMarked;
