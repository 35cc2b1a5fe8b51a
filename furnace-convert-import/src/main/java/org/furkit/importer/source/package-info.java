/** What every reader works with: the file, its warnings, and the ways in which names are stored. */
@NullMarked
package org.furkit.importer.source;

import org.jspecify.annotations.NullMarked;
