package io.d3j.data;

import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.csvParse;
import static io.d3j.data.Data.csvStream;
import static io.d3j.data.Data.json;
import static io.d3j.data.Data.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.data.internal.SourceText;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final String TEXT = "name,note\nZoë,“größer” – 5 €\n";

  private static Source saved(String text, String charset) {
    return Source.of(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void detectsUnicodeWithOrWithoutAMark(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(text(saved(mark + TEXT, charset))).isEqualTo(TEXT);
      assertThat(json(saved(mark + "[\"é\"]", charset)).strings()).containsExactly("é");
      try (Stream<Row> rows = csvStream(saved(mark + TEXT, charset))) {
        assertThat(rows.toList()).isEqualTo(csvParse(TEXT));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, "café", "„Fuß“ ist größer", "€€€€,ação", "5 µm, 20 °C, l’été"})
  void detectsWindows1252(String text) {
    assertThat(text(saved(text, "windows-1252"))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "Москва,windows-1251",
    "北京市,GBK",
    "東京都,Shift_JIS",
    "Müller,IBM850",
    "Müller,x-MacRoman",
    "Wrocław,windows-1250"
  })
  void asksForTheCharsetOfOtherCodePages(String word, String charset) {
    String text = "city\n" + word;
    assertThatThrownBy(() -> text(saved(text, charset)))
        .hasMessageContainingAll("line 2", "Source.charset");
    assertThatThrownBy(() -> csvStream(saved(text, charset)).close())
        .hasMessageContainingAll("line 2", "Source.charset");
    assertThat(text(saved(text, charset).charset(Charset.forName(charset)))).isEqualTo(text);
  }

  @Test
  void refusesUtf8WithAStrayByte() {
    Source mixed = saved("Zo\u00c3\u00ab\r\nJos\u00e9\n", "ISO-8859-1");
    assertThatThrownBy(() -> text(mixed)).hasMessageContainingAll("line 2", "0xE9");
  }

  @Test
  void followsADeclarationUnlessTheBytesContradictIt() {
    assertThat(SourceText.read(saved("Москва", "KOI8-R"), head -> "koi8-r")).isEqualTo("Москва");
    assertThat(SourceText.read(saved("café", "UTF-8"), head -> "utf-16")).isEqualTo("café");
    assertThat(SourceText.read(saved("café", "windows-1252"), head -> "utf-8")).isEqualTo("café");
  }

  @Test
  void recognisesAWorkbook() {
    assertThatThrownBy(() -> csv(saved("PK\3\4rest", "UTF-8")))
        .hasMessageContaining("export it as CSV");
  }
}
