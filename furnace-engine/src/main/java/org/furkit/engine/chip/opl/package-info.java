/**
 * Yamaha's two-operator FM chips: the OPL family and its small relative, the OPLL.
 *
 * <p>{@link org.furkit.engine.chip.opl.Opl}, {@link org.furkit.engine.chip.opl.Y8950} and {@link
 * org.furkit.engine.chip.opl.Opl4} each contain one FM section, and the last two add channels that
 * play samples. {@link org.furkit.engine.chip.opl.Opll} has registers of its own, and shares with
 * them the way of counting pitch and the rhythm mode, in which the last three channels become five
 * drums.
 */
@NullMarked
package org.furkit.engine.chip.opl;

import org.jspecify.annotations.NullMarked;
