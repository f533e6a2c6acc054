package app;

import com.opensymphony.xwork2.ActionSupport;

/** An action that prices an order. */
public class Main extends ActionSupport {
    private int quantity;
    private int total;

    @Override
    public String execute() {
        total = quantity * 12;
        return SUCCESS;
    }

    public void setQuantity(int quantity) {
        this.quantity = quantity;
    }

    public int getTotal() {
        return total;
    }
}
