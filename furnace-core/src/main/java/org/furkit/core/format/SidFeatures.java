package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.Sid2Patch;
import org.furkit.core.model.Sid3Filter;
import org.furkit.core.model.Sid3Patch;
import org.furkit.core.model.SidWaveforms;

/** The features of the SID and its imagined successors: C64 (64), SID2 (S2) and SID3 (S3). */
final class SidFeatures {
  private static final int WIDE_RESONANCE_SINCE = 199;
  private static final int RESET_DUTY_SINCE = 222;

  private SidFeatures() {}

  /** Tells, without consuming it, whether a C64 feature has the retired "volume is cutoff" flag. */
  static boolean volumeIsCutoff(BlockReader in) {
    return in.hasRemaining() && Bits.isSet(in.fork(in.name()).u8(), 5);
  }

  static C64Patch readC64(BlockReader in, int version) {
    int oscillator = in.u8();
    int modes = in.u8();
    int attackDecay = in.u8();
    int sustainRelease = in.u8();
    int duty = Bits.field(in.u16(), 0, 12);
    int cutoffResonance = in.u16();
    int extension = version >= WIDE_RESONANCE_SINCE ? in.u8() : 0;
    C64Patch.Filter filter =
        new C64Patch.Filter(
            Bits.isSet(oscillator, 4),
            Bits.isSet(oscillator, 6),
            Bits.field(cutoffResonance, 0, 12),
            Bits.isSet(modes, 4),
            Bits.field(extension, 0, 4) << 4 | cutoffResonance >> 12,
            Bits.isSet(modes, 0),
            Bits.isSet(modes, 2),
            Bits.isSet(modes, 1),
            Bits.isSet(modes, 3));
    return new C64Patch(
        waveforms(oscillator),
        attackDecay >> 4,
        attackDecay & 15,
        sustainRelease >> 4,
        sustainRelease & 15,
        duty,
        Bits.isSet(oscillator, 7),
        version < RESET_DUTY_SINCE || Bits.isSet(extension, 4),
        Bits.isSet(modes, 6),
        Bits.isSet(modes, 7),
        Bits.isSet(modes, 5),
        filter);
  }

  static void writeC64(BlockWriter out, C64Patch c64) {
    C64Patch.Filter filter = c64.filter();
    out.u8(
        bits(c64.waveforms())
            | Bits.flag(filter.enabled(), 4)
            | Bits.flag(filter.init(), 6)
            | Bits.flag(c64.absoluteDuty(), 7));
    out.u8(
        Bits.flags(
            filter.lowPass(),
            filter.highPass(),
            filter.bandPass(),
            filter.channel3Off(),
            filter.absoluteCutoff(),
            c64.noTest(),
            c64.ringModulation(),
            c64.oscillatorSync()));
    out.u8(c64.attack() << 4 | c64.decay());
    out.u8(c64.sustain() << 4 | c64.release());
    out.u16(c64.duty());
    out.u16((filter.resonance() & 15) << 12 | filter.cutoff());
    out.u8(Bits.flag(c64.resetDuty(), 4) | filter.resonance() >> 4);
  }

  static Sid2Patch readSid2(BlockReader in) {
    int packed = in.u8();
    return new Sid2Patch(Bits.field(packed, 0, 4), Bits.field(packed, 4, 2), packed >> 6);
  }

  static void writeSid2(BlockWriter out, Sid2Patch sid2) {
    out.u8(sid2.noiseMode() << 6 | sid2.mixMode() << 4 | sid2.volume());
  }

  static Sid3Patch readSid3(BlockReader in) {
    int oscillator = in.u8();
    Sid3Patch.Envelope envelope =
        new Sid3Patch.Envelope(in.u8(), in.u8(), in.u8(), in.u8(), in.u8());
    int mixMode = in.u8();
    int duty = in.u16();
    int flags = in.u8();
    Sid3Patch.Modulation phase = new Sid3Patch.Modulation(Bits.isSet(flags, 7), in.u8());
    Sid3Patch.Modulation ring = new Sid3Patch.Modulation(Bits.isSet(flags, 0), in.u8());
    Sid3Patch.Modulation sync = new Sid3Patch.Modulation(Bits.isSet(flags, 1), in.u8());
    int specialWave = in.u8();
    int phaseInversion = in.u8();
    int feedback = in.u8();
    List<Sid3Filter> filters = new ArrayList<>(Sid3Patch.DEFAULT.filters());
    int stored = in.clamp(in.u8(), 0, Sid3Patch.FILTERS, "the number of filters");
    for (int i = 0; i < stored; i++) {
      filters.set(i, readFilter(in));
    }
    return new Sid3Patch(
        waveforms(oscillator),
        Bits.isSet(flags, 6),
        specialWave,
        Bits.isSet(flags, 3),
        mixMode,
        Bits.isSet(flags, 5),
        Bits.isSet(flags, 4),
        envelope,
        duty,
        Bits.isSet(oscillator, 7),
        Bits.isSet(flags, 2),
        ring,
        sync,
        phase,
        phaseInversion,
        feedback,
        filters);
  }

  static void writeSid3(BlockWriter out, Sid3Patch sid3) {
    out.u8(bits(sid3.waveforms()) | Bits.flag(sid3.absoluteDuty(), 7));
    out.u8(sid3.envelope().attack());
    out.u8(sid3.envelope().decay());
    out.u8(sid3.envelope().sustain());
    out.u8(sid3.envelope().sustainRate());
    out.u8(sid3.envelope().release());
    out.u8(sid3.mixMode());
    out.u16(sid3.duty());
    out.u8(
        Bits.flags(
            sid3.ringModulation().enabled(),
            sid3.oscillatorSync().enabled(),
            sid3.resetDuty(),
            sid3.useWavetable(),
            sid3.separateNoisePitch(),
            sid3.oneBitNoise(),
            sid3.useSpecialWave(),
            sid3.phaseModulation().enabled()));
    out.u8(sid3.phaseModulation().source());
    out.u8(sid3.ringModulation().source());
    out.u8(sid3.oscillatorSync().source());
    out.u8(sid3.specialWave());
    out.u8(sid3.phaseInversion());
    out.u8(sid3.feedback());
    out.u8(sid3.filters().size());
    for (Sid3Filter filter : sid3.filters()) {
      writeFilter(out, filter);
    }
  }

  private static Sid3Filter readFilter(BlockReader in) {
    int flags = in.u16();
    return new Sid3Filter(
        Bits.isSet(flags, 7),
        Bits.isSet(flags, 6),
        in.u16(),
        Bits.isSet(flags, 5),
        in.u8(),
        in.u8(),
        in.u8(),
        in.u8(),
        in.u8(),
        new Sid3Filter.KeyScaling(
            Bits.isSet(flags, 4), in.u8(), in.u8(), Bits.isSet(flags, 3), Bits.isSet(flags, 2)),
        new Sid3Filter.KeyScaling(
            Bits.isSet(flags, 1), in.u8(), in.u8(), Bits.isSet(flags, 0), Bits.isSet(flags, 15)));
  }

  private static void writeFilter(BlockWriter out, Sid3Filter filter) {
    Sid3Filter.KeyScaling cutoff = filter.cutoffScaling();
    Sid3Filter.KeyScaling resonance = filter.resonanceScaling();
    out.u8(
        Bits.flags(
            resonance.decreasing(),
            resonance.enabled(),
            cutoff.onlyOnNote(),
            cutoff.decreasing(),
            cutoff.enabled(),
            filter.absoluteCutoff(),
            filter.init(),
            filter.enabled()));
    out.u8(Bits.flag(resonance.onlyOnNote(), 7));
    out.u16(filter.cutoff());
    out.u8(filter.resonance());
    out.u8(filter.outputVolume());
    out.u8(filter.distortion());
    out.u8(filter.mode());
    out.u8(filter.inputs());
    out.u8(cutoff.strength());
    out.u8(cutoff.centerNote());
    out.u8(resonance.strength());
    out.u8(resonance.centerNote());
  }

  private static SidWaveforms waveforms(int bits) {
    return new SidWaveforms(
        Bits.isSet(bits, 0), Bits.isSet(bits, 1), Bits.isSet(bits, 2), Bits.isSet(bits, 3));
  }

  private static int bits(SidWaveforms waves) {
    return Bits.flags(waves.triangle(), waves.saw(), waves.pulse(), waves.noise());
  }
}
