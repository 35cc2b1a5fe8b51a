package org.furkit.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.furkit.json.Side;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.typedarrays.Int8Array;

/** What {@code worker.js} calls. Each call returns {@code {failed, text, messages, files}}. */
public final class Bridge {
  /** A file as JavaScript holds it. */
  public interface JsFile extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    Int8Array getBytes();
  }

  private Bridge() {}

  /** Runs a command on a file. Each option has a name and a value, which is empty for a flag. */
  @JSExport
  public static JSObject run(JsFile input, String command, String[] names, String[] values) {
    Map<String, List<String>> options = new HashMap<>();
    for (int i = 0; i < names.length; i++) {
      options.put(names[i], values[i].isEmpty() ? List.of() : List.of(values[i]));
    }
    return toJs(Conversions.run(fromJs(input), command, options));
  }

  @JSExport
  public static JSObject describe(String command) {
    return toJs(Conversions.describe(command));
  }

  @JSExport
  public static JSObject diff(JsFile before, JsFile after) {
    return toJs(Revisions.diff(fromJs(before), fromJs(after)));
  }

  /** Merges, and settles conflicts for the side {@code ours} or {@code theirs}. */
  @JSExport
  public static JSObject merge(JsFile base, JsFile ours, JsFile theirs, String side) {
    Side preferred = side.equals("theirs") ? Side.THEIRS : Side.OURS;
    return toJs(Revisions.merge(fromJs(base), fromJs(ours), fromJs(theirs), preferred));
  }

  @JSExport
  public static JSObject zip(String name, JSArrayReader<JsFile> files) {
    List<NamedBytes> entries = new ArrayList<>();
    for (int i = 0; i < files.getLength(); i++) {
      entries.add(fromJs(files.get(i)));
    }
    return toJs(Zip.of(name, entries));
  }

  private static NamedBytes fromJs(JsFile file) {
    return new NamedBytes(file.getName(), file.getBytes().copyToJavaArray());
  }

  private static JSObject toJs(Reply reply) {
    JSObject result = newReply(reply.failed(), reply.text());
    for (Reply.Message message : reply.messages()) {
      addMessage(result, message.level().name().toLowerCase(Locale.ROOT), message.text());
    }
    for (NamedBytes file : reply.files()) {
      addFile(result, file.name(), Int8Array.copyFromJavaArray(file.bytes()));
    }
    return result;
  }

  @JSBody(
      params = {"failed", "text"},
      script = "return {failed: failed, text: text, messages: [], files: []};")
  private static native JSObject newReply(boolean failed, String text);

  @JSBody(
      params = {"reply", "level", "text"},
      script = "reply.messages.push({level: level, text: text});")
  private static native void addMessage(JSObject reply, String level, String text);

  @JSBody(
      params = {"reply", "name", "bytes"},
      script = "reply.files.push({name: name, bytes: bytes});")
  private static native void addFile(JSObject reply, String name, Int8Array bytes);
}
