/**
 * The three-way merge.
 *
 * <p>It works in three steps. First the three revisions are brought to one layout: a {@link
 * org.furkit.json.merge.Lineup} decides which items each list will have, and references, channels
 * and rows are moved to match. After that an inserted instrument no longer looks like an edit to
 * the rows, and {@link org.furkit.json.merge.ValueMerge} can take each field from the side that
 * changed it. Last, {@link org.furkit.json.merge.UnheardEdits} checks that every edit is still
 * played. The rules are in docs/merging.md.
 */
@NullMarked
package org.furkit.json.merge;

import org.jspecify.annotations.NullMarked;
