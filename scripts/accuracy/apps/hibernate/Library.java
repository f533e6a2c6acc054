package library;

import jakarta.persistence.*;
import java.util.List;

/** Stores a book with its author, and finds it by a query. */
public class Library {
    @Entity(name = "Author")
    public static class Author {
        @Id @GeneratedValue Long id;
        String name;

        public String getName() {
            return name;
        }
    }

    @Entity(name = "Book")
    public static class Book {
        @Id @GeneratedValue Long id;
        String title;
        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) Author author;
    }

    public static void main(String[] args) {
        EntityManagerFactory factory = Persistence.createEntityManagerFactory("library");
        EntityManager manager = factory.createEntityManager();
        Book book = new Book();
        book.title = "Emma";
        book.author = new Author();
        book.author.name = "Austen";
        manager.getTransaction().begin();
        manager.persist(book);
        manager.getTransaction().commit();
        manager.clear();
        List<Book> found = manager.createQuery("select b from Book b where b.title like :title", Book.class)
                .setParameter("title", "E%").getResultList();
        if (!found.get(0).author.getName().equals("Austen")) throw new IllegalStateException("Wrong author");
        factory.close();
    }
}
