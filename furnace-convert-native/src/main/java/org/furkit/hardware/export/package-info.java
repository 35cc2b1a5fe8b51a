/**
 * What the formats share. Each is a {@link org.furkit.hardware.export.Target}, which is handed an
 * {@link org.furkit.hardware.export.Export}: the song, with the chips and subsongs to play.
 */
@NullMarked
package org.furkit.hardware.export;

import org.jspecify.annotations.NullMarked;
