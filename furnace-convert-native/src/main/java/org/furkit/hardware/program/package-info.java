/** The way from a song to a file that holds a player, shared by NSF, GBS, SID and SPC. */
@NullMarked
package org.furkit.hardware.program;

import org.jspecify.annotations.NullMarked;
