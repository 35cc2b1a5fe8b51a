/** The patches of Yamaha's OPL family, whose voices are one or two pairs of operators. */
@NullMarked
package org.furkit.importer.opl;

import org.jspecify.annotations.NullMarked;
