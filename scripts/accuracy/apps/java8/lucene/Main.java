package app;

import java.nio.file.Paths;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.FSDirectory;

/** Indexes titles on disk and searches them. */
public class Main {
    public static void main(String[] args) throws Exception {
        FSDirectory directory = FSDirectory.open(Paths.get("index"));
        try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(new EnglishAnalyzer()))) {
            for (String title : new String[] {"Running dogs", "A dog's life", "Cats"}) {
                Document document = new Document();
                document.add(new TextField("title", title, Field.Store.YES));
                writer.addDocument(document);
            }
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            check(new IndexSearcher(reader).count(new QueryParser("title", new EnglishAnalyzer()).parse("dog")) == 2);
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
