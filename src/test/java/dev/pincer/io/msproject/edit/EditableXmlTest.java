package dev.pincer.io.msproject.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditableXmlTest {
  private static final List<String> ORDER = List.of("A", "B", "C", "D", "E");

  @ParameterizedTest
  @CsvSource({
    "UTF-8,''",
    "UTF-8,\uFEFF",
    "UTF-16LE,\uFEFF",
    "UTF-16BE,''",
    "UTF-32BE,\uFEFF",
    "windows-1252,''"
  })
  void onlyTheEditsChangeAByte(Charset charset, String mark) {
    String before =
        """
        <?xml version='1.0'?><!-- <p:B>é</p:B> -->\r
        <p:R xmlns:p="a>b">\r
          <p:X><![CDATA[</p:X><p:B>]]>&#233;</p:X>\r
          <p:B> <!--é-->1 </p:B>\r
          <p:E a='/>' />\r
          <p:Gone><p:B/></p:Gone>\r
        </p:R><!-- end -->""";
    EditableXml xml = new EditableXml((mark + before).getBytes(charset));
    assertThat(xml.root().text("B")).isEqualTo("1");
    for (String name : List.of("E", "D", "C", "B")) {
      xml.root().set(name, name.toLowerCase(Locale.ROOT), ORDER);
    }
    xml.root().update("A", "absent");
    xml.root().all("Gone").forEach(Tag::remove);
    String after =
        before
            .replace("1 </p:B>", "b </p:B>\r\n  <p:C>c</p:C>\r\n  <p:D>d</p:D>")
            .replace("' />\r\n  <p:Gone><p:B/></p:Gone>", "' >e</p:E>");
    assertThat(xml.toBytes()).isEqualTo((mark + after).getBytes(charset));
  }
}
