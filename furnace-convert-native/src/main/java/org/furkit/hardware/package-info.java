/**
 * Exports songs in the formats that real machines and their flash carts play.
 *
 * <pre>{@code
 * HardwareFile nsf =
 *     HardwareExporter.export(song, HardwareFormat.NSF, HardwareOptions.DEFAULT, System.err::println);
 * Files.write(Path.of("song.nsf"), nsf.bytes().toArray());
 * }</pre>
 *
 * <p>The song is played by furkit's engine, so every effect and macro works. All formats but ZSM
 * are programs: they hold the packed register writes, and a small player that replays them.
 */
@NullMarked
package org.furkit.hardware;

import org.jspecify.annotations.NullMarked;
