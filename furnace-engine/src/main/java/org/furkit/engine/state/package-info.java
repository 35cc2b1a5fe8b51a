/**
 * What drivers know of the song that is playing. All chips share one {@link
 * org.furkit.engine.state.PlaybackState}, and each sees it through its own {@link
 * org.furkit.engine.state.ChipContext}.
 */
@NullMarked
package org.furkit.engine.state;

import org.jspecify.annotations.NullMarked;
