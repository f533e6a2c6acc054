package app;

import java.io.File;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.reflect.ReflectData;
import org.apache.avro.reflect.ReflectDatumReader;
import org.apache.avro.reflect.ReflectDatumWriter;

/** Archives events in a compressed file, and reads them back. */
public class Main {
    public static class Click {
        String page;
        long millis;
    }

    public static void main(String[] args) throws Exception {
        Schema schema = ReflectData.get().getSchema(Click.class);
        File file = new File("clicks.avro");
        try (DataFileWriter<Click> writer = new DataFileWriter<>(new ReflectDatumWriter<Click>(schema))) {
            writer.setCodec(CodecFactory.snappyCodec()).create(schema, file);
            for (int index = 1; index <= 100; index++) {
                Click click = new Click();
                click.page = "/item/" + index;
                click.millis = index;
                writer.append(click);
            }
        }
        long sum = 0;
        try (DataFileReader<Click> reader = new DataFileReader<>(file, new ReflectDatumReader<Click>(schema))) {
            for (Click click : reader) sum += click.millis;
        }
        check(sum == 5050);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
