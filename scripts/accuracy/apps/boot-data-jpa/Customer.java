package crm;

import jakarta.persistence.*;

@Entity
public class Customer {
    @Id @GeneratedValue Long id;
    String city;
}
