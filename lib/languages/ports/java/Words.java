import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The numbers of an instance file. In text, an amount on a `#:` line makes two words. */
final class Words {
  static IntBuffer read(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    if (!path.toString().endsWith(".txt")) {
      return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asIntBuffer();
    }
    IntBuffer words = IntBuffer.allocate(bytes.length);
    boolean isComment = false;
    boolean hasAmounts = false;
    long number = -1;
    for (int i = 0; i <= bytes.length; i++) {
      int letter = i < bytes.length ? bytes[i] : '\n';
      if (letter >= '0' && letter <= '9' && (!isComment || hasAmounts)) {
        number = 10 * Math.max(number, 0) + letter - '0';
        continue;
      }
      if (number >= 0) {
        if (hasAmounts) {
          words.put((int) (number >> 31));
        }
        words.put((int) (number & Integer.MAX_VALUE));
      }
      number = -1;
      isComment = letter == '#' || (isComment && letter != '\n');
      hasAmounts = isComment && (hasAmounts || (letter == ':' && bytes[i - 1] == '#'));
    }
    return words.flip();
  }
}
