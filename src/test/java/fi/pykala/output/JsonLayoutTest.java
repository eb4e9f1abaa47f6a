package fi.pykala.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import fi.pykala.text.Lang;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonLayoutTest {
  private final Random random = new Random(18);

  @Test
  void anyNestingIsLaidOutAsJacksonWould() throws IOException {
    for (int i = 0; i < 300; i++) {
      String ours = Json.text(Json.object("root", value(i % 16)), Lang.EN);
      StringWriter theirs = new StringWriter();
      try (JsonParser in = new JsonFactory().createParser(ours);
          JsonGenerator out = new JsonFactory().createGenerator(theirs)) {
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(
                    Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter(" ", "\n")));
        in.nextToken();
        out.copyCurrentStructure(in);
      }
      assertThat(ours).isEqualTo(theirs + "\n");
    }
  }

  private Object value(int depth) {
    List<Object> items = new ArrayList<>();
    for (int count = depth == 0 ? 0 : 1 + random.nextInt(3); items.size() < count; ) {
      items.add(items.isEmpty() ? value(depth - 1) : random.nextBoolean() ? value(0) : "ä");
    }
    Map<String, Object> entries = new LinkedHashMap<>();
    items.forEach(item -> entries.put("k" + entries.size(), item));
    return random.nextInt(4) == 0 ? items : entries;
  }
}
