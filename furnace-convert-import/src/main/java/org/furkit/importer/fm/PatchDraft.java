package org.furkit.importer.fm;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.OperatorParameter;
import org.furkit.importer.source.Source;

/**
 * An FM patch that is being read. What a format does not state stays as in a new instrument, and a
 * value that is too large is fitted to its field.
 */
public final class PatchDraft {
  /** The preset that marks a voice for rhythm mode. */
  private static final int DRUMS = 16;

  private final Source source;
  private final List<FmOperator> operators = new ArrayList<>(FmPatch.DEFAULT.operators());
  private FmPatch patch;

  public PatchDraft(Source source) {
    this.source = source;
    this.patch = FmPatch.DEFAULT;
  }

  public void algorithm(int value) {
    patch = patch.withAlgorithm(source.fit(value, 7, "the algorithm"));
  }

  public void feedback(int value) {
    patch = patch.withFeedback(source.fit(value, 7, "the feedback"));
  }

  public void vibratoDepth(int value) {
    patch = patch.withFms(source.fit(value, 7, "FMS"));
  }

  public void tremoloDepth(int value) {
    patch = patch.withAms(source.fit(value, 3, "AMS"));
  }

  public void opllPreset(int value) {
    patch = patch.withOpllPreset(source.fit(value, 31, "the preset"));
  }

  public void drum(boolean isDrum) {
    opllPreset(isDrum ? DRUMS : 0);
  }

  public void fourOperators(boolean value) {
    patch = patch.withFourOperators(value);
  }

  public FmOperator operator(int index) {
    return operators.get(index);
  }

  public void operator(int index, FmOperator operator) {
    operators.set(index, operator);
  }

  public void set(int operator, OperatorParameter parameter, int value) {
    int fitted =
        value > parameter.max() ? source.fit(value, parameter.max(), of(parameter)) : value;
    operators.set(operator, operators.get(operator).with(parameter, fitted));
  }

  /** Reads a byte for each of these parameters. */
  public void read(BlockReader in, int operator, List<OperatorParameter> parameters) {
    for (OperatorParameter parameter : parameters) {
      set(operator, parameter, in.u8());
    }
  }

  public FmPatch patch() {
    return patch.withOperators(operators);
  }

  public Instrument toInstrument(InstrumentType type, String name) {
    return Instrument.builder(type).name(name).fm(patch()).build();
  }

  private static String of(OperatorParameter parameter) {
    return "the " + PatchLosses.nameOf(parameter);
  }
}
