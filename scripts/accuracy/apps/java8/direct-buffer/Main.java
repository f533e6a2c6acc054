package app;

import java.io.File;
import java.io.RandomAccessFile;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import org.apache.commons.io.FileUtils;
import sun.nio.ch.DirectBuffer;

/** Reads a mapped file, and unmaps it so that it can be deleted. */
public class Main {
    public static void main(String[] args) throws Exception {
        File file = new File("journal");
        FileUtils.writeByteArrayToFile(file, new byte[] {0, 0, 0, 42});
        try (RandomAccessFile journal = new RandomAccessFile(file, "r")) {
            MappedByteBuffer buffer = journal.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, 4);
            check(buffer.getInt() == 42);
            ((DirectBuffer) buffer).cleaner().clean();
        }
        check(file.delete());
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
