package org.furkit.importer.opn;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.COARSE_DETUNE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.Text;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.OperatorParameter;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.ShiftJis;
import org.furkit.importer.source.Source;
import org.jspecify.annotations.Nullable;

/** A bank of VOPM: for each voice, a line for its name, its LFO, its channel and each operator. */
public final class OpmFile {
  private static final String NAME = "@";
  private static final String LFO = "LFO";
  private static final String CHANNEL = "CH";

  /** The operators in the order of the file. */
  private static final List<String> LISTED = List.of("M1", "C1", "M2", "C2");

  /** The operators in the order of a patch. */
  private static final List<String> STORED = List.of("M1", "M2", "C1", "C2");

  private static final List<OperatorParameter> COLUMNS =
      List.of(
          ATTACK_RATE,
          DECAY_RATE,
          SUSTAIN_RATE,
          RELEASE_RATE,
          SUSTAIN_LEVEL,
          TOTAL_LEVEL,
          RATE_SCALING,
          MULTIPLIER,
          DETUNE,
          COARSE_DETUNE,
          TREMOLO);

  private static final List<String> TITLES =
      List.of("AR", "D1R", "D2R", "RR", "D1L", "TL", "KS", "MUL", "DT1", "DT2", "AMS-EN");

  private static final int ALL_SLOTS = 120;
  private static final int CENTRE = 64;
  private static final int TREMOLO_ON = 128;
  private static final int HEAD_SIZE = 4096;

  private OpmFile() {}

  /** Tells whether the file starts with the lines of a voice. */
  public static boolean matches(byte[] content) {
    List<OpmLine> head = OpmLine.split(Arrays.copyOf(content, Math.min(content.length, HEAD_SIZE)));
    return head.stream().map(OpmLine::key).toList().containsAll(STORED);
  }

  public static List<Instrument> read(Source source) {
    List<Instrument> bank = new ArrayList<>();
    Map<String, OpmLine> voice = new LinkedHashMap<>();
    for (OpmLine line : OpmLine.split(source.content())) {
      String key = line.key();
      if (List.of(NAME, LFO, CHANNEL).contains(key) || STORED.contains(key)) {
        if (voice.containsKey(key)) {
          finish(source, voice, bank);
        }
        voice.put(key, line);
      }
    }
    if (voice.isEmpty()) {
      throw source.refusal("it has no line that starts with @:, CH: or M1:");
    }
    finish(source, voice, bank);
    return bank;
  }

  private static void finish(Source source, Map<String, OpmLine> voice, List<Instrument> bank) {
    OpmLine channel = voice.get(CHANNEL);
    if (channel == null || !voice.keySet().containsAll(STORED)) {
      int start = voice.values().iterator().next().number();
      source.warn("skipped the voice at line " + start + ", which lacks some of its lines");
    } else {
      PatchDraft draft = new PatchDraft(source);
      draft.fourOperators(true);
      readChannel(source, channel, draft);
      for (OpmLine line : voice.values()) {
        if (STORED.contains(line.key())) {
          readOperator(line, draft);
        } else if (line.key().equals(LFO)) {
          int[] lfo = Arrays.copyOf(line.numbers(0), 3);
          source.drop(lfo[1] | lfo[2], "the settings of the chip's LFO");
        }
      }
      bank.add(draft.toInstrument(InstrumentType.OPM, name(source, voice.get(NAME), bank.size())));
    }
    voice.clear();
  }

  private static String name(Source source, @Nullable OpmLine line, int index) {
    String text = line == null ? "" : line.rest();
    int digits = 0;
    while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
      digits++;
    }
    String number = digits == 0 ? Integer.toString(index) : text.substring(0, digits);
    String name = ShiftJis.recover(source, text.substring(digits)).strip();
    return Names.orElse(name, source.name() + " @" + number);
  }

  /** The values are PAN, FL, CON, AMS, PMS, SLOT and NE. */
  private static void readChannel(Source source, OpmLine line, PatchDraft draft) {
    int[] values = line.numbers(5);
    draft.feedback(line.inRange(values[1], 7, "FL"));
    draft.algorithm(line.inRange(values[2], 7, "CON"));
    draft.tremoloDepth(line.inRange(values[3], 4, "AMS"));
    draft.vibratoDepth(line.inRange(values[4], 7, "PMS"));
    if (values.length > 5 && (values[5] & ALL_SLOTS) != ALL_SLOTS) {
      source.warn("ignored a SLOT that leaves out an operator, as Furnace does");
    }
    source.drop(values.length > 6 ? values[6] : 0, "the noise switch");
  }

  private static void readOperator(OpmLine line, PatchDraft draft) {
    int[] values = line.numbers(COLUMNS.size());
    for (int i = 0; i < COLUMNS.size(); i++) {
      OperatorParameter parameter = COLUMNS.get(i);
      String title = TITLES.get(i);
      int value =
          switch (parameter) {
            case TREMOLO -> values[i] == 0 ? 0 : 1;
            case DETUNE -> OpnRegisters.detuneOf(line.inRange(values[i], 7, title));
            // Some converters give the release the five bits of the other rates.
            case RELEASE_RATE -> line.inRange(values[i], 31, title);
            default -> line.inRange(values[i], parameter.max(), title);
          };
      draft.set(STORED.indexOf(line.key()), parameter, value);
    }
  }

  /** Returns a bank of one voice. */
  public static byte[] write(Instrument instrument) {
    FmPatch fm = instrument.fm();
    String name = instrument.name().replace('\r', ' ').replace('\n', ' ');
    StringBuilder text = new StringBuilder("//MiOPMdrv sound bank Paramer Ver2002.04.22\r\n");
    text.append(NAME + ":0 ").append(name).append("\r\n");
    append(text, LFO, 0, 0, 0, 0, 0);
    append(text, CHANNEL, CENTRE, fm.feedback(), fm.algorithm(), fm.ams(), fm.fms(), ALL_SLOTS, 0);
    for (String key : LISTED) {
      FmOperator operator = fm.operators().get(STORED.indexOf(key));
      append(text, key, COLUMNS.stream().mapToInt(column -> stored(operator, column)).toArray());
    }
    return Text.encode(text.toString());
  }

  private static int stored(FmOperator operator, OperatorParameter parameter) {
    return switch (parameter) {
      case TREMOLO -> operator.tremolo() * TREMOLO_ON;
      case DETUNE -> OpnRegisters.detuneRegister(operator.detune());
      default -> operator.get(parameter);
    };
  }

  private static void append(StringBuilder text, String key, int... values) {
    text.append(key).append(':');
    for (int value : values) {
      text.append(' ').append(value);
    }
    text.append("\r\n");
  }
}
