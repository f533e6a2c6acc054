package search;

import java.nio.file.Files;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.LongValueFacetCounts;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.search.highlight.Highlighter;
import org.apache.lucene.search.highlight.QueryScorer;
import org.apache.lucene.store.*;

/** Indexes a few notes, searches them, counts the hits by year and highlights the best. */
public class Search {
    public static void main(String[] args) throws Exception {
        Analyzer analyzer = new EnglishAnalyzer();
        Directory directory = FSDirectory.open(Files.createTempDirectory("index"));
        try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
            for (String text : new String[] {"Running dogs bark", "A sleeping cat", "The dog runs home"}) {
                Document note = new Document();
                note.add(new TextField("text", text, Field.Store.YES));
                note.add(new NumericDocValuesField("year", 2000 + text.length()));
                writer.addDocument(note);
            }
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            IndexSearcher searcher = new IndexSearcher(reader);
            Query query = new QueryParser("text", analyzer).parse("\"running dog\" OR hom*");
            FacetsCollector hits = new FacetsCollector();
            TopDocs top = FacetsCollector.search(searcher, query, 5, hits);
            System.out.println(new LongValueFacetCounts("year", hits).getAllChildrenSortByValue());
            String best = searcher.doc(top.scoreDocs[0].doc).get("text");
            String shown = new Highlighter(new QueryScorer(query)).getBestFragment(analyzer, "text", best);
            if (!shown.contains("<B>")) throw new IllegalStateException(shown);
        }
    }
}
