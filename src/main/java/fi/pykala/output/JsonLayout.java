package fi.pykala.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays JSON out with a key to a line, and a space for each object that it is in. Jackson's own
 * printer gives the same, but encodes each space anew.
 */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;
  private static final SerializableString COLON = new SerializedString(": ");
  private static final List<SerializableString> FIRST = lines("");
  private static final List<SerializableString> NEXT = lines(",");

  private int depth;

  /** For a value that is in so many objects. */
  JsonLayout(int depth) {
    this.depth = depth;
  }

  private static List<SerializableString> lines(String before) {
    List<SerializableString> lines = new ArrayList<>();
    while (lines.size() < 8) {
      lines.add(new SerializedString(before + "\n" + " ".repeat(lines.size())));
    }
    return lines;
  }

  private void line(List<SerializableString> starts, JsonGenerator json) throws IOException {
    json.writeRaw(starts.get(Math.min(depth, starts.size() - 1)));
    for (int i = starts.size(); i <= depth; i++) {
      json.writeRaw(' ');
    }
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    line(FIRST, json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(COLON);
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    line(NEXT, json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    depth--;
    if (entries > 0) {
      line(FIRST, json);
    }
    json.writeRaw('}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    json.writeRaw(' ');
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    json.writeRaw(' ');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    if (values > 0) {
      json.writeRaw(' ');
    }
    json.writeRaw(']');
  }
}
