/**
 * What game drivers, converters and hardware players can do. A {@link
 * org.furkit.vgm.export.tool.Tool} states it for one of them, and a {@link
 * org.furkit.vgm.export.tool.Plan} is an export with the options that its tool picks.
 */
@NullMarked
package org.furkit.vgm.export.tool;

import org.jspecify.annotations.NullMarked;
