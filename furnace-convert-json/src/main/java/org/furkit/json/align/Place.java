package org.furkit.json.align;

import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Song;
import org.furkit.json.Area;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Member;

/**
 * A place in a file, named both for a musician and for a script.
 *
 * <p>Numbers are as Furnace shows them: hexadecimal for instruments, orders and patterns, and
 * decimal for the rest.
 *
 * @param area the part of the file
 * @param subject the thing that it is in, such as {@code instrument 03 "bass"}
 * @param detail the place within that, such as {@code operator 2 TL}; may be empty
 * @param path its JSON Pointer
 */
public record Place(Area area, String subject, String detail, String path) {
  /** A whole module. */
  public static final Place SONG = new Place(Area.SONG, "song", "", "");

  /** A whole file of any kind. */
  public static Place of(FurnaceFile file) {
    if (file instanceof InstrumentFile content) {
      return new Place(Area.INSTRUMENT, named("instrument", content.instrument().name()), "", "");
    }
    return file instanceof Song ? SONG : new Place(Area.WAVETABLE, "wavetable", "", "");
  }

  /** A chip of a song. */
  public static Place chip(Song song, int index) {
    String name = song.chips().get(index).type().displayName();
    return new Place(Area.CHIP, named("chip " + (index + 1), name), "", "/chips/" + index);
  }

  /** A subsong. */
  public static Place subsong(int index, String name) {
    return new Place(Area.SUBSONG, named("subsong " + index, name), "", "/subsongs/" + index);
  }

  /** The folders of one kind of asset. */
  public static Place folders(AssetKind<?> kind) {
    return new Place(Area.FOLDER, kind.noun() + " folders", "", "/folders/" + kind.key());
  }

  /** A channel of this subsong. */
  public Place channel(int index, String name) {
    return part(Area.SUBSONG, channelLabel(index, name), "/channels/" + index);
  }

  /** An order of this subsong. */
  public Place order(int index) {
    return part(Area.ORDER, "order " + Words.hex(index), "/orders/" + index);
  }

  /** A pattern of this channel. */
  public Place pattern(int number, String name) {
    return part(Area.PATTERN, named("pattern " + Words.hex(number), name), "/patterns/" + number);
  }

  /** A row of this pattern. */
  public Place row(int number) {
    return detail("row " + number, "rows/" + number);
  }

  /** One channel's cell of this order. */
  public Place cell(int channel, String name) {
    return detail(channelLabel(channel, name), Integer.toString(channel));
  }

  /** A member of the value here. */
  public Place member(Composite<?> shape, Member<?> member) {
    boolean repeats = detail.isEmpty() && subject.startsWith(member.label());
    return detail(repeats ? "" : member.label(), shape.step(member));
  }

  /** A place within this one, reached by {@code step} in the JSON. */
  public Place detail(String label, String step) {
    return new Place(area, subject, saying(label).detail, path + "/" + step);
  }

  /** This place, counted to another area. */
  public Place in(Area other) {
    return new Place(other, subject, detail, path);
  }

  /** This place, with more words in its detail. */
  public Place saying(String words) {
    return new Place(area, subject, (detail + " " + words).strip(), path);
  }

  /** The subject and the detail together. */
  public String label() {
    return detail.isEmpty() ? subject : subject + ", " + detail;
  }

  /** A label, followed by the user's name for the thing if there is one. */
  public static String named(String label, String name) {
    return name.isEmpty() ? label : label + " " + Quoting.excerpt(name);
  }

  /** A channel by its number from 1 and its name. */
  public static String channelLabel(int index, String name) {
    String label = "channel " + (index + 1);
    return label.equalsIgnoreCase(name) ? label : named(label, name);
  }

  private Place part(Area partArea, String label, String steps) {
    return new Place(partArea, subject + ", " + label, "", path + steps);
  }
}
