package farsight.json;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, text, numbers, booleans, null and nodes as JSON. */
public final class JsonWriter {
  private final StringBuilder out = new StringBuilder();
  private final boolean spaced;

  private JsonWriter(boolean spaced) {
    this.spaced = spaced;
  }

  /** On one line, with no line break after it. */
  public static String line(@Nullable Object value) {
    return new JsonWriter(false).write(value, "").out.toString();
  }

  /** Indented, except that a list or an object of plain values keeps to one line. */
  public static String indented(@Nullable Object value) {
    return new JsonWriter(true).write(value, "\n").out.append('\n').toString();
  }

  private JsonWriter write(@Nullable Object value, String indent) {
    if (value instanceof Node node) {
      write(node.value(), indent);
    } else if (value instanceof Map<?, ?> map) {
      out.append('{');
      members(map.entrySet(), spaced && map.values().stream().anyMatch(JsonWriter::nests), indent);
      out.append('}');
    } else if (value instanceof Collection<?> items) {
      out.append('[');
      members(items, spaced && items.stream().anyMatch(JsonWriter::nests), indent);
      out.append(']');
    } else if (value instanceof Map.Entry<?, ?> entry) {
      quote(String.valueOf(entry.getKey()));
      out.append(spaced ? ": " : ":");
      write(entry.getValue(), indent);
    } else if (value instanceof String text) {
      quote(text);
    } else {
      out.append(value);
    }
    return this;
  }

  private static boolean nests(@Nullable Object value) {
    return value instanceof Node node
        ? nests(node.value())
        : value instanceof Map || value instanceof Collection;
  }

  private void members(Collection<?> members, boolean broken, String indent) {
    String inner = broken ? indent + "  " : indent;
    String between = broken ? "," + inner : spaced ? ", " : ",";
    String before = broken ? inner : "";
    for (Object member : members) {
      out.append(before);
      write(member, inner);
      before = between;
    }
    out.append(broken ? indent : "");
  }

  /** Escapes whatever a terminal or a reader of lines would act on, and halves of characters. */
  private void quote(String text) {
    out.append('"');
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (Character.isISOControl(c)
          || c == 0x2028
          || c == 0x2029
          || (c >= 0xD800 && c <= 0xDFFF)) {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }
}
