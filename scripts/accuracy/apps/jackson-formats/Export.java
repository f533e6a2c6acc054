package catalog;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.time.LocalDate;

/** Reads a product from YAML and exports it in every format. */
public class Export {
    public static class Product {
        @JsonProperty("sku") public String code;
        public double price;
        @JsonFormat(pattern = "yyyy-MM-dd") public LocalDate since;
    }

    public static void main(String[] args) throws Exception {
        ObjectMapper yaml = new YAMLMapper().registerModule(new JavaTimeModule());
        Product product = yaml.readValue("sku: A-1\nprice: 9.5\nsince: 2020-02-03\n", Product.class);
        for (ObjectMapper mapper : new ObjectMapper[] {new ObjectMapper(), new XmlMapper(), new YAMLMapper()}) {
            mapper.registerModule(new JavaTimeModule());
            String text = mapper.writerWithDefaultPrettyPrinter().writeValueAsString(product);
            if (!mapper.readValue(text, Product.class).since.equals(product.since)) throw new IllegalStateException(text);
        }
        CsvMapper csv = new CsvMapper();
        csv.registerModule(new JavaTimeModule());
        CsvSchema schema = csv.schemaFor(Product.class).withHeader();
        System.out.println(csv.writer(schema).writeValueAsString(product));
    }
}
