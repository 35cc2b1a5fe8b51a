/**
 * Keeps all writes from the channels that are muted, so that a game can play something else on
 * them. A driver does not know of this: a {@link org.furkit.engine.mute.ChannelFilter} stands
 * between it and its sink.
 */
@NullMarked
package org.furkit.engine.mute;

import org.jspecify.annotations.NullMarked;
