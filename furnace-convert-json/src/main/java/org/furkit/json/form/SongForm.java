package org.furkit.json.form;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.furkit.json.io.Layout;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Fields;
import org.furkit.json.shape.IntShape;
import org.furkit.json.shape.IntsShape;
import org.furkit.json.shape.LinesShape;
import org.furkit.json.shape.ListShape;
import org.furkit.json.shape.MisfitException;
import org.furkit.json.shape.NameShape;
import org.furkit.json.shape.RecordShape;
import org.furkit.json.shape.Shape;

/** A module. */
public final class SongForm {
  /** The whole module. */
  public static final Composite<Song> SONG =
      new RecordShape<>(Layout.BLOCK, Song.builder(ChipType.SMS).build(), SongForm::song);

  /** One groove. */
  public static final Composite<Groove> GROOVE =
      new RecordShape<>(Layout.INLINE, Groove.DEFAULT, SongForm::groove);

  private static final Shape<List<Chip>> CHIPS =
      new ListShape<>(Layout.BLOCK, "chip", ChipForm.CHIP, 1, Song.MAX_CHIPS);
  private static final Shape<List<Groove>> GROOVES =
      ListShape.of("groove", GROOVE, Song.MAX_GROOVES);
  private static final Shape<List<Instrument>> INSTRUMENTS =
      ListShape.of("instrument", InstrumentForm.INSTRUMENT, Song.MAX_INSTRUMENTS);
  private static final Shape<List<Wavetable>> WAVETABLES =
      ListShape.of("wavetable", SampleForm.WAVETABLE, Song.MAX_SAMPLES);
  private static final Shape<List<Sample>> SAMPLES =
      ListShape.of("sample", SampleForm.SAMPLE, Song.MAX_SAMPLES);
  private static final Shape<List<Subsong>> SUBSONGS =
      new ListShape<>(Layout.BLOCK, "subsong", SubsongForm.SUBSONG, 1, Song.MAX_SUBSONGS);
  private static final Shape<Metadata.Credits> CREDITS =
      new RecordShape<>(Layout.BLOCK, Metadata.Credits.EMPTY, SongForm::credits);
  private static final Shape<Compatibility> COMPATIBILITY =
      new RecordShape<>(Layout.BLOCK, Compatibility.DEFAULT, SongForm::compatibility);
  private static final Shape<Folders> FOLDERS =
      new RecordShape<>(Layout.BLOCK, Folders.NONE, SongForm::folders);
  private static final Shape<Folder> FOLDER =
      new RecordShape<>(Layout.INLINE, new Folder("", Ints.EMPTY), SongForm::folder);

  private static final Shape<Ints> SPEEDS = new IntsShape(IntShape.WORD, 1, Groove.MAX_LENGTH);
  private static final Shape<Ints> SPARE = new IntsShape(IntShape.WORD, 0, Groove.MAX_LENGTH - 1);
  private static final Shape<Compatibility.PitchMode> PITCH_MODE =
      NameShape.of("pitch mode", Compatibility.PitchMode.values());
  private static final Shape<Compatibility.LoopMode> LOOP_MODE =
      NameShape.of("loop mode", Compatibility.LoopMode.values());
  private static final Shape<Compatibility.DelayMode> DELAY_MODE =
      NameShape.of("delay mode", Compatibility.DelayMode.values());
  private static final Shape<Compatibility.JumpMode> JUMP_MODE =
      NameShape.of("jump mode", Compatibility.JumpMode.values());

  private SongForm() {}

  private static Song song(Fields f, Song s) {
    int version = FileKind.MODULE.header(f, s.formatVersion());
    Metadata metadata = metadata(f, s.metadata());
    float tuning = f.decimal("tuning", s.tuning(), "The frequency of A-4 in hertz.");
    float volume = f.decimal("masterVolume", s.masterVolume(), "The level of the whole mix.");
    List<Chip> chips =
        f.required(
            "chips",
            s.chips(),
            CHIPS,
            "The chips, whose channels follow each other in this order.");
    Patchbay patchbay =
        f.field("patchbay", s.patchbay(), ChipForm.PATCHBAY, "How the chips reach the speakers.");
    Compatibility rules =
        f.field("compatibility", s.compatibility(), COMPATIBILITY, "The rules of playback.");
    List<Groove> grooves =
        f.field("grooves", s.grooves(), GROOVES, "What effect 09xx chooses from.");
    List<Instrument> instruments =
        fitMaps(
            version,
            f.field(
                "instruments", s.instruments(), INSTRUMENTS, "The instruments, numbered from 0."));
    List<Wavetable> wavetables =
        f.field(
            "wavetables",
            s.wavetables(),
            WAVETABLES,
            "The wavetables, numbered from 0. Format 232 holds 256.");
    List<Sample> samples =
        f.field(
            "samples", s.samples(), SAMPLES, "The samples, numbered from 0. Format 232 holds 256.");
    Folders folders =
        f.field("folders", s.folders(), FOLDERS, "How the assets are sorted in Furnace's lists.");
    List<Subsong> subsongs =
        requireChannels(
            chips, f.required("subsongs", s.subsongs(), SUBSONGS, "The pieces of music."));
    try {
      return new Song(
          version,
          metadata,
          tuning,
          volume,
          chips,
          patchbay,
          rules,
          grooves,
          instruments,
          wavetables,
          samples,
          folders,
          subsongs);
    } catch (FurnaceException fault) {
      MisfitSearch.check(version, chips, rules, grooves, subsongs);
      MisfitSearch.check(version, instruments, wavetables, samples, folders);
      throw fault;
    }
  }

  private static List<Instrument> fitMaps(int version, List<Instrument> instruments) {
    List<Instrument> fitted = new ArrayList<>();
    for (Instrument instrument : instruments) {
      fitted.add(SamplePatchForm.fitMap(instrument, version, "/instruments/" + fitted.size()));
    }
    return fitted;
  }

  private static List<Subsong> requireChannels(List<Chip> chips, List<Subsong> subsongs) {
    int channels = 0;
    for (Chip chip : chips) {
      channels += chip.channelCount();
    }
    for (int i = 0; i < subsongs.size(); i++) {
      int width = subsongs.get(i).channels().size();
      if (width != channels) {
        throw new MisfitException(
            "/subsongs/" + i + "/orders/0",
            "the order has " + width + " patterns, but the chips have " + channels + " channels");
      }
    }
    return subsongs;
  }

  private static Metadata metadata(Fields f, Metadata m) {
    return new Metadata(
        credits(f, m.credits()),
        f.field("japanese", m.japanese(), CREDITS, "Japanese: the credits in that language."),
        f.flag(
            "automaticSystem",
            m.automaticSystem(),
            "Whether Furnace names the system after the chips."),
        f.field(
            "comment", m.comment(), LinesShape.INSTANCE, "The composer's notes, line by line."));
  }

  private static Metadata.Credits credits(Fields f, Metadata.Credits c) {
    return new Metadata.Credits(
        f.text("title", c.title(), "The song's name."),
        f.text("author", c.author(), "Who made it."),
        f.text("album", c.album(), "The album, game or category."),
        f.text("system", c.system(), "The machine that it is for."));
  }

  private static Compatibility compatibility(Fields f, Compatibility c) {
    return new Compatibility(
        f.field("pitchMode", c.pitchMode(), PITCH_MODE, "What slides and pitch effects count in."),
        f.number(
            "pitchSlideSpeed", c.pitchSlideSpeed(), 255, "Multiplies slides when pitch is linear."),
        f.field("loopMode", c.loopMode(), LOOP_MODE, "What happens to the channels at the loop."),
        f.field("delayMode", c.delayMode(), DELAY_MODE, "Which note cuts and delays count."),
        f.field("jumpMode", c.jumpMode(), JUMP_MODE, "How two jumps on one row combine."),
        quirks(f, c),
        ChipForm.flags(
            f, "unknown", c.unknown(), "Flags of newer formats that furkit does not know."));
  }

  private static Set<CompatFlag> quirks(Fields f, Compatibility c) {
    Set<CompatFlag> quirks = EnumSet.noneOf(CompatFlag.class);
    for (CompatFlag flag : CompatFlag.values()) {
      if (f.flag(flag.key(), c.has(flag), flag.description())) {
        quirks.add(flag);
      }
    }
    return quirks;
  }

  static Groove groove(Fields f, Groove g) {
    return new Groove(
        f.stated(
            "speeds",
            g.speeds(),
            SPEEDS,
            "Ticks a row, which successive rows take in turn. Before format 240, up to 255."),
        f.field(
            "spareSpeeds",
            g.spare(),
            SPARE,
            "Speeds past the end, which Furnace keeps but does not play."));
  }

  private static Folders folders(Fields f, Folders all) {
    Shape<List<Folder>> list = ListShape.of("folder", FOLDER, Song.MAX_SAMPLES);
    return new Folders(
        f.field("instruments", all.instruments(), list, "The folders of instruments."),
        f.field("wavetables", all.wavetables(), list, "The folders of wavetables."),
        f.field("samples", all.samples(), list, "The folders of samples."));
  }

  private static Folder folder(Fields f, Folder folder) {
    Shape<Ints> numbers = new IntsShape(new IntShape(0, Song.MAX_SAMPLES - 1), 0, Song.MAX_SAMPLES);
    return new Folder(
        f.text("name", folder.name(), "Its name; none for the unsorted assets."),
        f.field("entries", folder.entries(), numbers, "The numbers of its assets."));
  }
}
