/** Writes what a player plays as JSON Lines, in the format of docs/trace.md. */
@NullMarked
package org.furkit.cli.trace;

import org.jspecify.annotations.NullMarked;
