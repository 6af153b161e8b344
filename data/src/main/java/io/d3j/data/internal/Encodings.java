package io.d3j.data.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.d3j.data.Source;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Works out the encoding of bytes from their marks, labels and content. */
final class Encodings {
  private static final int WIDE_SAMPLE = 1024;

  /** Western words have at most this many accented letters in a row; other scripts have more. */
  private static final int LONGEST_WESTERN_RUN = 3;

  private Encodings() {}

  /** Returns the encoding that the opening bytes or the user settle, or null if neither does. */
  static @Nullable Charset certain(byte[] bytes, int length, Source source) {
    String head = new String(bytes, 0, Math.min(length, 4), ISO_8859_1);
    if (head.equals("PK\3\4") || head.equals("\u00D0\u00CF\21\u00E0")) {
      throw new IllegalArgumentException(
          "Cannot read " + source + ": it is a workbook or an archive, not text; export it as CSV");
    }
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      return UTF_8;
    }
    if (head.equals("\u00FF\u00FE\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.equals("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\u00FF\u00FE")) {
      return UTF_16LE;
    }
    if (head.startsWith("\u00FE\u00FF")) {
      return UTF_16BE;
    }
    return source.charset() != null ? source.charset() : wide(bytes, length);
  }

  /** Delimiters, digits and line ends leave zero bytes on one side of each wide character. */
  private static @Nullable Charset wide(byte[] bytes, int length) {
    int sample = Math.min(length, WIDE_SAMPLE);
    int[] zeros = new int[4];
    for (int i = 0; i < sample; i++) {
      zeros[i & 3] += bytes[i] == 0 ? 1 : 0;
    }
    int quads = sample / 4;
    if (quads > 0 && zeros[2] + zeros[3] > quads * 1.9 && zeros[0] < quads / 2.0) {
      return Charset.forName("UTF-32LE");
    }
    if (quads > 0 && zeros[0] + zeros[1] > quads * 1.9 && zeros[3] < quads / 2.0) {
      return Charset.forName("UTF-32BE");
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    boolean frequent = Math.max(even, odd) > Math.max(sample / 32, sample > 2 ? 1 : 0);
    if (!frequent || length % 2 != 0 || Math.max(even, odd) < 3 * Math.min(even, odd)) {
      return null;
    }
    return odd > even ? UTF_16LE : UTF_16BE;
  }

  /**
   * Chooses an encoding of which ASCII is part.
   *
   * @param partial whether more bytes follow, so that the last character may be cut
   * @return UTF-8 if nothing fits, so that decoding fails at the first byte that is wrong
   */
  static Charset likely(byte[] bytes, int length, boolean partial, @Nullable String label) {
    Charset declared = label == null ? null : labelled(label);
    // Editors save in another encoding and leave the label, so common labels are only hints.
    if (declared != null && !declared.equals(UTF_8) && !isWestern(declared)) {
      return declared;
    }
    int valid = 0;
    int invalid = 0;
    boolean tellingUtf8 = false;
    for (int i = 0, end = partial ? length - 3 : length; i < end; i++) {
      if (bytes[i] < 0) {
        int size = utf8Length(bytes, i, length);
        if (size == 0) {
          invalid++;
        } else {
          valid++;
          tellingUtf8 |= isTellingLead(bytes[i] & 0xff);
          i += size - 1;
        }
      }
    }
    if (invalid == 0) {
      return UTF_8;
    }
    boolean western =
        (declared != null && isWestern(declared))
            || (!tellingUtf8 && valid < invalid && looksWestern(bytes, length));
    return western ? Charset.forName("windows-1252") : UTF_8;
  }

  private static @Nullable Charset labelled(String label) {
    Charset charset;
    try {
      charset = Charset.forName(label.strip());
    } catch (IllegalArgumentException unknown) {
      return null; // As in a browser, an unknown label is as good as none.
    }
    // Had the text been wide, its zero bytes would have shown it.
    return charset.name().contains("UTF-16") || charset.name().contains("UTF-32") ? null : charset;
  }

  private static boolean isWestern(Charset charset) {
    return charset.equals(ISO_8859_1)
        || charset.equals(US_ASCII)
        || charset.name().equals("windows-1252");
  }

  private static int utf8Length(byte[] bytes, int start, int length) {
    int lead = bytes[start] & 0xff;
    int size = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (int i = start + 1; i < start + size; i++) {
      if (i >= length || (bytes[i] & 0xC0) != 0x80) {
        return 0;
      }
    }
    return size;
  }

  /** Windows-1252 forms valid UTF-8 by chance, as in a German ß before a quote, but not these. */
  private static boolean isTellingLead(int lead) {
    return lead <= 0xC5 || lead == 0xD0 || lead == 0xD1 || lead == 0xE2 || lead >= 0xEF;
  }

  private static boolean looksWestern(byte[] bytes, int length) {
    int run = 0;
    for (int i = 0; i < length; i++) {
      int b = bytes[i] & 0xff;
      // A repeated sign, as in a price rating, is no word.
      run = b < 0x80 ? 0 : i > 0 && bytes[i] == bytes[i - 1] ? run : run + 1;
      if (run > LONGEST_WESTERN_RUN || b == 0 || (b >= 0x80 && isMisplaced(bytes, i, length))) {
        return false;
      }
    }
    return true;
  }

  /** The letters of DOS, Mac and Central European code pages read as signs or capitals. */
  private static boolean isMisplaced(byte[] bytes, int i, int length) {
    int b = bytes[i] & 0xff;
    boolean afterSmall = i > 0 && isSmall(bytes[i - 1]);
    boolean afterLetter = i > 0 && isSmall((byte) (bytes[i - 1] | 0x20));
    boolean insideWord = afterLetter && i + 1 < length && isSmall(bytes[i + 1]);
    boolean opensWords = b == 0x82 || b == 0x84 || b == 0x8A || b == 0x8C || b == 0x8E || b == 0x9F;
    boolean sign =
        (b >= 0x80 && b <= 0x89 && b != 0x85) || (b >= 0xA1 && b <= 0xBF && !joinsWords(b));
    return opensWords ? afterSmall || insideWord : sign && insideWord;
  }

  /** Soft hyphen, acute accent typed for an apostrophe, middle dot, and the micro sign. */
  private static boolean joinsWords(int b) {
    return b == 0xAD || b == 0xB4 || b == 0xB7 || b == 0xB5;
  }

  private static boolean isSmall(byte b) {
    return b >= 'a' && b <= 'z';
  }
}
