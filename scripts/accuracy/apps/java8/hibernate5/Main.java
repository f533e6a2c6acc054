package app;

import javax.persistence.Entity;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** Stores a book, and reads it back through a lazy proxy. */
public class Main {
    @Entity(name = "Book")
    public static class Book {
        @Id @GeneratedValue private Long id;
        private String title = "Emma";

        public String getTitle() { return title; }
    }

    public static void main(String[] args) throws Exception {
        SessionFactory factory = new Configuration().addAnnotatedClass(Book.class)
                .setProperty("hibernate.connection.driver_class", "org.h2.Driver")
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:books")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        Session session = factory.openSession();
        session.beginTransaction();
        Long id = (Long) session.save(new Book());
        session.getTransaction().commit();
        session.clear();
        check(((Book) session.load(Book.class, id)).getTitle().equals("Emma"));
        check(session.createQuery("from Book where title = 'Emma'").list().size() == 1);
        session.close();
        factory.close();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
