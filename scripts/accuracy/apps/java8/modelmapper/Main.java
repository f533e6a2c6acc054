package app;

import org.modelmapper.ModelMapper;

/** Maps an entity to a view, with one explicit mapping. */
public class Main {
    public static class Customer {
        public String getName() { return "Ada"; }
    }

    public static class View {
        private String label;

        public void setLabel(String label) { this.label = label; }
    }

    public static void main(String[] args) throws Exception {
        ModelMapper mapper = new ModelMapper();
        mapper.createTypeMap(Customer.class, View.class).addMapping(Customer::getName, View::setLabel);
        check("Ada".equals(mapper.map(new Customer(), View.class).label));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
