package badge;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;

/** Draws an SVG as a PNG. */
public class Badge {
    public static void main(String[] args) throws Exception {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='4' style='fill:red'/></svg>";
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new PNGTranscoder().transcode(new TranscoderInput(new StringReader(svg)), new TranscoderOutput(png));
        if (png.toByteArray()[1] != 'P') throw new IllegalStateException("No PNG");
    }
}
