package app;

import java.math.BigDecimal;
import java.util.Date;
import javax.persistence.Entity;
import javax.persistence.EntityManager;
import javax.persistence.EntityManagerFactory;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;
import javax.persistence.Persistence;
import javax.persistence.Temporal;
import javax.persistence.TemporalType;

/** Stores invoices through JPA, and sums them with a query. */
public class Main {
    @Entity(name = "Invoice")
    public static class Invoice {
        @Id @GeneratedValue long id;
        BigDecimal amount;
        @Temporal(TemporalType.DATE) Date issued = new Date();
    }

    public static void main(String[] args) throws Exception {
        EntityManagerFactory factory = Persistence.createEntityManagerFactory("billing");
        EntityManager manager = factory.createEntityManager();
        manager.getTransaction().begin();
        for (int amount : new int[] {40, 120, 300}) {
            Invoice invoice = new Invoice();
            invoice.amount = BigDecimal.valueOf(amount);
            manager.persist(invoice);
        }
        manager.getTransaction().commit();
        Number sum = (Number) manager.createQuery("select sum(i.amount) from Invoice i where i.amount > 100").getSingleResult();
        check(sum.intValue() == 420);
        factory.close();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
