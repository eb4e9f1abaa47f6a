package fi.pykala.base.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  private static final int LINES = 150_000;

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void aLargeFileIsReadWholeThoughOnlyItsEndTellsItsEncoding(Charset charset, boolean marked)
      throws IOException {
    String text = "D1;a;12,5\n".repeat(LINES) + "\"Pääty\"";
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);
    Source source = Source.read(Files.write(temp.resolve("l.csv"), bytes), Limit.FILE_BYTES);
    StringWriter streamed = new StringWriter();
    source.reader().transferTo(streamed);
    assertThat(streamed.toString()).isEqualTo(text);
    assertThat(source.survey()).isEqualTo(new Source.Survey(false, true, LINES));
    assertThat(source.bytes()).isEqualTo(bytes);
    assertThat(source.text()).isEqualTo(text);
  }

  @Test
  void aFileThatHasGrownOrShrunkIsReadAsItIsNow() throws IOException {
    Path file = Files.write(temp.resolve("l.csv"), new byte[2_000_000]);
    assertThat(Buffers.read(file, 1_500_000).limit()).isEqualTo(2_000_000);
    assertThat(Buffers.read(file, 2_500_000).limit()).isEqualTo(2_000_000);
  }
}
