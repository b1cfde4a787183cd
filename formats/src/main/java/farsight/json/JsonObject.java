package farsight.json;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction, whose keys keep their order. */
public final class JsonObject extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1L;

  public static JsonObject of(String key, @Nullable Object value) {
    return new JsonObject().with(key, value);
  }

  public JsonObject with(String key, @Nullable Object value) {
    put(key, value);
    return this;
  }

  public JsonObject withAll(JsonObject other) {
    putAll(other);
    return this;
  }
}
