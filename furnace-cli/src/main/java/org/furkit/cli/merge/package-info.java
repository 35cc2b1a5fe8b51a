/** Merges revisions as they are stored: as binary or JSON, and with one ancestor or several. */
@NullMarked
package org.furkit.cli.merge;

import org.jspecify.annotations.NullMarked;
