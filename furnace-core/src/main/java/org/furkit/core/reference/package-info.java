/**
 * Where a song names its instruments, wavetables, samples and grooves.
 *
 * <p>{@link org.furkit.core.reference.References} visits every such number and lets a {@link
 * org.furkit.core.reference.Renumbering} change it. Editing, extracting, comparing and merging all
 * go through it, so they agree on what is a reference. Which effects and channels name an asset
 * comes from {@link org.furkit.core.chip}, and which fields of an instrument do from {@link
 * org.furkit.core.reference.InstrumentAssets}.
 */
@NullMarked
package org.furkit.core.reference;

import org.jspecify.annotations.NullMarked;
