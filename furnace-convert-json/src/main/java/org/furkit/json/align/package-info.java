/**
 * Works out which part of one revision is which part of another.
 *
 * <p>A module refers to its parts by position, so inserting one instrument changes every row that
 * uses a later one. The diff and the merge both start here: they match the parts, rewrite all
 * references to one numbering, and only then compare.
 *
 * <p>{@link org.furkit.json.align.Alignment} works from the outside in: subsongs, assets, chips and
 * channels, then orders and patterns. {@link org.furkit.json.align.RowAlignment} matches rows on
 * demand. Each step compares fingerprints of the content, and gives a {@link
 * org.furkit.json.align.Matching} that also says which of its pairs are only guesses.
 */
@NullMarked
package org.furkit.json.align;

import org.jspecify.annotations.NullMarked;
