package io.github.sunrow.examples;

import java.util.ArrayList;
import java.util.List;

/**
 * A fenced block of a page.
 *
 * @param start the index of its first line of code among the page's lines
 */
record CodeBlock(String language, int start, List<String> lines) {
  private static final String FENCE = "```";

  static List<CodeBlock> in(List<String> page) {
    List<CodeBlock> blocks = new ArrayList<>();
    int next = 0;
    while (next < page.size()) {
      String line = page.get(next++).strip();
      if (line.startsWith(FENCE)) {
        List<String> lines =
            page.stream().skip(next).takeWhile(code -> !code.strip().equals(FENCE)).toList();
        CodeBlock block = new CodeBlock(line.substring(FENCE.length()).strip(), next, lines);
        blocks.add(block);
        next = block.end();
      }
    }
    return blocks;
  }

  boolean isJava() {
    return language.matches("java\\b.*");
  }

  /** The index of the line after its closing fence. */
  int end() {
    return start + lines.size() + 1;
  }
}
