package app;

import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;

/** Grants a discount by business rules that are compiled at the start. */
public class Main {
    public static class Purchase {
        private final int total;
        private int discount;

        Purchase(int total) {
            this.total = total;
        }

        public int getTotal() {
            return total;
        }

        public void setDiscount(int discount) {
            this.discount = discount;
        }
    }

    public static void main(String[] args) throws Exception {
        KieSession session = KieServices.Factory.get().getKieClasspathContainer().newKieSession("pricing");
        Purchase small = new Purchase(20);
        Purchase large = new Purchase(500);
        session.insert(small);
        session.insert(large);
        check(session.fireAllRules() == 1 && small.discount == 0 && large.discount == 50);
        session.dispose();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
