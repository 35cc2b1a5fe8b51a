/** The edits behind {@link org.furkit.core.SongEditor}, which has checked their indexes. */
@NullMarked
package org.furkit.core.edit;

import org.jspecify.annotations.NullMarked;
