package io.d3j.dom.internal.font;

import java.lang.Character.UnicodeScript;

/** Follows text through its changes of script, across which a browser does not kern. */
public final class ScriptRuns {
  private UnicodeScript current = UnicodeScript.COMMON;

  /** Takes the next character, and returns whether it is in the same run as the last. */
  public boolean continueWith(int c) {
    if (!Character.isLetter(c)) {
      return true;
    }
    UnicodeScript before = current;
    current = c < 0x80 ? UnicodeScript.LATIN : UnicodeScript.of(c);
    return before == current || before == UnicodeScript.COMMON;
  }
}
