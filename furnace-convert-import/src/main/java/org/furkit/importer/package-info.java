/**
 * Brings other programs' modules, instruments and wavetables into Furnace's model, and takes FM
 * patches back out.
 *
 * <pre>{@code
 * ImportResult bank = FurnaceImport.read(Files.readAllBytes(Path.of("gm.wopn")), "gm.wopn");
 * InstrumentFile piano = (InstrumentFile) bank.files().get(0);
 * byte[] tfi = PatchFormat.TFI.write(piano.instrument(), System.err::println);
 * }</pre>
 *
 * <p>{@link org.furkit.importer.FurnaceImport} reads each {@link
 * org.furkit.importer.ForeignFormat}, and a {@link org.furkit.importer.PatchFormat} writes.
 */
@NullMarked
package org.furkit.importer;

import org.jspecify.annotations.NullMarked;
