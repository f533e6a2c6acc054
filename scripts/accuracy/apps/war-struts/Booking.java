package rooms;

import com.opensymphony.xwork2.ActionSupport;

public class Booking extends ActionSupport {
    private int nights;

    public int getNights() {
        return nights;
    }

    public void setNights(int nights) {
        this.nights = nights;
    }
}
