package org.furkit.importer.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.OperatorParameter;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.FileHead;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** An AdLib bank: a sorted list of names, each of which points into a list of voices. */
public final class BnkReader {
  private static final int SIGNATURE_AT = 2;
  private static final int COUNTS_AT = 8;
  private static final int ENTRY_SIZE = 12;
  private static final int NAME_SIZE = 9;
  private static final int VOICE_SIZE = 30;
  private static final int PERCUSSIVE = 1;

  private static final List<OperatorParameter> BEFORE_FEEDBACK = List.of(LEVEL_SCALING, MULTIPLIER);

  private static final List<OperatorParameter> AFTER_FEEDBACK =
      List.of(
          ATTACK_RATE,
          SUSTAIN_LEVEL,
          SUSTAIN,
          DECAY_RATE,
          RELEASE_RATE,
          TOTAL_LEVEL,
          TREMOLO,
          VIBRATO,
          KEY_SCALE_RATE);

  private BnkReader() {}

  public static boolean matches(byte[] content) {
    return FileHead.has(content, SIGNATURE_AT, "ADLIB-");
  }

  public static List<Instrument> read(Source source) {
    if (!matches(source.content())) {
      throw source.refusal(whatElse(source.reader()));
    }
    BlockReader header = source.reader();
    header.skip(COUNTS_AT);
    int used = header.u16();
    header.skip(2); // The number of entries, which writers disagree about.
    BlockReader names = header.at(header.u32(), header.name() + ", the names");
    BlockReader voices = header.at(header.u32(), header.name() + ", the voices");
    int entries = Math.max(0, voices.position() - names.position()) / ENTRY_SIZE;
    // Spare entries at the end of the names need not have a voice.
    voices.count(Math.min(used, entries), VOICE_SIZE, "voices");
    String[] titles = readNames(source, names, entries);
    List<Instrument> bank = new ArrayList<>();
    for (int i = 0; i < entries && voices.remaining() >= VOICE_SIZE; i++) {
      String name = Names.orElse(titles[i], source.name() + "[" + i + "]");
      bank.add(readVoice(source, voices).toInstrument(InstrumentType.OPL, name));
    }
    return bank;
  }

  /** Returns the names in the order of the voices. */
  private static String[] readNames(Source source, BlockReader in, int entries) {
    String[] listed = new String[entries];
    String[] names = new String[entries];
    Arrays.fill(names, "");
    for (int i = 0; i < entries; i++) {
      int voice = in.u16();
      in.skip(1); // Whether the entry is in use or, in the banks of HMI, a drum's note.
      listed[i] = Names.padded(in, NAME_SIZE);
      if (voice < entries && names[voice].isEmpty()) {
        names[voice] = listed[i];
      }
    }
    Arrays.setAll(names, i -> source.choose(Misreading.NAME_ORDER, listed[i], names[i]));
    return names;
  }

  private static PatchDraft readVoice(Source source, BlockReader in) {
    PatchDraft draft = new PatchDraft(source);
    draft.drum(in.u8() == PERCUSSIVE);
    in.skip(1); // Which drum.
    for (int operator = 0; operator < 2; operator++) {
      draft.read(in, operator, BEFORE_FEEDBACK);
      int feedback = in.u8();
      draft.read(in, operator, AFTER_FEEDBACK);
      boolean modulates = in.bool();
      // The carrier has the same fields, but only the modulator's count.
      if (operator == 0) {
        draft.feedback(feedback);
        draft.algorithm(modulates ? 0 : 1);
      }
    }
    draft.set(0, WAVEFORM, in.u8());
    draft.set(1, WAVEFORM, in.u8());
    return draft;
  }

  private static String whatElse(BlockReader in) {
    if (in.startsWith("BKHD")) {
      return "it is a Wwise sound bank";
    }
    return "it lacks the signature, and may be a bank of the Mega Drive's GEMS driver;"
        + " convert such a bank to .wopn with OPN2 Bank Editor";
  }
}
