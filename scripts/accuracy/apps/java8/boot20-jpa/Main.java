package app;

import javax.persistence.Entity;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.CrudRepository;

/** Stores a book through a Spring Data repository. */
@SpringBootApplication
@EnableJpaRepositories(considerNestedRepositories = true)
public class Main {
    @Entity(name = "Book")
    public static class Book {
        @Id @GeneratedValue private Long id;
        private String title = "Emma";

        public String getTitle() { return title; }
    }

    public interface Books extends CrudRepository<Book, Long> {
        long countByTitle(String title);
    }

    public static void main(String[] args) throws Exception {
        try (ConfigurableApplicationContext context = SpringApplication.run(Main.class)) {
            Books books = context.getBean(Books.class);
            books.save(new Book());
            check(books.countByTitle("Emma") == 1);
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
