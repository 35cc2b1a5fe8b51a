package org.furkit.json.diff;

import org.furkit.json.Change;
import org.jspecify.annotations.Nullable;

/**
 * A change, and what to draw for it.
 *
 * @param change the change
 * @param remark what its values mean, such as the name of an effect; may be empty
 * @param picture the two revisions of the thing that it is in; the changes to one thing share it
 */
public record Finding(Change change, String remark, @Nullable Picture picture) {}
