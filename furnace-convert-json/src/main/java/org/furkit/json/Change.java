package org.furkit.json;

/**
 * One difference between two revisions of a file. All its text is safe to print.
 *
 * <p>Numbers are those of the newer revision, also in {@link #before}: where an instrument was
 * inserted, an old row is shown with the number that its instrument has now.
 *
 * @param kind what happened
 * @param area the part of the file
 * @param path the place as a JSON Pointer into the newer revision's JSON; into the older one's for
 *     what was removed
 * @param subject the thing that changed, such as {@code instrument 03 "bass"}
 * @param detail what about it changed, such as {@code operator 2 TL}; may be empty
 * @param before the old value; empty if there was none
 * @param after the new value; empty if there is none
 */
public record Change(
    Kind kind, Area area, String path, String subject, String detail, String before, String after) {

  /** What can happen to a part of a file. */
  public enum Kind {
    /** It is new. */
    ADDED,
    /** It is gone. */
    REMOVED,
    /** It has another value. */
    CHANGED,
    /** It has another number or position, or its rows were shifted or stretched. */
    MOVED,
    /** The notes of a pattern, or of a run of its rows, are all higher or lower. */
    TRANSPOSED
  }
}
